package dev.rankdrop.homotopy.common;

/** Which kernel does the arithmetic. They round alike, so the choice affects only the speed. */
public enum KernelChoice {
  /** Lanes when the work repays the time that the JVM needs to compile them. */
  AUTOMATIC,
  /** One path at a time. */
  SCALAR,
  /** One path in each SIMD lane, provided that the JVM has the vector module. */
  LANES
}
