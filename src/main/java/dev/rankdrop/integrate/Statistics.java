package dev.rankdrop.integrate;

import java.util.List;

/**
 * What a run cost, and how well it kept its equations.
 *
 * @param methods the integrators that took steps, in the order in which they first did
 * @param pivotChanges how often other dummy derivatives, or another embedding, had to be chosen
 * @param largestResidual over the projected steps and the points written, the largest residual of
 *     an equation as a share of its terms
 */
public record Statistics(
    List<Method> methods,
    long steps,
    long rejectedSteps,
    long pivotChanges,
    double largestResidual) {

  public Statistics {
    methods = List.copyOf(methods);
  }
}
