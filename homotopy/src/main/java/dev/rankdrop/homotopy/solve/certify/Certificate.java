package dev.rankdrop.homotopy.solve.certify;

import java.util.List;

/**
 * What was proved about one approximate root.
 *
 * @param box one rectangle for each unknown, which together hold exactly one root, a regular one;
 *     empty if nothing was proved
 */
public record Certificate(Verdict verdict, List<Rectangle> box) {
  static final Certificate NONE = new Certificate(Verdict.UNPROVED, List.of());

  /** The first three verdicts prove a root that differs from all the others so proved. */
  public enum Verdict {
    REAL,
    NOT_REAL,
    /** A root, of which it is open whether it is real. */
    ROOT,
    /** A root, which may be the same as another in the list. */
    OVERLAPPING,
    /** The point is singular, too ill-conditioned, or not near a root. */
    UNPROVED
  }

  public Certificate {
    box = List.copyOf(box);
  }

  public boolean isDistinctRoot() {
    return verdict != Verdict.OVERLAPPING && verdict != Verdict.UNPROVED;
  }
}
