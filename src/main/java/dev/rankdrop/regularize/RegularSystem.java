package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.structure.Structure;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A square system that has the model's solutions on one component, and whose system Jacobian is
 * nonsingular at that component's generic points. Its constraints hold all the hidden ones.
 *
 * @param prolongation the system; the model's variables come first, then any that were added
 * @param own the model with the component's own equations, factored and deflated, not embedded
 * @param pivots the embedding holds where none of these vanishes; mostly there are none
 */
public record RegularSystem(Prolongation prolongation, DaeSystem own, List<Expression> pivots) {
  /** A system with other pivots, and the same point in its coordinates. */
  public record Repivoted(RegularSystem system, Point point) {}

  /** Keeps the pivots that can be evaluated at the system's points. */
  public RegularSystem {
    Set<Symbol> known = new HashSet<>(pivots.isEmpty() ? List.of() : prolongation.coordinates());
    known.add(own.time());
    pivots = pivots.stream().filter(pivot -> known.containsAll(Graph.symbols(pivot))).toList();
  }

  /** A model on which the Σ-method succeeds as it stands. */
  public static RegularSystem of(Structure structure) {
    return new RegularSystem(Prolongation.of(structure), structure.system(), List.of());
  }

  /** A consistent point with the wanted higher derivatives added; NaN where they do not exist. */
  public Point prolong(Point point, List<Symbol> wanted) {
    Map<Symbol, Double> values = point.valuesWithTime(own.time());
    boolean solved =
        new HigherDerivatives(prolongation, Scales.of(prolongation.system(), point.time()))
            .addTo(values, wanted);
    Map<Symbol, Double> extended = new LinkedHashMap<>(point.values());
    for (Symbol symbol : wanted) {
      extended.putIfAbsent(symbol, solved ? values.getOrDefault(symbol, Double.NaN) : Double.NaN);
    }
    return new Point(point.time(), extended);
  }

  /**
   * Embeds again with the pivots that are best at a consistent point.
   *
   * @return nothing if the rank there is unclear, or the degrees of freedom would change
   */
  public Optional<Repivoted> repivot(Point point) {
    return new Repivoting(this, point).run();
  }
}
