package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * Finds the real witness points of an irreducible component among the {@link CriticalPoints} of a
 * distance (Wu and Reid, <i>Finding Points on Real Solution Components and Applications to
 * Differential Polynomial Systems</i>).
 *
 * <p>A critical point may be singular, as a cusp or a crossing is. Its surroundings are then
 * probed: it gives way to smooth points on the branches that leave it, and stays, marked singular,
 * only if there are none.
 */
final class RealSearch {
  /** The distance of the probes from a singular point, in its units. */
  private static final double PROBE_RADIUS = 1e-3;

  /** A root within this distance of a singular point is taken to be on a branch that leaves it. */
  private static final double PROBE_REACH = 4 * PROBE_RADIUS;

  /** The pairs of opposite probes around a singular point. */
  private static final int PROBE_PAIRS = 10;

  /** Where a branch is judged: right beside a point of high order, all gradients are too small. */
  private static final double JUDGING_DISTANCE = 0.015;

  /** How far a probe is followed along its branch, to get clear of the singularity. */
  private static final double CLEARANCE = 0.2;

  /** Two branches are one if the cosine of the angle between them exceeds this. */
  private static final double SAME_DIRECTION = 0.9;

  /** The most branches of either kind, smooth or singular, followed from one point. */
  private static final int MOST_BRANCHES = 4;

  private static final int QUICK_STARTS = 8;

  /** The accuracy assumed for a singular point, which also decides when two are the same. */
  private static final double SINGULAR_ACCURACY = 1e-8;

  private final WitnessSet set;
  private final Equations equations;
  private final RandomGenerator random;
  private final List<WitnessPoint> smooth = new ArrayList<>();
  private final List<WitnessPoint> singular = new ArrayList<>();
  private final List<WitnessPoint> explored = new ArrayList<>();
  private long failedPaths;

  private RealSearch(WitnessSet set) {
    this.set = set;
    equations = set.equations();
    random = set.space().random(Space.Purpose.REAL_POINTS, -1);
  }

  static RealPoints on(WitnessSet set, Family family) {
    return new RealSearch(set).run(family);
  }

  /** A smooth real point, if Newton's method finds one from the real parts of a few samples. */
  static Optional<RealPoint> quickly(WitnessSet set) {
    RealSearch search = new RealSearch(set);
    return Stream.generate(new Sampler(set, 0)::next)
        .limit(QUICK_STARTS)
        .map(sample -> set.equations().refineReal(sample.point()))
        .filter(search::isSmoothOnComponent)
        .findFirst()
        .map(root -> new RealPoint(search.coordinates(WitnessPoint.of(root)), false));
  }

  private RealPoints run(Family family) {
    for (ComplexVector candidate : candidates(family)) {
      Linearization root = equations.refineReal(candidate);
      if (isSmoothOnComponent(root)) {
        keepSmooth(root);
      } else if (!isSmooth(root) && root.vanishes(0)) {
        explore(root.point(), true).forEach(further -> explore(further, false));
      }
    }
    List<RealPoint> points = new ArrayList<>();
    smooth.forEach(point -> points.add(new RealPoint(coordinates(point), false)));
    singular.forEach(point -> points.add(new RealPoint(coordinates(point), true)));
    return new RealPoints(points, failedPaths);
  }

  private List<ComplexVector> candidates(Family family) {
    if (set.points().size() == 1) {
      return pointOnLinearSpace().stream().toList();
    }
    CriticalPoints critical = family.criticalPoints(set);
    failedPaths += critical.failedPaths();
    return critical.nearlyReal();
  }

  /** A component of degree one is its own tangent space, so a projection finds a real point. */
  private Optional<ComplexVector> pointOnLinearSpace() {
    ComplexVector witness = set.points().get(0).point();
    ComplexVector centre = Vectors.randomReal(witness.size(), random);
    double[] units = Vectors.units(witness);
    double[] perUnit = Arrays.stream(units).map(unit -> 1 / unit).toArray();
    ComplexVector offset = Vectors.times(Vectors.along(centre, -1, witness), perUnit);
    Linearization tangent = equations.at(witness);
    List<ComplexVector> rows =
        tangent.independentRows().members().stream()
            .map(tangent.rows()::get)
            .map(row -> Vectors.times(row, 1 / Vectors.length(row)))
            .toList();
    Complex[] values = rows.stream().map(row -> Vectors.dot(row, offset)).toArray(Complex[]::new);
    Linearization plane =
        new Linearization(centre, ComplexVector.of(values), rows, new double[rows.size()]);
    ComplexVector step = plane.overTheReals().correction(SINGULAR_ACCURACY);
    for (int i = 0; i < values.length; i++) {
      if (values[i].subtract(Vectors.dot(rows.get(i), step)).norm() > PROBE_RADIUS) {
        return Optional.empty();
      }
    }
    return Optional.of(Vectors.along(centre, -1, Vectors.times(step, units)));
  }

