package dev.rankdrop.regularity;

import dev.rankdrop.regularity.Approach.Trend;
import dev.rankdrop.regularity.Profile.Zone;
import dev.rankdrop.verdict.CriticalPoint;
import dev.rankdrop.verdict.CriticalPoint.Kind;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells what kind of point a zone holds. A point is critical when some array up to the index loses
 * rank there, and harmless exactly when the array whose order is the index keeps its rank. For
 * linear models this follows from Theorem 6.14 and section 8.2 of Estévez Schwarz, Lamour and März,
 * "The common ground of DAE approaches".
 *
 * @param direction 1 if the run goes forwards in time, and -1 if backwards
 */
record Classifier(Gauge gauge, Profile profile, double direction) {
  /** A side with no sample within this many margins was not resolved, and shows no fall. */
  private static final double RESOLVED = 4;

  /** Judges a zone from the samples on whichever of its sides the run has reached. */
  Optional<CriticalPoint> classify(Zone zone) {
    List<Approach> sides = sidesOf(zone);
    // Around a wide hole, the drift of an oscillating model can look like a low power by chance.
    if (sides.isEmpty() || (profile.isWide(zone) && !fallsSteeply(sides))) {
      return Optional.empty();
    }
    String doubt =
        "a derivative array loses rank to working precision, but not quite like a power of the"
            + " distance; the point may be only nearly critical";
    return fromFallingArrays(sides)
        .or(
            () ->
                IntStream.range(0, zone.hasHole() ? gauge.count() : 0)
                    .filter(i -> sides.stream().allMatch(side -> side.trend(i).isDownwards()))
                    .mapToObj(i -> point(Kind.UNDECIDED, sides.get(0), doubt, i))
                    .findFirst());
  }

  /** Whether a zone without a critical point could still hide one. */
  boolean isBlind(Zone zone) {
    List<Approach> sides = sidesOf(zone);
    boolean steady = IntStream.range(0, gauge.count()).allMatch(i -> shows(Trend.STEADY, i, sides));
    return zone.hasHole() && (sides.stream().noneMatch(side -> isResolved(side, zone)) || !steady);
  }

  /**
   * Judges the place where a run could not go on. The critical point lies an unknown way ahead, so
   * it is extrapolated from samples ever further back, until the trend towards it is plain.
   */
  Optional<CriticalPoint> classifyEnd(double nearest, double farthest) {
    double end = profile.end();
    for (double distance = nearest; distance <= farthest; distance *= 2) {
      Optional<Approach> last = Approach.of(profile, end, -distance);
      if (last.isEmpty()) {
        break;
      }
      double centre = last.get().extrapolate(gauge.count() - 1, end + farthest).orElse(end);
      if (centre - end > 2 * distance) {
        // From samples that are close together, a far extrapolation mostly magnifies their errors.
        continue;
      }
      Optional<CriticalPoint> found =
          Approach.of(profile, centre, end - distance - centre)
              .flatMap(side -> fromFallingArrays(List.of(side)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<CriticalPoint> fromFallingArrays(List<Approach> sides) {
    OptionalInt lowest =
        IntStream.range(0, gauge.count()).filter(i -> shows(Trend.FALLS, i, sides)).findFirst();
    if (lowest.isEmpty()) {
      return Optional.empty();
    }
    int last = gauge.count() - 1;
    boolean deciderVaries = gauge.order(last) == gauge.index();
    String decider = "the derivative array of order " + gauge.index();
    if (deciderVaries && shows(Trend.FALLS, last, sides)) {
      String reason = decider + " loses rank, so solutions end, branch or merge here";
      return Optional.of(point(Kind.SERIOUS, sides.get(0), reason, lowest.getAsInt(), last));
    }
    String fall =
        "the derivative array of order " + gauge.order(lowest.getAsInt()) + " loses rank, ";
    boolean harmless = !deciderVaries || shows(Trend.STEADY, last, sides);
    String reason =
        harmless
            ? fall + "but that of order " + gauge.index() + " keeps it"
            : fall + "and it is unclear whether that of order " + gauge.index() + " does";
    Kind kind = harmless ? Kind.HARMLESS : Kind.UNDECIDED;
    return Optional.of(point(kind, sides.get(0), reason, lowest.getAsInt()));
  }

  private List<Approach> sidesOf(Zone zone) {
    return Stream.of(-zone.margin(), zone.margin())
        .flatMap(offset -> Approach.of(profile, zone.centre(), offset).stream())
        .filter(side -> isResolved(side, zone) || isLevel(side))
        .toList();
  }

  private boolean fallsSteeply(List<Approach> sides) {
    return IntStream.range(0, gauge.count())
        .anyMatch(i -> sides.stream().allMatch(side -> side.isSteep(i)));
  }

  private static boolean isResolved(Approach side, Zone zone) {
    return Math.abs(side.near().place() - zone.centre()) <= RESOLVED * zone.margin();
  }

  /**
   * A volume that stays level beyond a fall has met a floor and no zero, as the conductance of a
   * diode does when it turns off. Nothing bends there, so the samples are far apart.
   */
  private boolean isLevel(Approach side) {
    return IntStream.range(0, gauge.count()).allMatch(i -> side.trend(i) == Trend.STEADY);
  }

  private static boolean shows(Trend trend, int array, List<Approach> sides) {
    return sides.stream().allMatch(side -> side.trend(array) == trend);
  }

  private CriticalPoint point(Kind kind, Approach side, String reason, int... arrays) {
    SortedMap<Integer, String> equations = new TreeMap<>();
    for (int array : IntStream.of(arrays).distinct().toArray()) {
      Pivot.vanishing(side.near().pivots().apply(array), side.middle().pivots().apply(array))
          .forEach(pivot -> equations.putAll(pivot.equations()));
    }
    double time = profile.rounded(direction * side.centre());
    return new CriticalPoint(time, kind, List.copyOf(equations.values()), reason);
  }
}
