package dev.rankdrop.structure;

import java.util.List;

/** The ways to find offsets. They give the same offsets, though not always the same transversal. */
public enum OffsetAlgorithm {
  /** Pryce's fixed-point iteration on the solution of an assignment problem. */
  FIXED_POINT,
  /** Tang and Rao's modified Pantelides algorithm, on the whole matrix. */
  PANTELIDES,
  /** The same, one coarse block at a time. */
  BLOCK_PANTELIDES;

  /** The algorithm that the benchmark finds fastest. */
  public static final OffsetAlgorithm DEFAULT = BLOCK_PANTELIDES;

  /**
   * The canonical offsets, which are the smallest valid ones.
   *
   * @throws IllegalArgumentException if the signature has no transversal
   */
  public Offsets offsets(Signature signature) {
    return offsets(signature, new int[signature.pattern().columnCount()]);
  }

  /**
   * The smallest valid offsets with d ≥ {@code lowerBounds}.
   *
   * @throws IllegalArgumentException if the signature has no transversal
   */
  public Offsets offsets(Signature signature, int[] lowerBounds) {
    SparsityPattern pattern = signature.pattern();
    if (lowerBounds.length != pattern.columnCount()) {
      throw new IllegalArgumentException("there must be one bound for each variable");
    }
    // Pantelides' algorithm would differentiate a singular system for ever.
    Matching matching = Matching.maximum(pattern);
    if (!matching.isPerfect()) {
      throw new IllegalArgumentException("the signature matrix has no transversal");
    }
    return offsets(signature, lowerBounds, BlockTriangularForm.blocks(pattern, matching));
  }

  Offsets offsets(Signature signature, int[] lowerBounds, List<Block> coarseBlocks) {
    return switch (this) {
      case FIXED_POINT -> FixedPoint.offsets(signature, lowerBounds);
      case PANTELIDES -> Pantelides.whole(signature, lowerBounds);
      case BLOCK_PANTELIDES -> Pantelides.byBlocks(signature, lowerBounds, coarseBlocks);
    };
  }
}
