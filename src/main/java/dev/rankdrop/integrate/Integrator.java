package dev.rankdrop.integrate;

import org.jspecify.annotations.Nullable;

/** A one-step method. It tries steps; the {@link Stepper} sizes, projects and accepts them. */
interface Integrator {

  /**
   * A step whose equations could be solved.
   *
   * @param error its estimated error as a share of what the tolerance allows
   * @param maxGrowth the factor by which the next step may be longer, whatever the error
   */
  record Attempt(Step step, double error, double maxGrowth) {}

  /** Tries to go from a consistent point to a later time, or part of the way; null if it fails. */
  @Nullable Attempt attempt(double[] from, double endTime);

  /** Tells the method that its last attempt is now part of the trajectory. */
  default void accept() {}

  /** The power of the step size with which the error estimate grows. */
  int estimateOrder();
}