  /**
   * Deals with a singular root. If smooth points surround it, returns points on the singular strata
   * that leave it, for those may reach beyond the smooth part, as the handle of an umbrella does.
   */
  private List<ComplexVector> explore(ComplexVector root, boolean critical) {
    WitnessPoint centre = new WitnessPoint(Deflation.sharpen(equations, root), SINGULAR_ACCURACY);
    if (explored.stream().anyMatch(centre::coincides)) {
      return List.of();
    }
    explored.add(centre);
    if (!isOnComponent(centre)) {
      return List.of();
    }
    List<Linearization> smoothEnds = branches(equations, centre.point(), this::isSmoothOnComponent);
    if (smoothEnds.isEmpty()) {
      singular.add(centre);
      return List.of();
    }
    if (critical) {
      smoothEnds.forEach(this::keepSmooth);
    }
    if (!critical || set.dimension() < 2) {
      return List.of();
    }
    Equations singularLocus = Deflation.once(equations, centre.point());
    return branches(singularLocus, centre.point(), end -> true).stream()
        .map(Linearization::point)
        .toList();
  }

  /** The real roots that Newton's method finds from starts all round a point, other than itself. */
  private List<Linearization> probes(Equations system, ComplexVector centre) {
    List<Linearization> roots = new ArrayList<>();
    for (int pair = 0; pair < PROBE_PAIRS; pair++) {
      ComplexVector direction = randomDirection(centre);
      for (double radius : new double[] {PROBE_RADIUS, -PROBE_RADIUS}) {
        Linearization root = across(system, centre, Vectors.along(centre, radius, direction));
        double distance = Vectors.separation(centre, root.point());
        if (root.vanishes(0) && distance > PROBE_RADIUS / 8 && distance < PROBE_REACH) {
          roots.add(root);
        }
      }
    }
    return roots;
  }

  /** Follows probes outwards, and returns wanted ends that lie in clearly different directions. */
  private List<Linearization> branches(
      Equations system, ComplexVector centre, Predicate<Linearization> wanted) {
    List<Linearization> probes = probes(system, centre);
    List<ComplexVector> directions = new ArrayList<>();
    List<Linearization> ends = new ArrayList<>();
    for (int i = 0; i < probes.size() && ends.size() < MOST_BRANCHES; i++) {
      Linearization near = walkAway(system, centre, probes.get(i), JUDGING_DISTANCE);
      ComplexVector offset = Vectors.along(near.point(), -1, centre);
      ComplexVector direction = Vectors.times(offset, 1 / Vectors.length(offset));
      if (directions.stream().allMatch(d -> Vectors.dot(d, direction).getReal() < SAME_DIRECTION)
          && wanted.test(near)) {
        Linearization far = walkAway(system, centre, near, CLEARANCE);
        directions.add(direction);
        ends.add(wanted.test(far) ? far : near);
      }
    }
    return ends;
  }

  /**
   * Doubles the distance from the centre for as long as the branch runs nearly straight. Each step
   * wavers a little, so that the end does not inherit a special direction.
   */
  private Linearization walkAway(
      Equations system, ComplexVector centre, Linearization start, double goal) {
    Linearization current = start;
    double distance = Vectors.separation(centre, current.point());
    while (distance < goal) {
      ComplexVector offset = Vectors.along(current.point(), -1, centre);
      ComplexVector guess = Vectors.along(current.point(), 1, offset);
      if (4 * distance > CLEARANCE) {
        guess = Vectors.along(guess, distance / 8, randomDirection(centre));
      }
      Linearization next = across(system, centre, guess);
      if (!next.vanishes(0) || next.point().distance(guess) > offset.norm() / 2) {
        break;
      }
      current = next;
      distance = Vectors.separation(centre, current.point());
    }
    return current;
  }

  /** Refines a guess at right angles to the centre, which would otherwise attract it. */
  private static Linearization across(Equations system, ComplexVector centre, ComplexVector guess) {
    double[] metric = Arrays.stream(Vectors.units(centre)).map(unit -> 1 / (unit * unit)).toArray();
    ComplexVector normal = Vectors.times(Vectors.along(guess, -1, centre), metric);
    Slice plane = Slice.NONE.and(normal.concat(ComplexVector.ofReal(0))).through(guess);
    return system.at(system.refineReal(guess, plane).point());
  }

  private ComplexVector randomDirection(ComplexVector point) {
    return Vectors.times(Vectors.randomReal(point.size(), random), Vectors.units(point));
  }

  private boolean isSmoothOnComponent(Linearization root) {
    return isSmooth(root) && isOnComponent(WitnessPoint.of(root));
  }

  private void keepSmooth(Linearization root) {
    WitnessPoint point = WitnessPoint.of(root);
    if (smooth.stream().noneMatch(point::coincides)) {
      smooth.add(point);
    }
  }

  private boolean isSmooth(Linearization root) {
    return root.isRegularRoot(set.codimension());
  }

  private boolean isOnComponent(WitnessPoint point) {
    try {
      return set.contains(point);
    } catch (LostPathException lost) {
      failedPaths++;
      return false;
    }
  }

  private double[] coordinates(WitnessPoint point) {
    return set.space().unscaled(point.point()).realParts();
  }
}
