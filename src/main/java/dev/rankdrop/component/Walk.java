package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Takes one branch through its solution scheme. Linear steps are solved directly, nonlinear ones
 * are searched and may split the walk, and the first step that loses rank ends it in an embedding.
 */
final class Walk {
  /** With more nonlinear steps than this, each is solved once from the user's values. */
  private static final int MAX_SEARCHED_STEPS = 24;

  private final ComponentSearch search;
  private final Survey survey;
  private final Scheme scheme;
  private final boolean searches;
  private final boolean provisional;

  /**
   * Prepares a walk.
   *
   * @param provisional whether it is sure to end in an embedding
   */
  Walk(ComponentSearch search, Branch branch, boolean provisional) {
    this.provisional = provisional;
    this.search = search;
    survey = search.survey();
    scheme = new Scheme(branch.system(), survey);
    long nonlinear = scheme.steps().stream().filter(s -> s.kind() == Step.Kind.NONLINEAR).count();
    searches = branch.anchor().isEmpty() && nonlinear <= MAX_SEARCHED_STEPS;
    if (nonlinear > MAX_SEARCHED_STEPS) {
      survey
          .log()
          .addGap("there are too many nonlinear blocks, so one solution of each was followed");
    }
  }

  ComponentSearch search() {
    return search;
  }

  /** How many real points a search must give: those of a provisional walk serve for a rank only. */
  GlobalSearch.Points pointsNeeded() {
    return provisional ? GlobalSearch.Points.ONE_PER_COMPONENT : GlobalSearch.Points.ONE_PER_PIECE;
  }

  Scheme scheme() {
    return scheme;
  }

  List<Ending> start(Branch branch) {
    List<Map<Symbol, Double>> points = new ArrayList<>(List.of(survey.newPoint()));
    return from(0, branch, new Sample(List.of(), points, Map.of()));
  }

  /** The endings of the walk from a step on, for a sample that satisfies the steps before it. */
  List<Ending> from(int first, Branch branch, Sample sample) {
    for (Step step : scheme.steps().subList(first, scheme.steps().size())) {
      survey.settings().solving().monitor().checkpoint();
      Optional<List<Ending>> endings = take(step, branch, sample);
      if (endings.isPresent()) {
        return endings.get();
      }
    }
    if (provisional) { // The Jacobian was only nearly singular, so every piece needs its point.
      return new Walk(search, branch, false).start(branch);
    }
    return new Arrival(survey, scheme, branch).at(sample);
  }

  /** Extends the sample by one step, or ends the walk there. */
  private Optional<List<Ending>> take(Step step, Branch branch, Sample sample) {
    List<Symbol> drawn = Scheme.missing(step, sample.first());
    draw(step, branch, sample, drawn);
    if (step.kind() != Step.Kind.EXPLICIT) {
      Rank rank = genericRank(step, sample, false);
      if (!rank.isFull() || !rank.clear()) {
        return Optional.of(new Degeneracy(this, branch, step, sample).resolve(rank));
      }
    }
    Optional<List<Ending>> endings = searches ? split(step, branch, sample) : Optional.empty();
    if (endings.isPresent()) {
      return endings;
    }
    if (!lift(step, sample, drawn)) {
      String reason =
          "no real point could be computed on %s: the equations are too close to singular, or Newton's method found none"
              .formatted(Wording.equations(branch, step));
      return Optional.of(List.of(new Ending(branch, Status.UNDECIDED, reason, List.of(), false)));
    }
    if (step.kind() == Step.Kind.NONLINEAR) {
      Rank rank = genericRank(step, sample, true);
      if (!rank.isFull() || !rank.clear()) {
        return Optional.of(
            new Degeneracy(this, branch, step, sample).resolveOnSolutions(rank, Optional.empty()));
      }
    }
    return Optional.empty();
  }

  /** The endings over the solutions of a nonlinear step, if this walk may search for them. */
  Optional<List<Ending>> searchThrough(Step step, Branch branch, Sample sample) {
    return searches && step.kind() == Step.Kind.NONLINEAR
        ? new Split(this, branch, step, sample).nonlinear()
        : Optional.empty();
  }

  private Optional<List<Ending>> split(Step step, Branch branch, Sample sample) {
    if (step.kind() == Step.Kind.NONLINEAR) {
      return new Split(this, branch, step, sample).nonlinear();
    }
    RankDrop drop = RankDrop.of(this, branch, step, sample);
    if (sample.cores().size() >= MAX_SEARCHED_STEPS) {
      if (drop.possible()) {
        survey
            .log()
            .addGap("there are too many blocks whose Jacobian can be singular to search each");
      }
      return Optional.empty();
    }
    if (drop.possible()) {
      return new Split(this, branch, step, sample).linear(drop);
    }
    return provisional
        ? Optional.empty()
        : RankDrop.poles(this, branch, step, sample)
            .flatMap(poles -> new Split(this, branch, step, sample).across(poles));
  }

  /** Gives each point values for the step's new symbols, within the domain of its functions. */
  private void draw(Step step, Branch branch, Sample sample, List<Symbol> drawn) {
    for (int k = 0; k < sample.points().size(); k++) {
      Map<Symbol, Double> point = sample.points().get(k);
      for (Symbol symbol : drawn) {
        point.compute(symbol, (key, old) -> branch.anchor().get(key));
      }
      survey.sampler().fill(point, drawn, 0);
      for (int attempt = 1; attempt < Sampler.ATTEMPTS; attempt++) {
        if (step.rows().jacobianAt(point).isFinite()) {
          break;
        }
        point = scheme.complete(sample.searched(point), step.index(), attempt).orElse(point);
        sample.points().set(k, point);
        drawn.stream().filter(step.rows().unknowns()::contains).forEach(point::remove);
        survey.sampler().fill(point, drawn, attempt);
      }
    }
  }

  /** The highest rank at the sample's points, since one of them may be special by chance. */
  Rank genericRank(Step step, Sample sample, boolean solved) {
    Rank best = scheme.rankAt(step, sample.first(), solved);
    for (int k = 1; k < Math.min(3, sample.points().size()) && !best.isPlainlyFull(); k++) {
      Rank rank = scheme.rankAt(step, sample.points().get(k), solved);
      if (rank.clear() && (rank.value() > best.value() || !best.clear())) {
        best = rank;
        Collections.swap(sample.points(), 0, k);
      }
    }
    return best;
  }

  /** Solves the step at each point; one that cannot be extended is drawn anew, or dropped. */
  private boolean lift(Step step, Sample sample, List<Symbol> drawn) {
    List<Map<Symbol, Double>> lifted = new ArrayList<>();
    for (Map<Symbol, Double> point : sample.points()) {
      if (step.solve(point) || scheme.lift(step, point, drawn, 1)) {
        lifted.add(point);
      } else {
        scheme.complete(sample.searched(point), step.index() + 1, 0).ifPresent(lifted::add);
      }
    }
    if (!lifted.isEmpty() && lifted.size() < sample.points().size()) {
      survey
          .log()
          .addGap("a witness point could not be extended, so a real piece may lack its point");
    }
    sample.points().clear();
    sample.points().addAll(lifted);
    return !lifted.isEmpty();
  }
}
