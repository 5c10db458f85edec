package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.HigherDerivatives;
import dev.rankdrop.verdict.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The end of a walk on which every step had full rank. Its points are checked against the model as
 * written, since embedding and deflation bring spurious solutions, and then moved to the start.
 */
final class Arrival {
  /** The largest residual of the model's equations, relative to their terms, at a true solution. */
  private static final double CONSISTENT = 1e-9;

  private final Survey survey;
  private final Scheme scheme;
  private final Branch branch;
  private final HigherDerivatives higher;
  private final Set<Symbol> wanted;

  Arrival(Survey survey, Scheme scheme, Branch branch) {
    this.survey = survey;
    this.scheme = scheme;
    this.branch = branch;
    higher = new HigherDerivatives(branch.system(), survey.scales());
    wanted = new HashSet<>(survey.written().coordinates());
    branch.regions().forEach(region -> wanted.addAll(region.symbols()));
    wanted.addAll(Graph.symbols(branch.pivots()));
  }

  List<Ending> at(Sample sample) {
    List<Symbol> coordinates = branch.system().coordinates();
    for (Map<Symbol, Double> point : sample.points()) {
      survey.sampler().fill(point, coordinates, 0);
      higher.addTo(point, wanted);
    }
    List<Map<Symbol, Double>> points = consistent(sample.points());
    Map<Symbol, Double> first = points.isEmpty() ? sample.first() : points.get(0);
    if (branch.rejects(first)) {
      return List.of();
    }
    if (points.isEmpty()) {
      return survey.pivotVanishes(branch, first)
          ? end(Status.SINGULAR, "all that is left lies where a pivot vanishes", sample, true)
          : end(Status.UNDECIDED, "the points found do not satisfy the model", sample, false);
    }
    if (points.size() < sample.points().size()) {
      survey
          .log()
          .addGap("a witness point was not accurate enough, so a real piece may lack its point");
    }
    if (branch.redundancy().isPresent()) {
      return end(Status.UNDERDETERMINED, branch.redundancy().get(), sample, false);
    }
    String reason =
        branch.steps().isEmpty()
            ? "the system Jacobian has full rank"
            : "embedding restores full rank";
    List<Map<Symbol, Double>> started = points.stream().flatMap(p -> atStart(p).stream()).toList();
    return List.of(new Ending(withRounded(sample), Status.REGULAR, reason, points, started, false));
  }

  /** Moves a copy of a point to the start time; nothing if the component is not regular there. */
  private Optional<Map<Symbol, Double>> atStart(Map<Symbol, Double> point) {
    return new TimeTravel(survey, scheme)
        .toStart(point)
        .filter(moved -> higher.addTo(moved, wanted))
        .filter(moved -> !consistent(List.of(moved)).isEmpty());
  }

  private List<Ending> end(Status status, String reason, Sample sample, boolean doubtful) {
    return List.of(new Ending(branch, status, reason, sample.points(), doubtful));
  }

  private List<Map<Symbol, Double>> consistent(List<Map<Symbol, Double>> points) {
    // A user's tolerance makes a nearby model degenerate, and the points are those of that model.
    double allowed = Math.max(CONSISTENT, 100 * survey.settings().rankTest().tolerance());
    return points.stream().filter(point -> survey.residualOfModel(point) < allowed).toList();
  }

  private Branch withRounded(Sample sample) {
    if (sample.rounded().isEmpty()) {
      return branch;
    }
    Branch exchanged = branch.exchanging(sample.rounded(), branch.steps().isEmpty());
    return exchanged.system().coordinates().equals(branch.system().coordinates())
            && exchanged.system().dof() == branch.system().dof()
        ? exchanged
        : branch;
  }
}
