package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Request.Condition;
import dev.rankdrop.analysis.start.Request.Given;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shrinks conditions that cannot all be met to a few that already cannot, by dropping ever smaller
 * groups of them for as long as the rest still fail: the deletion filter of Chinneck and Dravnieks,
 * "Locating minimal infeasible constraint sets in linear programs".
 */
record ConflictSearch(Component component, Request request, long seed) {
  /** The number of trials times the number of variables, past which the set is left as it is. */
  private static final int BUDGET = 20_000;

  /** Enough digits for a suggested value to be accepted when it is pasted back. */
  private static final MathContext DIGITS = new MathContext(12);

  Conflict find() {
    List<Condition> culprits = request.conditions();
    int trials = BUDGET / component.system().orElseThrow().prolongation().size();
    for (int group = Integer.highestOneBit(culprits.size()); group > 0; group /= 2) {
      for (int end = culprits.size(); end > 0 && trials > 0; end -= group, trials--) {
        List<Condition> rest = new ArrayList<>(culprits);
        rest.subList(Math.max(0, end - group), end).clear();
        if (pointWith(rest).isEmpty()) {
          culprits = rest;
        }
      }
    }
    return new Conflict(
        component.id(), culprits.stream().map(Condition::text).toList(), remedy(culprits));
  }

  /** The value nearest to the last culprit's that the other culprits allow. */
  private Optional<String> remedy(List<Condition> culprits) {
    if (culprits.isEmpty() || !(culprits.get(culprits.size() - 1) instanceof Given last)) {
      return Optional.empty();
    }
    List<Condition> others = culprits.subList(0, culprits.size() - 1);
    var nearest =
        new Request(request.clock(), request.time(), others, Map.of(last.symbol(), last.value()));
    var search = new ComponentSearch(component, nearest, seed);
    return Ranking.best(search.starts(), nearest).stream()
        .map(start -> start.restatedIn(List.of(last.symbol())))
        .map(point -> point.values().getOrDefault(last.symbol(), Double.NaN))
        .filter(Double::isFinite)
        .findFirst()
        .map(value -> last.symbol() + " = " + rounded(value));
  }

  private Optional<Map<Symbol, Double>> pointWith(List<Condition> conditions) {
    Request relaxed = request.relaxedTo(conditions);
    return new ComponentSearch(component, relaxed, seed).anyPoint();
  }

  private static String rounded(double value) {
    BigDecimal digits = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return digits.scale() < 0 && -digits.scale() < DIGITS.getPrecision()
        ? digits.toPlainString()
        : digits.toString();
  }
}
