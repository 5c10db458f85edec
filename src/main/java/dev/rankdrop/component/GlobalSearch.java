package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.homotopy.witness.Decomposition;
import dev.rankdrop.homotopy.witness.LostPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds all components of some equations, and real points on them, by homotopy continuation. */
final class GlobalSearch {
  /** The most paths that one homotopy of an analysis may have: a few seconds' work. */
  private static final long PATH_BUDGET = 20_000;

  /** The largest product of the equations' degrees. */
  private static final double MAX_TOTAL_DEGREE = 512;

  /** Where the distance may have more critical points than this, Newton's method stands in. */
  private static final double MAX_CRITICAL_POINTS = 1200;

  static final int MAX_UNKNOWNS = 40;

  /**
   * The outcome of a search.
   *
   * @param pieces the complex components, of which some may have no real point
   * @param sampled whether the real points come from Newton's method
   * @param obstacle why there was no search; empty if there was one
   */
  record Result(List<Piece> pieces, long failedPaths, boolean sampled, Optional<String> obstacle) {
    /** Whether every real piece is sure to have its point. */
    boolean complete() {
      return obstacle.isEmpty() && failedPaths == 0 && !sampled;
    }

    static Result prevented(String obstacle) {
      return new Result(List.of(), 0, false, Optional.of(obstacle));
    }
  }

  /** How many real points are wanted. Newton's method mostly finds one per component, at once. */
  enum Points {
    ONE_PER_COMPONENT,
    ONE_PER_PIECE
  }

  record Question(List<Expression> equations, Points wanted) {}

  private final Survey survey;
  private final TimeAllowance allowance;
  private final Map<Question, Result> results = new HashMap<>();
  private int searchCount;

  GlobalSearch(Survey survey) {
    this.survey = survey;
    allowance =
        new TimeAllowance(survey.settings().solving().monitor(), survey.settings().searchTime());
  }

  /** The components of the equations; branches that ask again get the same answer. */
  Result of(List<Expression> equations, Points wanted) {
    return results.computeIfAbsent(
        new Question(equations, wanted), unanswered -> around(equations, wanted, List.of()));
  }

  /** The same, given a point on each real piece of some of the components. */
  Result around(List<Expression> equations, Points wanted, List<Map<Symbol, Double>> known) {
    String tooLarge = "are too many or of too high a degree for a global search";
    if (equations.size() > MAX_UNKNOWNS) {
      return Result.prevented(tooLarge);
    }
    Substitution now =
        new Substitution(Map.of(survey.timeSymbol(), Constant.ofDouble(survey.time())));
    Optional<Polynomialization> form = Polynomialization.of(now.apply(equations));
    if (form.isEmpty()) {
      return Result.prevented("are not polynomial");
    }
    PolynomialSystem system = form.get().system();
    SearchCost cost = SearchCost.of(system);
    if (system.unknowns().size() > MAX_UNKNOWNS || cost.components() > MAX_TOTAL_DEGREE) {
      return Result.prevented(tooLarge);
    }
    try {
      // With one seed, like bodies would get the same points, where forces between them have poles.
      SolveOptions solving = survey.settings().solving();
      SolveOptions options =
          solving
              .withSeed(solving.seed() + searchCount++)
              .withPathLimit(PATH_BUDGET)
              .withMonitor(allowance);
      Question question = new Question(equations, wanted);
      boolean affordable = cost.realPoints() <= MAX_CRITICAL_POINTS;
      return allowance
          .run(() -> Decomposition.of(system, options))
          .map(
              found ->
                  new Harvest(survey, allowance, form.get(), found, question, affordable)
                      .gather(known))
          .orElse(Result.prevented("took the homotopy longer than the search time allows"));
    } catch (PathLimitException limit) {
      return Result.prevented(tooLarge);
    } catch (LostPathException lost) {

      return Result.prevented("lost homotopy paths");
    }
  }
}
