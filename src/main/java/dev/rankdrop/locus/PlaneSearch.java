package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Searches the plane of two parameters along lines, and joins what it finds into curves. */
final class PlaneSearch {
  /** The lines parallel to each axis. */
  private static final int LINES = 24;

  /** Where in its cell a line lies. It is no simple fraction, so no line is part of a curve. */
  private static final double LINE_OFFSET = 0.4817;

  private final Family family;
  private final List<ParameterRange> ranges;
  private final LineSearch search;
  private final double[] own;
  private final Map<Condition, List<Behaviour>> hits = new LinkedHashMap<>();

  PlaneSearch(Family family) {
    this.family = family;
    ranges = family.ranges();
    search = new LineSearch(family);
    own = family.ownValues();
  }

  PlaneLocus run(boolean withNearest) {
    for (int k = 0; k < 2 * LINES; k++) {
      double share = (k % LINES + LINE_OFFSET) / LINES;
      double[] through = {ranges.get(0).near(share), ranges.get(1).near(share)};
      searchAlong(Line.along(ranges, k / LINES, through));
      family.solving().monitor().progress(k + 1, 2 * LINES);
    }
    List<PlaneLocus.Curve> curves = new ArrayList<>();
    hits.forEach((condition, points) -> curves.addAll(curvesThrough(points, condition)));
    if (!search.conditions().all().isEmpty()) {
      family
          .log()
          .addGap(
              "the plane was searched along %d lines each way, so a point or a loop between them escapes"
                  .formatted(LINES));
    }
    Optional<Margin> nearest = withNearest ? nearest() : Optional.empty();
    return new PlaneLocus(ranges, own, curves, nearest, family.log().coverage());
  }

  private void searchAlong(Line line) {
    List<Candidate> candidates = new ArrayList<>();
    search
        .conditions()
        .all()
        .forEach(condition -> candidates.addAll(search.solve(condition, line)));
    for (LineSearch.Finding finding : search.confirm(LineSearch.distinct(candidates), line)) {
      hits.computeIfAbsent(finding.candidate().source().orElseThrow(), unused -> new ArrayList<>())
          .add(finding.behaviour());
    }
  }

  private List<PlaneLocus.Curve> curvesThrough(List<Behaviour> points, Condition condition) {
    Optional<Expression> exact = condition.inParametersAlone(family.free());
    if (exact.isPresent()) {
      return List.of(curve(exact, points));
    }
    CurveFit fit = new CurveFit(family.free(), ranges);
    List<PlaneLocus.Curve> curves = new ArrayList<>();
    List<Behaviour> rest = new ArrayList<>(points);
    for (Expression equation : fit.equations(points.stream().map(Behaviour::values).toList())) {
      List<Behaviour> on = rest.stream().filter(p -> fit.holds(equation, p.values())).toList();
      if (!on.isEmpty()) {
        curves.add(curve(Optional.of(equation), on));
        rest.removeAll(on);
      }
    }
    if (!rest.isEmpty()) {
      curves.add(curve(Optional.empty(), rest));
    }
    return curves;
  }

  private static PlaneLocus.Curve curve(Optional<Expression> equation, List<Behaviour> points) {
    List<double[]> sorted = points.stream().map(Behaviour::values).sorted(Arrays::compare).toList();
    return new PlaneLocus.Curve(equation, sorted, points.get(points.size() / 2));
  }

  /** Lines through the model's own point catch a curve that passes it between the grid lines. */
  private Optional<Margin> nearest() {
    for (int axis = 0; axis < 2; axis++) {
      ParameterRange across = ranges.get(1 - axis);
      if (own[1 - axis] >= across.low() && own[1 - axis] <= across.high()) {
        searchAlong(Line.along(ranges, axis, own));
      }
    }
    List<Margin> margins = new ArrayList<>();
    hits.forEach(
        (condition, points) -> {
          List<Margin> coarse =
              points.stream()
                  .map(point -> new Margin(ranges, own, point.values()))
                  .sorted(Comparator.comparingDouble(Margin::distance))
                  .toList();
          List<Margin> refined = new ArrayList<>();
          for (Margin start : coarse) {
            boolean mayWin = start.distance() < coarse.get(0).distance() + 1.0 / LINES;
            if (mayWin && refined.stream().noneMatch(done -> isBeside(done, start))) {
              refined.add(turn(start, condition));
            }
          }
          margins.addAll(refined);
        });
    return margins.stream().min(Comparator.comparingDouble(Margin::distance));
  }

  private boolean isBeside(Margin first, Margin second) {
    return Margin.distance(ranges, first.degenerate(), second.degenerate())
        <= Math.max(first.distance() / 2, 2.0 / LINES);
  }

  /** Turns a ray from the model's own point until it meets the curve soonest. */
  private Margin turn(Margin start, Condition condition) {
    if (Values.same(start.distance(), 0, 1)) {
      return start;
    }
    double angle =
        Math.atan2(
            (start.degenerate()[1] - own[1]) / ranges.get(1).width(),
            (start.degenerate()[0] - own[0]) / ranges.get(0).width());
    double best =
        Minimum.ofSmooth(
            a ->
                firstHit(condition, ray(a))
                    .map(Candidate::position)
                    .orElse(Double.POSITIVE_INFINITY),
            angle - Math.PI / 2,
            angle,
            angle + Math.PI / 2);
    Line ray = ray(best);
    return search.confirm(firstHit(condition, ray).stream().toList(), ray).stream()
        .map(finding -> new Margin(ranges, own, finding.behaviour().values()))
        .filter(margin -> margin.distance() < start.distance())
        .findAny()
        .orElse(start);
  }

  private Optional<Candidate> firstHit(Condition condition, Line ray) {
    return ray.low() < ray.high()
        ? search.solve(condition, ray).stream().min(Comparator.comparingDouble(Candidate::position))
        : Optional.empty();
  }

  /** The part of a ray that lies in the rectangle; positions on it are distances. */
  private Line ray(double angle) {
    double[] direction = {
      Math.cos(angle) * ranges.get(0).width(), Math.sin(angle) * ranges.get(1).width()
    };
    double enters = 0;
    double leaves = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 2; i++) {
      if (direction[i] != 0) {
        double atLow = (ranges.get(i).low() - own[i]) / direction[i];
        double atHigh = (ranges.get(i).high() - own[i]) / direction[i];
        enters = Math.max(enters, Math.min(atLow, atHigh));
        leaves = Math.min(leaves, Math.max(atLow, atHigh));
      }
    }
    return new Line(own, direction, enters, leaves);
  }
}
