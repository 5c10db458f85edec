package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the degenerate values and intervals in the range of one parameter. */
final class RangeSearch {
  private final Family family;
  private final LineSearch search;
  private final Line line;
  private final Set<Condition> solved = new HashSet<>();
  private List<Candidate> candidates = new ArrayList<>();

  RangeSearch(Family family) {
    this.family = family;
    search = new LineSearch(family);
    line = Line.along(family.ranges(), 0, 0);
  }

  Locus run() {
    if (line.includes(0) && hasRoots()) {
      candidates.add(Candidate.ZERO);
    }
    // A stretch may hold a degenerate component that no sample had, and that brings new conditions.
    while (solveNewConditions()) {
      search.conditions().cover(stretches().stream().map(Locus.Interval::inside).toList());
    }
    List<Locus.Value> values = new ArrayList<>();
    for (LineSearch.Finding finding : search.confirm(candidates, line)) {
      Candidate candidate = finding.candidate();
      values.add(
          new Locus.Value(
              candidate.position(),
              candidate.exact(),
              finding.behaviour(),
              search.beside(candidates, candidates.indexOf(candidate), line)));
    }
    return new Locus(
        family.ranges().get(0),
        family.ownValues()[0],
        values,
        intervals(),
        family.log().coverage());
  }

  private boolean hasRoots() {
    return Graph.nodes(family.generic().system().residuals()).stream()
        .anyMatch(
            node ->
                node instanceof Operation operation
                    && (operation.operator() == Operator.SQRT
                        || operation.operator() == Operator.POWER));
  }

  private boolean solveNewConditions() {
    List<Condition> fresh =
        Stream.concat(
                search.conditions().all().stream(), search.conditions().singularPoints().stream())
            .filter(condition -> !solved.contains(condition))
            .toList();
    solved.addAll(fresh);
    fresh.forEach(condition -> candidates.addAll(search.solve(condition, line)));
    candidates = LineSearch.distinct(candidates);
    return !fresh.isEmpty();
  }

  /** The stretches between the candidates, on each of which the model behaves alike. */
  private List<Locus.Interval> stretches() {
    List<Locus.Interval> stretches = new ArrayList<>();
    for (int k = 0; k <= candidates.size(); k++) {
      double from = k > 0 ? candidates.get(k - 1).position() : line.low();
      double to = k < candidates.size() ? candidates.get(k).position() : line.high();
      search
          .between(from, to, line)
          .ifPresent(inside -> stretches.add(new Locus.Interval(from, to, inside)));
    }
    return stretches;
  }

  private List<Locus.Interval> intervals() {
    List<Locus.Interval> intervals = new ArrayList<>();
    for (Locus.Interval stretch : stretches()) {
      checkUniform(stretch);
      if (!stretch.inside().hasSingularSet()) {
        continue;
      }
      int last = intervals.size() - 1;
      if (last >= 0 && intervals.get(last).to() == stretch.from()) {
        intervals.set(
            last, new Locus.Interval(intervals.get(last).from(), stretch.to(), stretch.inside()));
      } else {
        intervals.add(stretch);
      }
    }
    return intervals;
  }

  private void checkUniform(Locus.Interval stretch) {
    for (Behaviour sample : search.samples()) {
      double value = sample.values()[0];
      if (value > stretch.from()
          && value < stretch.to()
          && sample.hasSingularSet() != stretch.inside().hasSingularSet()) {
        family.log().addGap("an interval has an end that was not found, near " + value);
      }
    }
  }
}
