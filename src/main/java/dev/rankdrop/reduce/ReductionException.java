package dev.rankdrop.reduce;

/** The repair or form that was asked for cannot be had. The message says why. */
public final class ReductionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReductionException(String message) {
    super(message);
  }
}
