package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.witness.Decomposition;
import dev.rankdrop.homotopy.witness.IrreducibleComponent;
import dev.rankdrop.homotopy.witness.LostPathException;
import dev.rankdrop.homotopy.witness.RealPoints;
import dev.rankdrop.rank.Projection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the components of one decomposition into pieces with real points. */
final class Harvest {
  /** How many points a component keeps when Newton's method finds them. */
  private static final int MAX_SAMPLES = 6;

  private final Survey survey;
  private final TimeAllowance allowance;
  private final Polynomialization form;
  private final Decomposition decomposition;
  private final List<Expression> equations;
  private final boolean onePointWillDo;
  private final boolean affordable;
  private @Nullable List<Map<Symbol, Double>> samples;
  private long failedPaths;
  private boolean sampled;

  /**
   * Prepares the harvest.
   *
   * @param affordable whether all critical points of the distance may be computed
   */
  Harvest(
      Survey survey,
      TimeAllowance allowance,
      Polynomialization form,
      Decomposition decomposition,
      GlobalSearch.Question question,
      boolean affordable) {
    this.survey = survey;
    this.allowance = allowance;
    this.form = form;
    this.decomposition = decomposition;
    this.affordable = affordable;
    equations = question.equations();
    onePointWillDo = question.wanted() == GlobalSearch.Points.ONE_PER_COMPONENT;
    failedPaths = decomposition.failedPaths();
  }

  /** All the pieces, given a point on each real piece of some of them. */
  GlobalSearch.Result gather(List<Map<Symbol, Double>> known) {
    List<Piece> pieces = decomposition.components().stream().map(c -> piece(c, known)).toList();

    return new GlobalSearch.Result(pieces, failedPaths, sampled, Optional.empty());
  }

  private Piece piece(IrreducibleComponent component, List<Map<Symbol, Double>> known) {
    List<Map<Symbol, Double>> smooth = on(component, known);
    List<Map<Symbol, Double>> singular = List.of();
    boolean curved = component.degree() > 1 && component.isReduced();
    if (smooth.isEmpty() && onePointWillDo && curved) {
      smooth = byNewton(component);
    }
    if (smooth.isEmpty()) {
      Optional<RealPoints> real =
          affordable || !curved ? allowance.run(component::realPoints) : Optional.empty();
      sampled |= real.isEmpty();
      failedPaths += real.map(RealPoints::failedPaths).orElse(0L);
      smooth = real.isEmpty() ? byNewton(component) : pointsOf(real.get(), false);
      singular = real.isEmpty() ? singular : pointsOf(real.get(), true);
    }
    if (component.isReduced()) {
      smooth.forEach(new Projection(survey.linearize(equations))::apply);
    }
    Region region = new Region(form.originals(), recognising(component, smooth));
    return new Piece(
        smooth,
        singular,
        Optional.of(region),
        component.isReduced(),
        () -> ownEquations(component));
  }

  /** The common starts may all miss a component; its own complex points then serve as starts. */
  private List<Map<Symbol, Double>> byNewton(IrreducibleComponent component) {
    List<Map<Symbol, Double>> found = on(component, samples());
    try {
      return found.isEmpty()
          ? pointsOf(new RealPoints(component.quickRealPoint().stream().toList(), 0), false)
          : found;
    } catch (LostPathException lost) {
      failedPaths++;
      return found;
    }
  }

  private List<Map<Symbol, Double>> on(
      IrreducibleComponent component, List<Map<Symbol, Double>> solutions) {
    boolean alone = decomposition.components().size() == 1;
    long limit = solutions.equals(samples) ? MAX_SAMPLES : solutions.size();
    return solutions.stream()
        .filter(point -> alone || contains(component, point))
        .limit(limit)
        .toList();
  }

  private List<Map<Symbol, Double>> samples() {
    if (samples == null) {
      samples = new LocalSearch(equations, survey.newPoint(), survey).smoothPoints();
    }
    return samples;
  }

  private List<Map<Symbol, Double>> pointsOf(RealPoints real, boolean singular) {
    List<Map<Symbol, Double>> points =
        real.points().stream()
            .filter(point -> point.singular() == singular)
            .flatMap(point -> form.pointAt(point.coordinates()).stream())
            .toList();
    points.forEach(point -> point.putAll(survey.newPoint()));
    return points;
  }

  /** A membership test that fails the component's own point must not rule anything out. */
  private Predicate<Map<Symbol, Double>> recognising(
      IrreducibleComponent component, List<Map<Symbol, Double>> own) {
    return point -> {
      if (contains(component, point)) {
        return true;
      }
      boolean reliable = own.isEmpty() || contains(component, own.get(0));
      if (!reliable) {
        survey.log().addGap("a component is too ill-conditioned to tell its points from others");
      }
      return !reliable;
    };
  }

  private boolean contains(IrreducibleComponent component, Map<Symbol, Double> point) {
    try {
      return component.contains(form.coordinatesOf(point));
    } catch (LostPathException lost) {
      survey.log().addFailedPaths(1);
      return true;
    }
  }

  /** Those of a component's equations that tell it from another, or that count it once. */
  private List<Expression> ownEquations(IrreducibleComponent component) {
    Predicate<Expression> telling =
        equation ->
            !component.isReduced()
                || decomposition.components().stream()
                    .anyMatch(other -> !other.satisfies(equation));
    try {
      return allowance.run(component::equations).orElse(List.of()).stream()
          .filter(telling)
          .filter(equation -> !Graph.nodes(List.of(equation)).contains(Operation.IMAGINARY_UNIT))
          .map(form::restore)
          .toList();
    } catch (LostPathException lost) {
      return List.of(); // They are a convenience; the search goes on with the model's equations.
    }
  }
}
