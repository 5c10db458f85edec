package dev.rankdrop.regularity;

import dev.rankdrop.regularity.Profile.Zone;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run step by step and reports the critical points that it meets, in order.
 *
 * <p>It samples the derivative arrays of the component's own equations every few steps, lets a
 * {@link Profile} close in on the places where one loses rank, and has a {@link Classifier} judge
 * them. A point is reported once the run is far enough past it, which may be some steps later.
 */
public final class CriticalWatcher {
  /** How many of its last steps an integrator must be able to give points in. */
  public static final int HISTORY = 16;

  /** Steps between samples, so few that the last five intervals can still be bisected. */
  private static final int STEPS_PER_SAMPLE = 3;

  /** The fewest samples over the span, however long the steps are. */
  private static final int MIN_SAMPLES = 48;

  /** The share of the span to which critical points are located. */
  private static final double RESOLUTION = 1e-10;

  /** A trend before a stall is looked for within this share of the span. */
  private static final double STALL_REACH = 1e-2;

  /** A zone whose margin exceeds this share of the span leaves no room to see its sides. */
  private static final double WIDEST_MARGIN = 1.0 / 6;

  /** Samples are this many grains apart at least; bisection then fills in where it matters. */
  private static final int LEAST_STRIDE = 8;

  /** Extra samples towards either end of the run, where a bend has a neighbour on one side only. */
  private static final int END_SAMPLES = 6;

  /** Where in a step the regular ranks are taken; not a round share, since critical times are. */
  private static final double GENERIC_SHARE = 0.618;

  /** The splits that each sample earns, until noise has shown them to be of no use. */
  private static final int SPLITS_PER_SAMPLE = 100;

  /** The splits that finding a critical point earns back. */
  private static final int SPLITS_PER_POINT = 1000;

  /** With more rows in an array, watching would cost many times as much as integrating. */
  private static final int MAX_CORE_ROWS = 500;

  private static final double[] NO_POINT = {};

  private final double direction;
  private final double span;
  private final double resolution;

  /** The places at which the last steps began and ended. */
  private final Deque<Double> stepEnds = new ArrayDeque<>();

  private DoubleFunction<double[]> solution = time -> NO_POINT;
  private @Nullable DerivativeArrays arrays;
  private @Nullable Classifier watch;
  private @Nullable String limitation;
  private long stepCount;
  private long nextAttempt;

  private CriticalWatcher(RegularSystem system, double from, double to) {
    direction = to < from ? -1 : 1;
    span = Math.abs(to - from);
    resolution = Math.max(RESOLUTION * span, 64 * Math.ulp(Math.abs(from) + span));
    stepEnds.add(direction * from);
    var form = new FirstOrderForm(system.own());
    boolean small = form.size() <= Characteristics.SMALL;
    arrays =
        small && form.canLoseRank()
            ? new DerivativeArrays(system, form, from, MAX_CORE_ROWS)
            : null;
    if (!small && form.canLoseRank()) {
      limitation =
          "critical points were not looked for, since the first-order form has more than "
              + Characteristics.SMALL
              + " unknowns";
    }
  }

  /** A watcher for a run between two times. */
  public static CriticalWatcher start(RegularSystem system, double from, double to) {
    return new CriticalWatcher(system, from, to);
  }

  /**
   * Takes in a step that ended at the given time.
   *
   * @param pointAt gives the consistent point at any time in the last {@link #HISTORY} steps
   * @return the critical points that have newly been settled
   */
  public List<CriticalPoint> afterStep(double time, DoubleFunction<double[]> pointAt) {
    if (arrays == null) {
      return List.of();
    }
    double previous = stepEnds.getLast();
    recordStep(direction * time, pointAt);
    if ((watch == null || watch.gauge().isOutdated()) && stepCount >= nextAttempt) {
      calibrate(arrays, previous + GENERIC_SHARE * (stepEnds.getLast() - previous));
    }
    Classifier active = active();
    if (active == null) {
      return List.of();
    }
    double gap = stepEnds.getLast() - active.profile().end();
    double grain = active.profile().grainAt(previous) * LEAST_STRIDE;
    boolean due = gap >= span / MIN_SAMPLES || (stepCount % STEPS_PER_SAMPLE == 0 && gap > grain);
    if (!due) {
      return List.of();
    }
    sampleUpTo(stepEnds.getLast(), active, true);
    return settleZones(active, false);
  }

  /**
   * Goes on under another embedding of the same equations, and keeps what it has seen, since pivots
   * tend to change just before a critical point. Points of earlier steps are not asked for again.
   *
   * @return the critical points that have newly been settled
   */
  public List<CriticalPoint> switchTo(RegularSystem system) {
    if (arrays == null) {
      return List.of();
    }
    Classifier active = active();
    if (active != null) {
      sampleEnd(active);
    }
    List<CriticalPoint> found = active == null ? List.of() : settleZones(active, false);
    double now = stepEnds.getLast();
    stepEnds.clear();
    stepEnds.add(now);
    arrays =
        new DerivativeArrays(
            system, new FirstOrderForm(system.own()), direction * now, MAX_CORE_ROWS);
    if (watch != null) {
      watch = new Classifier(watch.gauge().on(arrays), watch.profile(), direction);
    }
    return found;
  }

