package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.structure.Block;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Repeats the embedding of a component at one of its consistent points, with no search. */
final class Repivoting {
  private final RegularSystem current;
  private final double time;
  private final Map<Symbol, Double> point;
  private final Scales scales;
  private final HigherDerivatives higher;
  private final Set<String> modelNames;

  Repivoting(RegularSystem current, Point at) {
    this.current = current;
    time = at.time();
    point = at.valuesWithTime(current.own().time());
    scales = Scales.of(current.own(), time);
    higher = new HigherDerivatives(current.prolongation(), scales);
    modelNames = current.own().variables().stream().map(Symbol::name).collect(Collectors.toSet());
  }

  Optional<RegularSystem.Repivoted> run() {
    List<Expression> pivots = new ArrayList<>();
    Map<Symbol, Double> added = new HashMap<>();
    Prolongation system = Prolongation.of(current.own());
    // Each round lowers the degrees of freedom, so this ends.
    while (system.dof() >= current.prolongation().dof()) {
      Optional<Map<Symbol, Double>> values = valuesFor(system, added);
      Optional<List<Replacement>> replacements = Optional.empty();
      if (values.isPresent()) {
        replacements = replacements(system, values.get());
      }
      if (replacements.isEmpty()) {
        break;
      }
      if (replacements.get().isEmpty()) {
        return finished(system, pivots, values.orElseThrow());
      }
      for (Replacement replacement : replacements.get()) {
        pivots.addAll(replacement.pivots());
        added.putAll(replacement.addedUnknowns());
      }
      Prolongation next =
          Prolongation.of(Replacement.applyAll(system.system(), replacements.get()));
      if (next.dof() >= system.dof()) {
        break;
      }
      system = next;
    }
    return Optional.empty();
  }

  /** The point in the coordinates of another system; added unknowns are solved for. */
  private Optional<Map<Symbol, Double>> valuesFor(Prolongation system, Map<Symbol, Double> added) {
    Map<Symbol, Double> values = new HashMap<>(point);
    List<Symbol> coordinates = system.coordinates();
    if (!higher.addTo(values, coordinates)) {
      return Optional.empty();
    }
    List<Symbol> extra = coordinates.stream().filter(s -> !modelNames.contains(s.name())).toList();
    extra.forEach(unknown -> values.put(unknown, added.getOrDefault(unknown, 0.0)));
    if (!extra.isEmpty()) {
      new Projection(system.allEquations(), extra, scales).apply(values);
    }
    return Optional.of(values);
  }

  /** The replacements for all deficient blocks, or nothing if a rank is unclear. */
  private Optional<List<Replacement>> replacements(Prolongation system, Map<Symbol, Double> at) {
    List<Replacement> replacements = new ArrayList<>();
    for (Block block : system.blocks()) {
      Linearization rows = system.linearization(0, block, scales);
      Rank rank = Ranks.of(rows.jacobianAt(at));
      if (!rank.clear()) {
        return Optional.empty();
      }
      if (!rank.isFull()) {
        replacements.addAll(new Embedding(system, block, 0, rows, at).replacements(rank, false));
      }
    }
    return Optional.of(replacements);
  }

  private Optional<RegularSystem.Repivoted> finished(
      Prolongation system, List<Expression> pivots, Map<Symbol, Double> values) {
    if (system.dof() != current.prolongation().dof()) {
      return Optional.empty();
    }
    return Optional.of(
        new RegularSystem.Repivoted(
            new RegularSystem(system, current.own(), pivots),
            Point.of(time, system.coordinates(), values)));
  }
}
