package dev.rankdrop.integrate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The statistics of a run while it is under way. */
final class Tally {
  private final Set<Method> methods = new LinkedHashSet<>();
  private long steps;
  private long rejectedSteps;
  private long pivotChanges;
  private double largestResidual;

  void step(Method method) {
    methods.add(method);
    steps++;
  }

  void rejection() {
    rejectedSteps++;
  }

  void pivotChanges(long count) {
    pivotChanges += count;
  }

  void residual(double relative) {
    if (relative > largestResidual) {
      largestResidual = relative;
    }
  }

  Statistics statistics() {
    return new Statistics(
        List.copyOf(methods), steps, rejectedSteps, pivotChanges, largestResidual);
  }
}