  /** The critical points that are still unreported when the run has reached its end. */
  public List<CriticalPoint> finish() {
    if (arrays != null && watch == null && stepCount > 0) {
      noteUnclearRanks();
    }
    Classifier active = active();
    if (active == null) {
      return List.of();
    }
    sampleEnd(active);
    return settleZones(active, true);
  }

  /**
   * The critical points that are still unreported when the run cannot go on. Unless the last of
   * them is serious, something else stopped the run.
   */
  public List<CriticalPoint> stalled() {
    Classifier active = active();
    if (active == null) {
      return List.of();
    }
    sampleEnd(active);
    List<CriticalPoint> found = settleZones(active, false);
    active.classifyEnd(resolution, STALL_REACH * span).ifPresent(found::add);
    return found;
  }

  /** Why critical points may have been missed, if they may. */
  public Optional<String> limitation() {
    return Optional.ofNullable(limitation);
  }

  private @Nullable Classifier active() {
    return watch == null || watch.gauge().count() == 0 ? null : watch;
  }

  private void recordStep(double end, DoubleFunction<double[]> pointAt) {
    solution = pointAt;
    stepCount++;
    stepEnds.add(end);
    if (stepEnds.size() > HISTORY + 1) {
      stepEnds.removeFirst();
      if (watch == null) {
        noteUnclearRanks();
      }
    }
  }

  /** Takes the regular ranks afresh, and starts a profile as far back as points can be had. */
  private void calibrate(DerivativeArrays arrays, double place) {
    // Retrying ever more rarely bounds the cost where the ranks are never clear.
    nextAttempt = stepCount + 1 + stepCount / HISTORY;
    double time = direction * place;
    Optional<Characteristic> regular = arrays.characteristicAt(time, solution.apply(time));
    if (watch == null && arrays.isOversized()) {
      this.arrays = null;
      limitation =
          "critical points were not looked for, since a derivative array has more than "
              + MAX_CORE_ROWS
              + " rows";
    }
    if (regular.isEmpty() || (watch != null && watch.gauge().expects(regular.get()))) {
      return;
    }
    watch = new Classifier(new Gauge(arrays, regular.get()), new Profile(resolution), direction);
    if (watch.gauge().count() > 0) {
      double first = stepEnds.getFirst();
      double reach = Math.min(stepEnds.getLast() - first, span / MIN_SAMPLES);
      watch.profile().append(sample(watch.gauge(), first));
      for (int k = END_SAMPLES; k > 0; k--) {
        append(first + Math.scalb(reach, -k), watch);
      }
    }
  }

  private void sampleUpTo(double end, Classifier active, boolean patient) {
    double from = active.profile().end();
    int count = (int) Math.ceil((end - from) * MIN_SAMPLES / span);
    for (int k = 1; k < count; k++) {
      append(from + (end - from) * k / count, active);
    }
    append(end, active);
    active.profile().grant(limitation == null ? SPLITS_PER_SAMPLE : 1);
    if (!active
        .profile()
        .refine(place -> sample(active.gauge(), place), stepEnds.getFirst(), patient)) {
      noteUnclearRanks();
    }
  }

  private void sampleEnd(Classifier active) {
    if (stepEnds.size() == 1) {
      return;
    }
    double end = stepEnds.getLast();
    active.profile().dropLastIfAt(end);
    double reach = end - Math.max(active.profile().end(), stepEnds.getFirst());
    for (int k = 1; k <= END_SAMPLES; k++) {
      append(end - Math.scalb(reach, -k), active);
    }
    sampleUpTo(end, active, false);
  }

  private void append(double place, Classifier active) {
    if (place > active.profile().end()) {
      active.profile().append(sample(active.gauge(), place));
    }
  }

  private Sample sample(Gauge gauge, double place) {
    double time = direction * place;
    return gauge.sample(place, time, gauge.needsSolution() ? solution.apply(time) : NO_POINT);
  }

  /** Judges the zones that the run has left behind, or all of them once it is complete. */
  private List<CriticalPoint> settleZones(Classifier active, boolean complete) {
    List<CriticalPoint> found = new ArrayList<>();
    Profile profile = active.profile();
    Optional<Zone> zone = profile.nextZone();
    for (; zone.isPresent() && profile.surrounds(zone.get(), complete); zone = profile.nextZone()) {
      Optional<CriticalPoint> point = active.classify(zone.get());
      if (point.isPresent()) {
        found.add(point.get());
        profile.grant(SPLITS_PER_POINT);
      } else if (active.isBlind(zone.get())) {
        noteUnclearRanks();
      }
      profile.settle(zone.get().to());
    }
    if (zone.isEmpty()) {
      profile.settle(Math.nextDown(stepEnds.getFirst()));
    } else if (zone.get().margin() > WIDEST_MARGIN * span) {
      noteUnclearRanks();
    }
    return found;
  }

  private void noteUnclearRanks() {
    limitation =
        "rounding hid the ranks of the derivative arrays on part of the run, where critical points"
            + " may have been missed";
  }
}
