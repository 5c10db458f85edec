package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Everything that a decomposition can tell about its components, worked out.
 *
 * @param failedPaths those of the decomposition and of all later questions
 */
public record Survey(List<Symbol> unknowns, List<Entry> components, long failedPaths) {
  /**
   * What is known of one component.
   *
   * @param multiplicity empty if it exceeds one but lost paths hid by how much
   * @param equations empty for isolated points and where none of low degree fit
   * @param realPoints empty if they were not searched for
   */
  public record Entry(
      int dimension,
      OptionalInt multiplicity,
      List<Expression> equations,
      List<ComplexVector> witnessPoints,
      Optional<List<RealPoint>> realPoints) {
    public int degree() {
      return witnessPoints.size();
    }
  }

  /** Asks every component for its multiplicity, its equations and, if wanted, its real points. */
  public static Survey of(Decomposition decomposition, boolean withRealPoints) {
    List<Entry> entries = new ArrayList<>();
    long failedPaths = decomposition.failedPaths();
    for (IrreducibleComponent component : decomposition.components()) {
      OptionalInt multiplicity = OptionalInt.empty();
      List<Expression> equations = List.of();
      try {
        multiplicity = OptionalInt.of(component.multiplicity());
        equations = component.dimension() > 0 ? component.equations() : List.of();
      } catch (LostPathException lost) {
        failedPaths++;
      }
      Optional<RealPoints> real =
          withRealPoints ? Optional.of(component.realPoints()) : Optional.empty();
      failedPaths += real.map(RealPoints::failedPaths).orElse(0L);
      entries.add(
          new Entry(
              component.dimension(),
              multiplicity,
              equations,
              component.witnessPoints(),
              real.map(RealPoints::points)));
    }
    return new Survey(decomposition.unknowns(), List.copyOf(entries), failedPaths);
  }
}
