package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Request.Condition;
import dev.rankdrop.analysis.start.Request.Given;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shrinks conditions that cannot all be met to a few that already cannot, by dropping ever smaller
 * groups of them for as long as the rest still fail: the deletion filter of Chinneck and Dravnieks,
 * "Locating minimal infeasible constraint sets in linear programs".
 */
record ConflictSearch(Component component, Request request, long seed) {
  /** The number of trials times the squared number of variables, at which the shrinking ends. */
  private static final long BUDGET = 200_000;

  /** Enough digits for a suggested value to be accepted when it is pasted back. */
  private static final MathContext DIGITS = new MathContext(12);

  Conflict find() {
    List<Condition> culprits = suspects();
    long size = component.system().orElseThrow().prolongation().size();
    long trials = BUDGET / (size * size);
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
        component.id(),
        culprits.stream().map(Condition::text).toList(),
        trials > 0 ? remedy(culprits) : Optional.empty());
  }

  /** The conditions on the equations that cannot be met, if those conflict by themselves. */
  private List<Condition> suspects() {
    Set<Symbol> symbols = new StartSearch(component, request, seed).suspects();
    List<Condition> suspects =
        request.conditions().stream()
            .filter(condition -> !Collections.disjoint(symbols, condition.symbols()))
            .toList();
    return pointWith(suspects).isEmpty() ? suspects : request.conditions();
  }

  /** The value nearest to the last culprit's that the other culprits allow. */
  private Optional<String> remedy(List<Condition> culprits) {
    if (culprits.isEmpty() || !(culprits.get(culprits.size() - 1) instanceof Given last)) {
      return Optional.empty();
    }
    List<Condition> others = culprits.subList(0, culprits.size() - 1);
    var nearest =
        new Request(request.clock(), request.time(), others, Map.of(last.symbol(), last.value()));
    var search = new StartSearch(component, nearest, seed);
    return Ranking.best(search.starts(), nearest).stream()
        .map(start -> start.restatedIn(List.of(last.symbol())))
        .map(point -> point.values().getOrDefault(last.symbol(), Double.NaN))
        .filter(Double::isFinite)
        .findFirst()
        .map(value -> last.symbol() + " = " + rounded(value));
  }

  private Optional<Map<Symbol, Double>> pointWith(List<Condition> conditions) {
    Request relaxed = request.relaxedTo(conditions);
    return new StartSearch(component, relaxed, seed).anyPoint();
  }

  private static String rounded(double value) {
    BigDecimal digits = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return digits.scale() < 0 && -digits.scale() < DIGITS.getPrecision()
        ? digits.toPlainString()
        : digits.toString();
  }
}
