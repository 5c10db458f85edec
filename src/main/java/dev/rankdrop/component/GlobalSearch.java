package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.homotopy.witness.Decomposition;
import dev.rankdrop.homotopy.witness.IrreducibleComponent;
import dev.rankdrop.homotopy.witness.LostPathException;
import dev.rankdrop.homotopy.witness.RealPoints;
import dev.rankdrop.rank.Projection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds all components of some equations, and real points on them, by homotopy continuation. */
final class GlobalSearch {
  /** The most paths that one homotopy of an analysis may have: a few seconds' work. */
  private static final long PATH_BUDGET = 20_000;

  /** The largest product of the equations' degrees. */
  private static final double MAX_TOTAL_DEGREE = 512;

  /** Where the distance may have more critical points than this, Newton's method stands in. */
  private static final double MAX_CRITICAL_POINTS = 1200;

  /** How many of its points a component then keeps. */
  private static final int MAX_SAMPLES = 6;

  private static final int MAX_UNKNOWNS = 40;

  /**
   * The outcome of a search.
   *
   * @param pieces the complex components, of which some may have no real point
   * @param complete whether every real piece is sure to have its point
   * @param sampled whether the real points come from Newton's method
   * @param obstacle why there was no search; empty if there was one
   */
  record Result(List<Piece> pieces, boolean complete, boolean sampled, Optional<String> obstacle) {
    static Result prevented(String obstacle) {
      return new Result(List.of(), false, false, Optional.of(obstacle));
    }
  }

  /** How many real points are wanted. Newton's method mostly finds one per component, at once. */
  enum Points {
    ONE_PER_COMPONENT,
    ONE_PER_PIECE
  }

  private record Question(List<Expression> equations, Points wanted) {}

  private final Survey survey;
  private final Map<List<Expression>, List<Map<Symbol, Double>>> samples = new HashMap<>();
  private final Map<Question, Result> results = new HashMap<>();

  GlobalSearch(Survey survey) {
    this.survey = survey;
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
      return decompose(
          form.get(),
          new Question(equations, wanted),
          known,
          cost.realPoints() > MAX_CRITICAL_POINTS);
    } catch (PathLimitException limit) {
      return Result.prevented(tooLarge);
    } catch (LostPathException lost) {
      survey.addFailedPaths(1);
      return Result.prevented("defeated the homotopy");
    }
  }

  private Result decompose(
      Polynomialization form, Question question, List<Map<Symbol, Double>> known, boolean costly) {
    SolveOptions options = survey.settings().solving().withPathLimit(PATH_BUDGET);
    Decomposition decomposition = Decomposition.of(form.system(), options);
    List<IrreducibleComponent> components = decomposition.components();
    Projection polish = new Projection(survey.linearize(question.equations()));
    long failedPaths = decomposition.failedPaths();
    boolean sampled = false;
    List<Piece> pieces = new ArrayList<>();
    for (IrreducibleComponent component : components) {
      Region region = new Region(form.originals(), point -> contains(component, form, point));
      Predicate<Map<Symbol, Double>> belongs = components.size() == 1 ? any -> true : region.test();
      List<Map<Symbol, Double>> smooth = known.stream().filter(belongs).toList();
      List<Map<Symbol, Double>> singular = List.of();
      boolean few = question.wanted() == Points.ONE_PER_COMPONENT;
      boolean cheap = !costly || component.degree() == 1;
      if (smooth.isEmpty() && component.degree() > 1 && (costly || few) && component.isReduced()) {
        smooth = samples(question.equations()).stream().filter(belongs).limit(MAX_SAMPLES).toList();
        sampled |= costly && (!few || smooth.isEmpty());
      }
      if (smooth.isEmpty() && (cheap || !component.isReduced())) {
        RealPoints real = component.realPoints();
        failedPaths += real.failedPaths();
        smooth = pointsOf(real, false, form);
        singular = pointsOf(real, true, form);
      }
      if (component.isReduced()) {
        smooth.forEach(polish::apply);
      }
      pieces.add(
          new Piece(
              smooth,
              singular,
              Optional.of(region),
              component.isReduced(),
              () -> ownEquations(component, decomposition, form)));
    }
    survey.addFailedPaths(failedPaths);
    return new Result(pieces, failedPaths == 0 && !sampled, sampled, Optional.empty());
  }

  /** Smooth points by Newton's method. */
  private List<Map<Symbol, Double>> samples(List<Expression> equations) {
    return samples.computeIfAbsent(
        equations, all -> new LocalSearch(all, survey.newPoint(), survey).smoothPoints());
  }

  private List<Map<Symbol, Double>> pointsOf(
      RealPoints real, boolean singular, Polynomialization form) {
    List<Map<Symbol, Double>> points =
        real.points().stream()
            .filter(point -> point.singular() == singular)
            .flatMap(point -> form.pointAt(point.coordinates()).stream())
            .toList();
    points.forEach(point -> point.putAll(survey.newPoint()));
    return points;
  }

  private boolean contains(
      IrreducibleComponent component, Polynomialization form, Map<Symbol, Double> point) {
    try {
      return component.contains(form.coordinatesOf(point));
    } catch (LostPathException lost) {
      survey.addFailedPaths(1);
      return true;
    }
  }

  private static List<Expression> ownEquations(
      IrreducibleComponent component, Decomposition all, Polynomialization form) {
    List<IrreducibleComponent> others = new ArrayList<>(all.components());
    others.remove(component);
    Predicate<Expression> telling =
        equation -> !component.isReduced() || others.stream().anyMatch(o -> !o.satisfies(equation));
    try {
      return component.equations().stream()
          .filter(telling)
          .filter(equation -> !Graph.nodes(List.of(equation)).contains(Operation.IMAGINARY_UNIT))
          .map(form::restore)
          .toList();
    } catch (LostPathException lost) {
      return List.of(); // They are a convenience; the search goes on with the model's equations.
    }
  }
}
