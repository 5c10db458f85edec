package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.PrecisePoint;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.regularize.Determinant;
import dev.rankdrop.regularize.Embedding;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RationalForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Exchanges a step's equations for ones that hold on a single component and count it once. A
 * trajectory can then pass a crossing, and Newton's method converges fast.
 */
final class OwnEquations {
  /** How far a point is moved in time, as a share of the way from the start to the generic time. */
  private static final double TIME_SHIFT = 0.5;

  private final Survey survey;
  private final Prolongation system;
  private final Step step;
  private final Map<Symbol, Double> point;
  private final List<Expression> replaceable = new ArrayList<>();
  private final List<Expression> fixed;
  private final List<Symbol> unknowns;

  /**
   * Prepares the exchange.
   *
   * @param core the equations of the step and of those behind it
   * @param point a generic point of the component
   */
  OwnEquations(
      Survey survey,
      Prolongation system,
      Step step,
      List<Expression> core,
      Map<Symbol, Double> point) {
    this.survey = survey;
    this.system = system;
    this.step = step;
    this.point = point;
    Arrays.stream(step.undifferentiated()).forEach(i -> replaceable.add(system.derivative(i, 0)));
    fixed = new ArrayList<>(core);
    replaceable.forEach(fixed::remove);
    unknowns = survey.unknownsOf(core);
  }

  /** The exchange that prefers the given equations; empty if they do not help or hold only now. */
  Map<Integer, Expression> from(List<Expression> candidates) {
    List<Expression> simplestFirst =
        candidates.stream()
            .filter(candidate -> step.kind() != Step.Kind.LINEAR || keepsCoefficients(candidate))
            .sorted(
                Comparator.comparing((Expression candidate) -> !isLinear(candidate))
                    .thenComparingInt(candidate -> Graph.nodes(List.of(candidate)).size()))
            .toList();
    Map<Integer, Expression> exchange = select(simplestFirst, replaceable);
    return holdsLater(exchange) ? exchange : Map.of();
  }

  /** Other coefficients would bring a linear step components or poles that it did not have. */
  private boolean keepsCoefficients(Expression equation) {
    List<Symbol> own = step.rows().unknowns();
    return step.rows()
        .jacobianSymbols()
        .containsAll(survey.unknownsOf(SparseJacobian.gradient(equation, own::contains).values()));
  }

  private boolean isLinear(Expression equation) {
    return Embedding.isLinear(equation, step.rows().unknowns());
  }

  /** Whether the exchanged equations follow from the new ones exactly, and not just to rounding. */
  boolean isExact(Map<Integer, Expression> exchange) {
    return PrecisePoint.on(after(exchange), point, survey.scales())
        .map(precise -> precise.satisfies(replaceable))
        .orElse(false);
  }

  /**
   * Lowers the multiplicity: a dependent equation gives way to a minor of the Jacobian, which
   * vanishes on the component to a lower order (Hauenstein and Wampler, "Isosingular Sets and
   * Deflation").
   *
   * @param multiple whether the component is known to be multiple; if not, only a minor that raises
   *     the rank is taken, since that proves it
   */
  Map<Integer, Expression> deflate(boolean multiple) {
    List<Expression> basis = independent(fixed, replaceable);
    List<Symbol> columns = new ArrayList<>();
    for (Symbol unknown : unknowns) {
      columns.add(unknown);
      if (rank(basis, columns) < columns.size()) {
        columns.remove(unknown);
      }
    }
    Map<Integer, Expression> fallback = Map.of();
    for (int k = replaceable.size() - 1; k >= 0; k--) {
      if (basis.contains(replaceable.get(k))) {
        continue;
      }
      for (Expression minor : minors(joined(basis, replaceable.get(k)), columns)) {
        Map<Integer, Expression> exchange = Map.of(step.undifferentiated()[k], minor);
        if (rank(joined(basis, minor), unknowns) > basis.size()) {
          return exchange;
        }
        fallback = multiple && fallback.isEmpty() ? exchange : fallback;
      }
    }
    return fallback;
  }

  private List<Expression> minors(List<Expression> rows, List<Symbol> pivotColumns) {
    List<Expression> minors = new ArrayList<>();
    for (Symbol unknown : unknowns) {
      if (!pivotColumns.contains(unknown)) {
        SparseJacobian jacobian = SparseJacobian.of(rows, joined(pivotColumns, unknown));
        Determinant.of(jacobian)
            .filter(form -> !form.numerator().isZero())
            .ifPresent(form -> minors.add(RationalForm.equation(form.numerator())));
      }
    }
    return minors;
  }

  private Map<Integer, Expression> select(List<Expression> preferred, List<Expression> others) {
    List<Expression> chosen = independent(independent(fixed, preferred), others);
    List<Expression> fresh = new ArrayList<>(chosen.subList(fixed.size(), chosen.size()));
    if (fresh.size() > replaceable.size()) {
      return Map.of();
    }
    fresh.removeAll(replaceable);
    Map<Integer, Expression> exchange = new TreeMap<>();
    for (int k = 0; k < replaceable.size() && exchange.size() < fresh.size(); k++) {
      if (!chosen.contains(replaceable.get(k))) {
        exchange.put(step.undifferentiated()[k], fresh.get(exchange.size()));
      }
    }
    return exchange;
  }

  /** The kept equations, and then each candidate that raises their rank at the point. */
  private List<Expression> independent(List<Expression> kept, List<Expression> candidates) {
    List<Expression> chosen = new ArrayList<>(kept);
    for (Expression candidate : candidates) {
      if (rank(joined(chosen, candidate), unknowns) > chosen.size()) {
        chosen.add(candidate);
      }
    }
    return chosen;
  }

  /** A rank that an inexact point on a multiple component cannot inflate. */
  private int rank(List<Expression> rows, List<Symbol> columns) {
    return Ranks.of(new Linearization(rows, columns, survey.scales()).jacobianAt(point))
        .plainValue();
  }

  /** Interpolation saw one time only, so the exchange is tried at another. */
  private boolean holdsLater(Map<Integer, Expression> exchange) {
    Map<Symbol, Double> later = new HashMap<>(point);
    double start = survey.settings().hints().time();
    later.put(survey.timeSymbol(), survey.time() + TIME_SHIFT * (survey.time() - start));
    return new Projection(survey.linearize(after(exchange))).apply(later)
        && new Evaluator(replaceable, survey.scales()).at(later).relative() < Projection.SOLVED;
  }

  private List<Expression> after(Map<Integer, Expression> exchange) {
    List<Expression> equations = new ArrayList<>(fixed);
    for (int row : step.undifferentiated()) {
      equations.add(exchange.getOrDefault(row, system.derivative(row, 0)));
    }
    return equations;
  }

  private static <T> List<T> joined(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
