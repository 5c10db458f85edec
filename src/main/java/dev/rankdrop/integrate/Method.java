package dev.rankdrop.integrate;

/** An integrator. */
public enum Method {
  /** The explicit method until the model proves stiff, and Radau IIA from then on. */
  AUTO,
  /** The explicit Runge-Kutta method of Dormand and Prince, of order 8. */
  RK,
  /** Radau IIA of order 5, 9 or 13, for stiff models. */
  RADAU,
  /** Taylor series by the solution scheme of the Σ-method. */
  TAYLOR
}
