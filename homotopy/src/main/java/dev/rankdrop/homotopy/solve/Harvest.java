package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.track.Census;
import dev.rankdrop.homotopy.track.Coincidence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the ends of paths into the distinct solutions of the system as it was given. */
final class Harvest {
  /** How many times its estimated error a point may be from a root of the extra equations. */
  private static final double ERROR_MARGIN = 1e3;

  private final Scaling scaling;
  private final Census census;
  private final ComplexEvaluator original;

  /** The scaled equations, if there are more of them than were tracked. */
  private final @Nullable ComplexEvaluator overdetermined;

  private final List<Solution> regular = new ArrayList<>();
  private final List<Solution> singular = new ArrayList<>();
  private long failed;
  private long excess;

  Harvest(PolynomialSystem system, PolynomialSystem scaled, Scaling scaling, Census census) {
    this.scaling = scaling;
    this.census = census;
    original = ComplexEvaluator.of(system.equations(), system.unknowns());
    overdetermined =
        system.equations().size() > system.unknowns().size()
            ? ComplexEvaluator.of(scaled.equations(), scaled.unknowns())
            : null;
    gather(census.ends());
  }

  List<Solution> solutions() {
    List<Solution> all = new ArrayList<>(regular);
    all.addAll(singular);
    return all;
  }

  PathCounts counts() {
    long total = census.ends().size() + census.diverged();
    return new PathCounts(
        total, census.diverged(), excess, failed, census.retracked(), census.steps());
  }

  /** Whether this has more regular roots than another, or as many with fewer failed paths. */
  boolean isBetterThan(Harvest other) {
    int lead = regular.size() - other.regular.size();
    return lead > 0 || (lead == 0 && failed < other.failed);
  }

  private void gather(List<PathEnd> ends) {
    int[] first = Coincidence.firstAtSameRoot(ends);
    int[] arrivals = new int[first.length];
    PathEnd[] best = ends.toArray(new PathEnd[0]);
    for (int i = 0; i < first.length; i++) {
      arrivals[first[i]]++;
      if (ends.get(i).accuracy() < best[first[i]].accuracy()) {
        best[first[i]] = ends.get(i);
      }
    }
    for (int i = 0; i < first.length; i++) {
      if (arrivals[i] > 0) {
        classify(best[i], arrivals[i]);
      }
    }
  }

  private void classify(PathEnd end, int paths) {
    if (!end.isFinite()) {
      failed += paths;
    } else if (isExcess(end)) {
      excess += paths;
    } else {
      ComplexVector point = scaling.unscale(end.point());
      Solution solution =
          new Solution(
              point,
              end.isRegular(),
              Coincidence.isReal(end),
              paths,
              original.values(point).norm(),
              end.accuracy(),
              end.condition());
      (end.isRegular() ? regular : singular).add(solution);
    }
  }

  private boolean isExcess(PathEnd end) {
    double radius = ERROR_MARGIN * end.accuracy() * Math.max(1, end.point().norm());
    return overdetermined != null && !overdetermined.vanishesNear(end.point(), radius);
  }
}
