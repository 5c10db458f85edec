package dev.rankdrop.homotopy.witness;

/** A question about a component has no reliable answer, because paths were lost again and again. */
public final class LostPathException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LostPathException(String task) {
    super("paths were lost while " + task + "; another seed may succeed");
  }
}
