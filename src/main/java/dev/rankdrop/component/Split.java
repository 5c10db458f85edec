package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Searches a step, together with the steps behind it, and goes on with each real component. */
final class Split {
  /** Stands for one over a determinant; no model can have its name. */
  private static final Symbol RECIPROCAL = Symbol.named("\0reciprocal");

  /** The most equations on which Newton's method is run from many starts. */
  private static final int MAX_MULTISTART_SIZE = 60;

  private final ComponentSearch search;
  private final Survey survey;
  private final Walk walk;
  private final Branch branch;
  private final Step step;
  private final Sample before;
  private final Core core;
  private final List<Expression> equations;

  Split(Walk walk, Branch branch, Step step, Sample before) {
    this.walk = walk;
    this.branch = branch;
    this.step = step;
    this.before = before;
    search = walk.search();
    survey = search.survey();
    core = new Core(step.rows().symbols(), walk.scheme(), survey, before);
    equations = core.equations();
  }

  /** The endings over a nonlinear step; nothing if the walk must solve it where it stands. */
  Optional<List<Ending>> nonlinear() {
    GlobalSearch.Result result = search.global().of(equations, walk.pointsNeeded());
    if (result.obstacle().isEmpty()) {
      return Optional.of(follow(result));
    }
    boolean small = step.positions().length <= MAX_MULTISTART_SIZE;
    survey
        .log()
        .addGap(
            "Newton's method from %s was used on %s, as the equations %s"
                .formatted(
                    small ? "many starts" : "one start",
                    Wording.equations(branch, step),
                    result.obstacle().get()));
    return small ? Optional.of(follow(localPieces(), false)) : Optional.empty();
  }

  /** The same over a linear step whose matrix may lose rank. */
  Optional<List<Ending>> linear(RankDrop drop) {
    Optional<Sample> main = drop.determinant().flatMap(this::betweenPoles);
    GlobalSearch.Result result =
        search
            .global()
            .around(equations, walk.pointsNeeded(), main.map(Sample::points).orElse(List.of()));
    if (result.obstacle().isEmpty()) {
      return Optional.of(follow(result));
    }
    survey
        .log()
        .addGap(
            "the set where the Jacobian of %s is singular was not searched, as the equations %s"
                .formatted(Wording.equations(branch, step), result.obstacle().get()));
    return main.map(sample -> walk.from(step.index() + 1, branch, sample));
  }

  /**
   * A point on each piece of the main component; the determinant has far fewer symbols than the
   * step.
   */
  private Optional<Sample> betweenPoles(Expression determinant) {
    Core base = new Core(Graph.symbols(determinant), walk.scheme(), survey, before);
    List<Expression> cut = new ArrayList<>(base.equations());
    cut.add(determinant.times(RECIPROCAL).minus(Constant.ONE));
    GlobalSearch.Result result = search.global().of(cut, walk.pointsNeeded());
    List<Map<Symbol, Double>> points =
        result.pieces().stream()
            .flatMap(piece -> piece.points().stream())
            .filter(point -> !branch.rejects(point))
            .toList();
    return Optional.of(points)
        .filter(found -> result.complete() && !found.isEmpty())
        .map(found -> base.sample(found, step))
        .filter(sample -> !sample.points().isEmpty());
  }

  private List<Ending> follow(GlobalSearch.Result result) {
    survey.log().addFailedPaths(result.failedPaths());
    if (result.sampled()) {
      survey
          .log()
          .addGap(
              "the components of %s are known, but their real points were found by Newton's method"
                  .formatted(Wording.equations(branch, step)));
    }
    return follow(result.pieces(), result.complete());
  }

  /**
   * The steps before are one component, so their values are kept unless that leaves no solution.
   */
  private List<Piece> localPieces() {
    Map<Symbol, Double> base = survey.newPoint();
    Graph.symbols(earlierEquations())
        .forEach(symbol -> base.put(symbol, before.first().get(symbol)));
    List<Piece> pieces =
        new LocalSearch(step.rows().equations(), base, survey).pieces(this::solveStep);
    return pieces.isEmpty() && core.steps().size() > 1 && equations.size() <= MAX_MULTISTART_SIZE
        ? new LocalSearch(equations, survey.newPoint(), survey).pieces(this::solveStep)
        : pieces;
  }

  /** An unknown of the step need not occur in its equations, and so may have no value yet. */
  private boolean solveStep(Map<Symbol, Double> point) {
    survey.sampler().fill(point, step.rows().unknowns(), 0);
    return step.solve(point);
  }

  private List<Expression> earlierEquations() {
    return Scheme.equationsOf(core.steps().subList(0, core.steps().size() - 1));
  }

