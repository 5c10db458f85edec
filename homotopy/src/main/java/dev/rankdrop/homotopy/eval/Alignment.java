package dev.rankdrop.homotopy.eval;

/**
 * Keeps a kernel's slots where no vector straddles two cache lines. Java does not say where an
 * array lies, and the collector may move it, so every origin is timed now and then. The clock
 * decides only where the numbers are stored, never what they are.
 */
final class Alignment {
  /** Reviews from one search to the next; a search costs about as much as a small system's step. */
  private static final int PERIOD = 256;

  /** A trial is long enough for the clock to resolve, and is repeated in case it is interrupted. */
  private static final int TRIAL_SLOTS = 32;

  private static final int TRIAL_CALLS = 4;
  private static final int TRIALS = 3;

  private final Kernel kernel;
  private final int width;

  /** The first of the slots for trials. They hold zero, as does a spare one on either side. */
  private int zeros;

  private int reviews;

  /** For a kernel whose vectors have the given number of doubles. */
  Alignment(Kernel kernel, int width) {
    this.kernel = kernel;
    this.width = width;
  }

  void review() {
    if (reviews++ % PERIOD == 0) {
      if (zeros == 0) {
        zeros = kernel.allocate(TRIAL_SLOTS + 2) + 1;
      }
      kernel.moveOrigin(fastestOrigin());
    }
  }

  private int fastestOrigin() {
    int present = kernel.origin;
    int fastest = present;
    long shortest = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIALS * width; trial++) {
      kernel.origin = trial % width;
      long start = System.nanoTime();
      for (int call = 0; call < TRIAL_CALLS; call++) {
        kernel.subtractMultiple(zeros, zeros, zeros, TRIAL_SLOTS);
      }
      long time = System.nanoTime() - start;
      if (time < shortest) {
        shortest = time;
        fastest = kernel.origin;
      }
    }
    kernel.origin = present;
    return fastest;
  }
}
