package dev.rankdrop.regularity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Samples of the arrays' volumes along a run, refined wherever their logarithms bend.
 *
 * <p>A volume has no sign, and may vanish to any order, so neither a change of sign nor a threshold
 * finds its zeros. But the logarithm of {@code |t - t*|^p} bends by the same amount at every scale,
 * while that of a volume that only dips looks straight once the samples are close enough. So
 * bisection ends early at a dip, and at the resolution at a zero.
 */
final class Profile {
  /** The edge of a hole is located to this share of the hole's width. */
  private static final double EDGE_SHARE = 1.0 / 256;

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
  private final Shape shape = new Shape(samples);
  private final double resolution;
  private int splitsLeft = MAX_SPLITS;

  /** The place up to which the intervals have been bisected. */
  private double refined = Double.NEGATIVE_INFINITY;

  /** The unsettled zones up to the place {@code scanned}, behind which no sample can be added. */
  private final Deque<Zone> zones = new ArrayDeque<>();

  private double scanned = Double.NEGATIVE_INFINITY;

  /** The last unsettled zone, as {@link #nextZone} last saw it. */
  private @Nullable Zone latest;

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
    if (sample.isHole() && size >= 3 && isHole(size - 3) && isHole(size - 2) && isHole(size - 1)) {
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
   * @param patient whether the newest intervals may wait for the samples that will follow them
   * @return whether all of them were resolved
   */
  boolean refine(DoubleFunction<Sample> sampler, double reach, boolean patient) {
    int i = Math.max(0, Math.max(indexAfter(reach) - 1, indexAfter(refined) - 2));
    int lookahead = patient ? Shape.WINDOW - 2 : 1;
    while (i + lookahead < samples.size() && splitsLeft >= 0) {
      double middle = (place(i) + place(i + 1)) / 2;
      if (middle >= reach
          && width(i) > grainAt(middle)
          && (isVagueEdge(i) || (shape.bends(i) && !shape.isSmooth(i)))) {
        samples.add(i + 1, sampler.apply(middle));
        splitsLeft--;
        i = Math.max(0, i - 1);
      } else {
        i++;
      }
    }
    refined = place(splitsLeft >= 0 ? i : samples.size() - 1);
    int firm = Math.max(0, indexAfter(reach) - Shape.WINDOW);
    if (firm > 0 && place(firm - 1) > scanned) {
      collectZones(zones, firm);
      scanned = place(firm - 1);
    }
    return splitsLeft >= 0;
  }

  /**
   * How close samples around a place are worth taking. Whatever lies near a wide hole becomes part
   * of its zone, so detail is of no use there.
   */
  double grainAt(double place) {
    return latest != null && latest.hasHole() && place <= latest.horizon()
        ? Math.max(resolution, EDGE_SHARE * (latest.to() - latest.from()))
        : resolution;
  }

  /** Allows further splits. */
  void grant(int splits) {
    splitsLeft = Math.min(MAX_SPLITS, splitsLeft + splits);
  }

  /** The first zone that has not been settled. Zones within reach of each other are one. */
  Optional<Zone> nextZone() {
    Deque<Zone> all = new ArrayDeque<>(zones);
    collectZones(all, indexAfter(refined));
    latest = all.peekLast();
    return Optional.ofNullable(all.peekFirst());
  }

  /** Adds the zones that the samples after the scanned ones, and before an index, belong to. */
  private void collectZones(Deque<Zone> into, int end) {
    for (int i = indexAfter(Math.max(settled, scanned)); i < end; i++) {
      boolean hole = isHole(i);
      if (hole || (i + 1 < samples.size() && width(i) <= resolution && shape.bends(i))) {
        double from = hole && i > 0 && isHole(i - 1) ? place(i - 1) : place(i);
        Zone zone = zone(from, place(i), hole);
        while (!into.isEmpty() && into.getLast().adjoins(zone)) {
          Zone earlier = into.removeLast();
          zone = zone(earlier.from(), zone.to(), earlier.hasHole() || zone.hasHole());
        }
        into.add(zone);
      }
    }
  }

  /** Whether the samples show the far side of a zone, or no more of them are to come. */
  boolean surrounds(Zone zone, boolean complete) {
    return complete
        || (refined >= zone.horizon()
            && Approach.of(this, zone.centre(), zone.margin()).isPresent());
  }

  /** Whether a zone is wider than that of a sharp zero. */
  boolean isWide(Zone zone) {
    return zone.margin() > MIN_MARGIN * resolution;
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
    zones.removeIf(zone -> zone.to() <= settled);
  }

  /** The nearest sample that is not a hole and lies beyond a signed offset from the centre. */
  Optional<Sample> beyond(double centre, double offset) {
    int step = offset > 0 ? 1 : -1;
    int i = indexAfter(centre + offset) + Math.min(step, 0);
    while (i >= 0 && i < samples.size() && isHole(i)) {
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

  private boolean isHole(int index) {
    return samples.get(index).isHole();
  }

  private double width(int interval) {
    return place(interval + 1) - place(interval);
  }

  /** Whether an interval holds the edge of a hole, and is not yet short beside that hole. */
  private boolean isVagueEdge(int interval) {
    if (isHole(interval) == isHole(interval + 1)) {
      return false;
    }
    int inwards = isHole(interval) ? -1 : 1;
    int edge = interval + Math.max(inwards, 0);
    int far = edge;
    while (far + inwards >= 0 && far + inwards < samples.size() && isHole(far + inwards)) {
      far += inwards;
    }
    return width(interval) > EDGE_SHARE * Math.abs(place(far) - place(edge));
  }
}
