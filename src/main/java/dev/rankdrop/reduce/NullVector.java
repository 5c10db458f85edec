package dev.rankdrop.reduce;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.RationalForm;
import dev.rankdrop.structure.exact.Dependence;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The entries of an exact null vector that are not zero, with no denominator or common factor. */
record NullVector(SortedMap<Integer, Expression> entries) {
  /** A pivot this small beside the largest entry is taken to vanish at the start. */
  private static final double NEGLIGIBLE = 1e-10;

  /** Clears the denominators of a vector with an entry 1; nothing if it is too large to expand. */
  static Optional<NullVector> of(SortedMap<Integer, Expression> found) {
    SortedMap<Integer, RationalForm> ratios = new TreeMap<>();
    Map<Polynomial, Integer> commonDenominator = new LinkedHashMap<>();
    for (Map.Entry<Integer, Expression> entry : found.entrySet()) {
      Optional<RationalForm> ratio =
          RationalForm.of(Dependence.of(entry.getValue(), any -> true).expression());
      if (ratio.isEmpty()) {
        return Optional.empty();
      }
      ratios.put(entry.getKey(), ratio.get());
      ratio.get().denominator().forEach((f, power) -> commonDenominator.merge(f, power, Math::max));
    }
    SortedMap<Integer, Expression> entries = new TreeMap<>();
    ratios.forEach((index, ratio) -> entries.put(index, cleared(ratio, commonDenominator)));
    return Optional.of(new NullVector(entries));
  }

  private static Expression cleared(RationalForm ratio, Map<Polynomial, Integer> denominator) {
    Expression product = RationalForm.expression(ratio.numerator());
    for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
      int power = factor.getValue() - ratio.denominator().getOrDefault(factor.getKey(), 0);
      product = product.times(RationalForm.expression(factor.getKey()).power(power));
    }
    return product;
  }

  Set<Integer> support() {
    return entries.keySet();
  }

  Expression at(int index) {
    return Objects.requireNonNull(entries.get(index));
  }

  Set<Symbol> symbols() {
    return Graph.symbols(entries.values());
  }

  /** The first constant entry among the candidates, or else the largest at the start. */
  Optional<Integer> pivot(Collection<Integer> candidates, Draft draft) {
    Map<Integer, Double> sizes = new TreeMap<>();
    entries.forEach((index, entry) -> sizes.put(index, Math.abs(draft.start().valueOf(entry))));
    double largest = sizes.values().stream().max(Double::compare).orElseThrow();
    return candidates.stream()
        .filter(index -> draft.isConstant(at(index)) && sizes.getOrDefault(index, 0.0) > 0)
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(index -> sizes.getOrDefault(index, 0.0) > NEGLIGIBLE * largest)
                    .max(Comparator.comparing(sizes::get)));
  }

  /** Says where a step with this pivot is an equivalence. */
  void notePivot(int index, Draft draft) {
    String condition = "This step is an equivalence where " + ExpressionPrinter.print(at(index));
    if (!draft.isConstant(at(index))) {
      draft.restrict(condition + " is not 0.");
    } else if (!Graph.symbols(at(index)).isEmpty()) {
      draft.note(condition + " is not 0, as for the present parameters.");
    }
  }
}
