package dev.rankdrop.homotopy.common;

/** The families of start systems. */
public enum StartKind {
  /** A request for whichever is the least work; no start system has this kind. */
  AUTOMATIC,
  /** As many paths as the product of the degrees. */
  TOTAL_DEGREE,
  /** As many paths as the Bézout number of a partition of the unknowns. */
  MULTIHOMOGENEOUS,
  /** As many paths as the mixed volume of the supports, each with the origin added. */
  POLYHEDRAL
}
