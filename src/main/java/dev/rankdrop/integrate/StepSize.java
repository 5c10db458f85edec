package dev.rankdrop.integrate;

/**
 * Chooses step sizes from error estimates, with Gustafsson's predictive control, and notices when
 * they have become too small to get anywhere.
 */
final class StepSize {
  private static final double SAFETY = 0.9;
  private static final double MIN_FACTOR = 0.2;
  private static final double AFTER_FAILURE = 0.5;

  /** The first step as a share of the span; growth makes up for a small one in a few steps. */
  private static final double FIRST = 1e-6;

  /** The longest step as a share of the span, lest a model at rest sleep through its forcing. */
  private static final double LONGEST = 0.05;

  /** A step this small beside the time leaves its stages no distinct times. */
  private static final double RESOLUTION = 4e-15;

  /** A smaller error says nothing about the trend of errors. */
  private static final double NEGLIGIBLE_ERROR = 1e-2;

  /** Less than this share of the way behind is no progress. */
  private static final double PROGRESS = 1e-4;

  /** The steps within which a run must make progress, and within which a thousandth of it. */
  private static final int PATIENCE = 20_000;

  private static final int SHORT_PATIENCE = 1_500;

  private final double startTime;
  private final double endTime;
  private final double span;
  private final Pace pace;
  private final Pace shortPace;
  private double size;
  private double lastSize;
  private double lastError;
  private boolean justRejected;

  private boolean crawling;

  StepSize(double startTime, double endTime, double span) {
    this.startTime = startTime;
    this.endTime = endTime;
    this.span = span;
    pace = new Pace(PATIENCE, PROGRESS, startTime);
    shortPace = new Pace(SHORT_PATIENCE, PROGRESS / 1000, startTime);
    reset();
  }

  /** Forgets what was learnt, for another integrator's sake. */
  void reset() {
    size = Math.max(size, FIRST * span);
    lastSize = 0;
    crawling = false;
  }

  /** Where the next step should end; it stretches a little rather than leave a sliver. */
  double target(double time) {
    return time + size / SAFETY >= endTime && (!justRejected || time + size >= endTime)
        ? endTime
        : time + size;
  }

  boolean hasCollapsed(double time) {
    double reference = Math.max(Math.abs(time), Math.max(time - startTime, RESOLUTION * span));
    return crawling || !(size > RESOLUTION * reference);
  }

  /** Whether the run has got anywhere between two times. */
  boolean hasAdvancedSince(double earlier, double time) {
    return time - earlier > PROGRESS * (time - startTime);
  }

  void afterFailure(double tried) {
    size = AFTER_FAILURE * Math.min(size, tried);
    justRejected = true;
  }

  void afterRejection(double tried, double error, int order) {
    size = Math.min(size, tried) * Math.max(MIN_FACTOR, SAFETY * Math.pow(error, -1.0 / order));
    justRejected = true;
  }

  void afterAcceptance(Integrator.Attempt attempt, int order) {
    double taken = attempt.step().endTime() - attempt.step().startTime();
    double error = attempt.error();
    double factor = SAFETY * Math.pow(error, -1.0 / order);
    if (lastSize > 0 && error > NEGLIGIBLE_ERROR) {
      factor *= Math.min(1, taken / lastSize * Math.pow(lastError / error, 1.0 / order));
    }
    factor =
        Math.min(factor, justRejected ? Math.min(1, attempt.maxGrowth()) : attempt.maxGrowth());
    size = Math.min(LONGEST * span, taken * Math.max(MIN_FACTOR, factor));
    lastSize = taken;
    lastError = Math.max(NEGLIGIBLE_ERROR, error);
    justRejected = false;
    noteProgress(attempt.step().endTime());
  }

  private void noteProgress(double time) {
    double way = Math.min(time - startTime, endTime - time);
    crawling = pace.isTooSlow(time, way);
    crawling |= shortPace.isTooSlow(time, way);
  }
}
