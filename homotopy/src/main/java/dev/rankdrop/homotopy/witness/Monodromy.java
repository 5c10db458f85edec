package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * Splits a witness set into irreducible components (Sommese, Verschelde and Wampler, <i>Symmetric
 * Functions Applied to Decomposing Solution Sets of Polynomial Systems</i>).
 *
 * <p>Points that trade places when the slice travels round a loop lie on one component. The trace
 * test tells when a group is complete: only then does the sum of its points move along a line as
 * the slice moves parallel to itself. Once few groups are left, trying their unions is cheaper than
 * more loops, and it also joins sheets whose branch points are too close for a loop to part them.
 */
final class Monodromy {
  /** The unions of groups that are tried between two loops. */
  private static final long FEW_UNIONS = 1 << 12;

  /** The unions of groups that are tried when loops no longer help. */
  private static final long MANY_UNIONS = 1 << 22;

  private static final int MOST_FRUITLESS_LOOPS = 12;

  /**
   * @param components the witness set of each component
   * @param unconfirmed the number of points in a last group that did not pass the trace test
   */
  record Result(List<WitnessSet> components, int unconfirmed) {}

  /** Points known to lie on one component. */
  private record Group(List<WitnessPoint> points, Trace trace) {
    Group join(Group other) {
      return new Group(
          Stream.concat(points.stream(), other.points.stream()).toList(), trace.plus(other.trace));
    }
  }

  private final WitnessSet set;
  private final RandomGenerator random;
  private final List<Complex> shifts;
  private final List<Group> open = new ArrayList<>();
  private final List<WitnessSet> components = new ArrayList<>();

  private Monodromy(WitnessSet set) {
    this.set = set;
    random = set.space().random(Space.Purpose.LOOPS, set.dimension());
    shifts = Trace.shifts(set, random);
  }

  static Result split(WitnessSet set) {
    if (set.dimension() == 0) {
      return new Result(set.points().stream().map(p -> set.withPoints(List.of(p))).toList(), 0);
    }
    if (set.points().size() == 1 && set.isCompleteIntersection()) {
      return new Result(List.of(set), 0);
    }
    try {
      return new Monodromy(set).run();
    } catch (LostPathException lost) {
      return new Result(List.of(set), set.points().size());
    }
  }

  private Result run() {
    open.addAll(singletons(set.points()));
    int fruitless = 0;
    while (!closeGroups(FEW_UNIONS) && fruitless < MOST_FRUITLESS_LOOPS) {
      fruitless = loop() ? 0 : fruitless + 1;
    }
    if (closeGroups(MANY_UNIONS)) {
      return new Result(components, 0);
    }
    List<WitnessPoint> rest = union(open).points();
    components.add(set.withPoints(rest));
    return new Result(components, rest.size());
  }

  private List<Group> singletons(List<WitnessPoint> points) {
    List<Trace> traces = Trace.of(set, points, shifts);
    return IntStream.range(0, points.size())
        .mapToObj(i -> new Group(List.of(points.get(i)), traces.get(i)))
        .toList();
  }

  /** Closes the complete unions that it finds within a budget; true if no group is left open. */
  private boolean closeGroups(long budget) {
    long tried = 0;
    int size = 1;
    while (2 * size <= open.size()) {
      tried += (long) Math.min(binomial(open.size(), size), budget + 1.0);
      if (size > 1 && tried > budget) {
        return false;
      }
      List<Group> complete = completeUnion(size);
      if (complete.isEmpty()) {
        size++;
      } else {
        close(complete);
      }
    }
    if (!open.isEmpty() && !completeUnion(open.size()).isEmpty()) {
      close(List.copyOf(open));
    }
    return open.isEmpty();
  }

  /** Some open groups, of the given number, that are complete together; empty if there are none. */
  private List<Group> completeUnion(int size) {
    int[] chosen = IntStream.range(0, size).toArray();
    List<Trace> traces = open.stream().map(Group::trace).toList();
    do {
      if (Trace.cancel(traces, chosen)) {
        return Arrays.stream(chosen).mapToObj(open::get).toList();
      }
    } while (advance(chosen, open.size()));
    return List.of();
  }

  private void close(List<Group> groups) {
    components.add(set.withPoints(union(groups).points()));
    open.removeAll(groups);
  }

  /** Sends the open points round a random triangle of slices; true if that taught anything. */
  private boolean loop() {
    List<WitnessPoint> points = union(open).points();
    List<ComplexVector> moving = WitnessPoint.coordinates(points);
    Slice at = set.slice();
    try {
      for (Slice next : List.of(randomSlice(), randomSlice(), set.slice())) {
        moving = set.mover().move(moving, at, next);
        at = next;
      }
    } catch (LostPathException lost) {
      return false;
    }
    boolean learned = false;
    for (int i = 0; i < points.size(); i++) {
      learned |= link(points.get(i), WitnessPoint.of(set.equations().refine(moving.get(i), at)));
    }
    return learned;
  }

  /** Joins the groups of the two ends of a loop. An end that no cut had found is taken in. */
  private boolean link(WitnessPoint start, WitnessPoint end) {
    Group from = groupOf(start).orElseThrow();
    if (components.stream().anyMatch(done -> done.points().stream().anyMatch(end::coincides))) {
      return false;
    }
    Group to = groupOf(end).orElseGet(() -> singletons(List.of(end)).get(0));
    if (from.equals(to)) {
      return false;
    }
    open.removeAll(List.of(from, to));
    open.add(from.join(to));
    return true;
  }

  private Optional<Group> groupOf(WitnessPoint point) {
    return open.stream()
        .filter(group -> group.points().stream().anyMatch(point::coincides))
        .findFirst();
  }

  private Slice randomSlice() {
    return Slice.random(set.dimension(), set.space().size(), random);
  }

  private static Group union(List<Group> groups) {
    return groups.stream().reduce(Group::join).orElseThrow();
  }

  /** Steps to the next ascending choice of indices below a bound; false after the last. */
  private static boolean advance(int[] chosen, int bound) {
    for (int i = chosen.length - 1; i >= 0; i--) {
      if (chosen[i] < bound - chosen.length + i) {
        chosen[i]++;
        for (int j = i + 1; j < chosen.length; j++) {
          chosen[j] = chosen[j - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }

  private static double binomial(int n, int k) {
    double count = 1;
    for (int i = 0; i < k; i++) {
      count *= (n - i) / (i + 1.0);
    }
    return count;
  }
}