  private List<Ending> follow(List<Piece> pieces, boolean complete) {
    boolean ofModelConstraints =
        !branch.own().varies(branch.pivots())
            && Arrays.stream(step.positions())
                .noneMatch(row -> branch.isHidden(row) || branch.isInterpolated(row))
            && (step.stage() < 0
                || Arrays.stream(step.positions()).allMatch(row -> survey.written().c(row) > 0));
    List<Ending> endings = new ArrayList<>();
    for (Piece piece : pieces) {
      List<Ending> over = follow(piece, pieces.size() > 1);
      endings.addAll(ofModelConstraints && !over.isEmpty() ? listed(over) : over);
    }
    smallerRealSet(pieces).ifPresent(endings::add);
    if (endings.isEmpty() && !ofModelConstraints) {
      String names = Wording.equations(branch, step);
      endings.add(
          complete
              ? ending(Status.NO_SOLUTION, "no real point satisfies " + names, before.points())
              : ending(Status.UNDECIDED, "no real point was found on " + names, before.points()));
    }
    return Ending.settle(endings);
  }

  private static List<Ending> listed(List<Ending> endings) {
    boolean atCrossing = endings.stream().allMatch(e -> e.status() == Status.SINGULAR);
    return atCrossing ? endings : Ending.list(endings);
  }

  private Ending ending(Status status, String reason, List<Map<Symbol, Double>> points) {
    return new Ending(branch, status, reason, points, true);
  }

  /** The real points that are singular on their own component and lie on no larger real set. */
  private Optional<Ending> smallerRealSet(List<Piece> pieces) {
    List<Region> larger =
        pieces.stream()
            .filter(p -> !p.points().isEmpty())
            .flatMap(p -> p.region().stream())
            .toList();
    List<Map<Symbol, Double>> points =
        pieces.stream()
            .filter(piece -> piece.points().isEmpty())
            .flatMap(piece -> piece.singularPoints().stream())
            .filter(point -> larger.stream().allMatch(region -> region.rejects(point)))
            .filter(point -> !branch.rejects(point))
            .toList();
    String reason =
        "the only real points of %s here are singular".formatted(Wording.equations(branch, step));
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Ending(branch, Status.SINGULAR, reason, points, !branch.steps().isEmpty()));
  }

  private List<Ending> follow(Piece piece, boolean hasSiblings) {
    if (piece.points().isEmpty() || branch.rejects(piece.points().get(0))) {
      return List.of();
    }
    Sample sample = core.sample(piece.points(), step);
    if (sample.points().isEmpty()) {
      String reason =
          "no point of " + Wording.equations(branch, step) + " fits the other equations";
      return List.of(new Ending(branch, Status.UNDECIDED, reason, piece.points(), false));
    }
    if (liesInSingularPoints(sample.first())) {
      String reason = "all that is left lies at singular points of the constraints";
      return List.of(ending(Status.SINGULAR, reason, sample.points()));
    }
    Branch confined =
        piece.region().isPresent()
            ? branch.within(piece.region().get())
            : branch.anchoredAt(sample.first());
    if (hasSiblings || !piece.reduced()) {
      OwnEquations own = new OwnEquations(survey, branch.system(), step, equations, sample.first());
      Map<Integer, Expression> exchange =
          Arrays.stream(step.undifferentiated()).anyMatch(branch::isInterpolated)
              ? Map.of()
              : own.from(piece.ownEquations().get());
      if (!exchange.isEmpty() && own.isExact(exchange)) {
        Branch named = confined.named(exchange.values()).interpolating(exchange.keySet());
        return search.resolve(named.exchanging(exchange, holdsInModel()));
      }
      Map<Integer, Expression> deflation =
          piece.reduced() ? Map.of() : own.deflate(piece.region().isPresent());
      if (!deflation.isEmpty()) {
        return search.resolve(confined.exchanging(deflation, holdsInModel()));
      }
      confined = confined.named(exchange.values());
      sample = sample.withRounded(exchange);
    }
    return goOn(hasSiblings || piece.region().isEmpty() ? confined : branch, confined, sample);
  }

  /** Embeds at the first step of the core that has lost rank, or else walks on. */
  private List<Ending> goOn(Branch regular, Branch confined, Sample sample) {
    for (Step taken : core.steps()) {
      if (taken.kind() != Step.Kind.EXPLICIT) {
        Rank rank = walk.genericRank(taken, sample, true);
        if (!rank.isFull() || !rank.clear()) {
          return new Degeneracy(walk, confined, taken, sample)
              .resolveOnSolutions(rank, Optional.of(before.first()));
        }
      }
    }
    return walk.from(step.index() + 1, regular, sample);
  }

  private boolean holdsInModel() {
    return core.steps().stream()
        .flatMapToInt(s -> Arrays.stream(s.positions()))
        .noneMatch(branch::isHidden);
  }

  /**
   * Prolonging over a crossing makes a false component, in which the earlier steps are singular.
   */
  private boolean liesInSingularPoints(Map<Symbol, Double> point) {
    List<Expression> earlier = earlierEquations();
    return !earlier.isEmpty() && !Ranks.of(survey.linearize(earlier).jacobianAt(point)).isFull();
  }

  /**
   * The endings over a step that has no other component, but whose poles may cut the one it has.
   */
  Optional<List<Ending>> across(Expression poles) {
    return betweenPoles(poles).map(sample -> walk.from(step.index() + 1, branch, sample));
  }
}
