package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import dev.rankdrop.homotopy.solve.SolveOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The numerical irreducible decomposition of the complex solutions of a polynomial system. The
 * system may have any number of equations, and they may be redundant or have multiple factors.
 *
 * @param components the irreducible components, by falling dimension and then by rising degree
 * @param failedPaths the paths that were lost, and the witness points that the trace test did not
 *     confirm; unless this is zero, components may be missing, incomplete or not yet separated
 */
public record Decomposition(
    List<Symbol> unknowns, List<IrreducibleComponent> components, long failedPaths) {
  public Decomposition {
    unknowns = List.copyOf(unknowns);
    components = List.copyOf(components);
  }

  /**
   * Decomposes the solutions of a system.
   *
   * @throws PathLimitException if one step needs more paths than the options allow
   */
  public static Decomposition of(PolynomialSystem system, SolveOptions options) {
    WitnessSet everything = WitnessSet.everything(new Space(system, options));
    return of(everything, system.equations());
  }

  /** Decomposes the part of a variety on which some equations hold. */
  static Decomposition of(WitnessSet variety, List<Expression> equations) {
    Intersection intersection = new Intersection(variety);
    intersection.impose(equations);
    long failedPaths = intersection.failedPaths();
    List<WitnessSet> irreducible = new ArrayList<>();
    for (WitnessSet set : intersection.sets()) {
      Monodromy.Result split = Monodromy.split(set);
      irreducible.addAll(split.components());
      failedPaths += split.unconfirmed();
    }
    irreducible.sort(
        Comparator.comparingInt(WitnessSet::codimension).thenComparingInt(s -> s.points().size()));
    Family family = new Family(variety.equations().and(equations), irreducible);
    return new Decomposition(
        variety.space().unknowns(),
        irreducible.stream().map(set -> new IrreducibleComponent(set, family)).toList(),
        failedPaths);
  }

  /** Whether no path failed, so that the components are all there are. */
  public boolean isComplete() {
    return failedPaths == 0;
  }
}
