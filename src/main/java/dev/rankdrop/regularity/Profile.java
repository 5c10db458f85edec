package dev.rankdrop.regularity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Samples of the arrays' volumes along a run, refined wherever their logarithms bend.
 *
 * <p>A volume has no sign, and may vanish to any order, so neither a change of sign nor a threshold
 * finds its zeros. But the logarithm of {@code |t - t*|^p} bends by the same amount at every scale,
 * while that of a volume that only dips looks straight once the samples are close enough. So
 * bisection ends early at a dip, and at the resolution at a zero.
 */
final class Profile {
  /** The bend that splits an interval. A simple zero gives at least 0.54 on an even grid. */
  private static final double MAX_BEND = 0.2;

  /** The splits that can be saved up, enough for a few zeros; noise would take any number. */
  private static final int MAX_SPLITS = 2000;

  /** Samples kept behind the newest, enough for the approach to a zero of high order. */
  private static final int MEMORY = 4 * MAX_SPLITS;

  /** A zone's margin is at least this many resolutions, so that its centre is sharp from there. */
  private static final double MIN_MARGIN = 32;

  /** Trends are read up to this many margins from a zone's centre. */
  private static final double TREND_REACH = 6;

  /** A stretch in which the volumes vanish, or cannot be resolved. */
  record Zone(double from, double to, double margin, boolean hasHole) {
    double centre() {
      return (from + to) / 2;
    }

    boolean adjoins(Zone later) {
      return later.from - to <= TREND_REACH * Math.max(margin, later.margin);
    }

    /** The place up to which samples are needed to judge this zone. */
    double horizon() {
      return centre() + TREND_REACH * margin;
    }
  }

  private final List<Sample> samples = new ArrayList<>();
  private final double resolution;
  private int splitsLeft = MAX_SPLITS;
  private double settled = Double.NEGATIVE_INFINITY;

  Profile(double resolution) {
    this.resolution = resolution;
  }

  /** The place of the newest sample. */
  double end() {
    return samples.get(samples.size() - 1).place();
  }

  void append(Sample sample) {
    if (samples.size() >= 2 * MEMORY) {
      samples.subList(0, MEMORY).clear();
    }
    // A run that crawls through a hole must not push the approach to it out of memory.
    int size = samples.size();
    if (sample.isHole()
        && size >= 3
        && samples.subList(size - 3, size).stream().allMatch(Sample::isHole)) {
      samples.remove(size - 2);
    }
    samples.add(sample);
  }

  /** Makes room for samples before the newest one, unless it is the only one. */
  void dropLastIfAt(double place) {
    if (samples.size() > 1 && end() == place) {
      samples.remove(samples.size() - 1);
    }
  }

  /**
   * Bisects the intervals that bend, as far back as new samples can be had.
   *
   * @return whether all of them were resolved
   */
  boolean refine(DoubleFunction<Sample> sampler, double reach) {

    int i = Math.max(0, indexAfter(reach) - 1);
    while (i + 1 < samples.size() && splitsLeft >= 0) {
      double middle = (place(i) + place(i + 1)) / 2;
      if (middle >= reach && width(i) > resolution && (isEdgeOfHole(i) || bends(i))) {
        samples.add(i + 1, sampler.apply(middle));
        splitsLeft--;
        i = Math.max(0, i - 1);
      } else {
        i++;
      }
    }
    return splitsLeft >= 0;
  }

  /** Allows further splits. */
  void grant(int splits) {
    splitsLeft = Math.min(MAX_SPLITS, splitsLeft + splits);
  }

  /** The first zone that has not been settled. Zones within reach of each other are one. */
  Optional<Zone> nextZone() {
    Deque<Zone> zones = new ArrayDeque<>();
    for (int i = indexAfter(settled); i < samples.size(); i++) {
      boolean hole = samples.get(i).isHole();
      if (hole || (i + 1 < samples.size() && width(i) <= resolution && bends(i))) {
        double from = hole && i > 0 && samples.get(i - 1).isHole() ? place(i - 1) : place(i);
        Zone zone = zone(from, place(i), hole);
        while (!zones.isEmpty() && zones.getLast().adjoins(zone)) {
          Zone earlier = zones.removeLast();
          zone = zone(earlier.from(), zone.to(), earlier.hasHole() || zone.hasHole());
        }
        zones.add(zone);
      }
    }
    return Optional.ofNullable(zones.peekFirst());
  }

  /** Whether the samples show the far side of a zone, or no more of them are to come. */
  boolean surrounds(Zone zone, boolean complete) {
    return complete
        || (end() >= zone.horizon() && Approach.of(this, zone.centre(), zone.margin()).isPresent());
  }

  private Zone zone(double from, double to, boolean hasHole) {
    return new Zone(from, to, Math.max((to - from) / 2, MIN_MARGIN * resolution), hasHole);
  }

  /** A time without the digits that lie below the resolution. */
  double rounded(double time) {
    int digits = -(int) Math.ceil(Math.log10(2 * resolution));
    return BigDecimal.valueOf(time).setScale(digits, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** Declares that no further zone is to be looked for up to the place. */
  void settle(double place) {
    settled = Math.max(settled, place);
  }

  /** The nearest sample that is not a hole and lies beyond a signed offset from the centre. */
  Optional<Sample> beyond(double centre, double offset) {
    int step = offset > 0 ? 1 : -1;
    int i = indexAfter(centre + offset) + Math.min(step, 0);
    while (i >= 0 && i < samples.size() && samples.get(i).isHole()) {
      i += step;
    }
    return i >= 0 && i < samples.size() ? Optional.of(samples.get(i)) : Optional.empty();
  }

  private int indexAfter(double place) {
    int i = samples.size();
    while (i > 0 && place(i - 1) > place) {
      i--;
    }
    return i;
  }

  private double place(int index) {
    return samples.get(index).place();
  }

  private double width(int interval) {
    return place(interval + 1) - place(interval);
  }

  private boolean isEdgeOfHole(int interval) {
    return samples.get(interval).isHole() != samples.get(interval + 1).isHole();
  }

  private boolean bends(int interval) {
    double curvature = Math.max(curvature(interval), curvature(interval + 1));
    return curvature * width(interval) * width(interval) > MAX_BEND;
  }

  /** The largest second divided difference around a sample, or zero if there is none. */
  private double curvature(int index) {
    if (index < 1 || index + 1 >= samples.size()) {
      return 0;
    }
    double[] before = samples.get(index - 1).logVolumes();
    double[] here = samples.get(index).logVolumes();
    double[] after = samples.get(index + 1).logVolumes();
    double largest = 0;
    for (int k = 0; k < Math.min(here.length, Math.min(before.length, after.length)); k++) {
      double turn = (after[k] - here[k]) / width(index) - (here[k] - before[k]) / width(index - 1);
      largest = Math.max(largest, Math.abs(turn));
    }
    return largest / (width(index - 1) + width(index));
  }
}
