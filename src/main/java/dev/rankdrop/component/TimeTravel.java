package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.PrecisePoint;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.verdict.Rank;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Continues a consistent point from the generic time to the start, without changing its root. */
final class TimeTravel {
  /** The first step, and the smallest, as shares of the whole way. */
  private static final double FIRST_STEP = 0.25;

  private static final double SMALLEST_STEP = 1e-5;
  private static final int MAX_STEPS = 200;

  /** A nonlinear step's unknowns may end this share of their sizes from the prediction. */
  private static final double MAX_MOVE = 0.1;

  /** A margin that has shrunk to this share on the way is taken to vanish at the start. */
  private static final double COLLAPSE = 1e-3;

  private final Survey survey;
  private final Scheme scheme;
  private final List<Symbol> nonlinearUnknowns;

  TimeTravel(Survey survey, Scheme scheme) {
    this.survey = survey;
    this.scheme = scheme;
    nonlinearUnknowns =
        scheme.steps().stream()
            .filter(step -> step.kind() == Step.Kind.NONLINEAR)
            .flatMap(
                step ->
                    step.rows().unknowns().stream()
                        .filter(Set.copyOf(step.rows().jacobianSymbols())::contains))
            .toList();
  }

  /** The point at the start time; nothing if it ceases to be real or regular on the way. */
  Optional<Map<Symbol, Double>> toStart(Map<Symbol, Double> from) {
    double start = survey.settings().hints().time();
    Map<Symbol, Double> point = from;
    Map<Symbol, Double> velocity = new HashMap<>();
    double left = 1;
    double step = nonlinearUnknowns.isEmpty() ? 1 : FIRST_STEP;
    for (int count = 0; left > 0 && step >= SMALLEST_STEP && count < MAX_STEPS; count++) {
      double length = Math.min(step, left);
      Map<Symbol, Double> predicted = new HashMap<>(point);
      velocity.forEach((unknown, rate) -> predicted.merge(unknown, rate * length, Double::sum));
      predicted.put(survey.timeSymbol(), start + (left - length) * (survey.time() - start));
      Map<Symbol, Double> moved = new HashMap<>(predicted);
      if (solve(moved) && isNear(moved, predicted)) {
        for (Symbol unknown : nonlinearUnknowns) {
          velocity.put(unknown, difference(unknown, moved, point) / length);
        }
        point = moved;
        left -= length;
        step *= 2;
      } else {
        step = nonlinearUnknowns.isEmpty() ? 0 : length / 4;
      }
    }
    return left == 0 && isRegular(point, from) ? Optional.of(point) : Optional.empty();
  }

  private static double difference(Symbol unknown, Map<Symbol, Double> a, Map<Symbol, Double> b) {
    return a.getOrDefault(unknown, 0.0) - b.getOrDefault(unknown, 0.0);
  }

  private boolean solve(Map<Symbol, Double> point) {
    for (Step step : scheme.steps()) {
      // The values that were free may have to move too, if the real set shrinks.
      if (!step.solve(point) && !solveWithStepsBehind(step, point)) {
        return false;
      }
    }
    return true;
  }

  private boolean solveWithStepsBehind(Step step, Map<Symbol, Double> point) {
    List<Step> sofar = scheme.steps().subList(0, step.index() + 1);
    return step.kind() == Step.Kind.NONLINEAR
        && new Projection(survey.linearize(Scheme.equationsOf(sofar))).apply(point);
  }

  private boolean isNear(Map<Symbol, Double> moved, Map<Symbol, Double> point) {
    for (Symbol unknown : nonlinearUnknowns) {
      double value = point.getOrDefault(unknown, 0.0);
      double size = Math.max(Math.abs(value), survey.scales().applyAsDouble(unknown));
      if (Math.abs(difference(unknown, moved, point)) > MAX_MOVE * size) {
        return false;
      }
    }
    return true;
  }

  private boolean isRegular(Map<Symbol, Double> point, Map<Symbol, Double> generic) {
    for (Step step : scheme.steps()) {
      if (step.kind() == Step.Kind.EXPLICIT || step.rows().jacobianSymbols().isEmpty()) {
        continue;
      }
      Rank rank = scheme.rankAt(step, point, true);
      // On a double root Newton's method leaves half the digits, which can pass for a thin margin.
      boolean collapsed =
          step.kind() == Step.Kind.NONLINEAR
              && !rank.isPlainlyFull()
              && PrecisePoint.on(
                      Scheme.equationsOf(scheme.stepsBehind(step.rows().symbols())),
                      point,
                      survey.scales())
                  .isEmpty()
              && rank.margin() < COLLAPSE * Ranks.of(step.rows().jacobianAt(generic)).margin();
      if (!rank.isFull() || collapsed) {
        return false;
      }
    }
    return true;
  }
}
