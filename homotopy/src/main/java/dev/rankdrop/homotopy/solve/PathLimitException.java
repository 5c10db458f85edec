package dev.rankdrop.homotopy.solve;

/** A job was refused, before any tracking, because it has more paths than the limit allows. */
public final class PathLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long paths;
  private final long limit;

  public PathLimitException(long paths, long limit) {
    super(
        "the system needs "
            + (paths == Long.MAX_VALUE ? "more than " : "")
            + paths
            + " paths, and the limit is "
            + limit);
    this.paths = paths;
    this.limit = limit;
  }

  /** The least path count found; {@link Long#MAX_VALUE} stands for any larger number. */
  public long paths() {
    return paths;
  }

  public long limit() {
    return limit;
  }
}
