package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.Determinant;
import dev.rankdrop.regularize.Factoring;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RationalForm;
import dev.rankdrop.structure.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact algebra behind the conditions: determinants of blocks, and their factors.
 *
 * <p>A block that is deficient already is bordered by as many random rows and columns as it lacks
 * in rank. That determinant vanishes where the rank falls further, and otherwise only by chance.
 */
final class Determinants {
  /** The most rows of a block whose determinant is expanded. */
  private static final int MOST_DETERMINANT_ROWS = 24;

  /** The same for a block without variables in its entries, which swell far less. */
  private static final int MOST_LINEAR_ROWS = 48;

  private static final int LARGEST_BORDER_ENTRY = 1000;

  private final Family family;
  private final RandomGenerator random;

  Determinants(Family family) {
    this.family = family;
    random = new SplittableRandom(family.solving().seed());
  }

  /** One test for each factor that two determinants share, and one for what is left of both. */
  static List<Condition.Vanishing> tests(Polynomial one, Polynomial other) {
    List<Expression> first = factors(one);
    List<Expression> second = one.equals(other) ? first : factors(other);
    List<Condition.Vanishing> tests = new ArrayList<>();
    first.stream().filter(second::contains).forEach(f -> tests.add(new Condition.Vanishing(f, f)));
    Optional<Expression> onlyFirst =
        first.stream().filter(f -> !second.contains(f)).reduce(Expression::times);
    Optional<Expression> onlySecond =
        second.stream().filter(f -> !first.contains(f)).reduce(Expression::times);
    if (onlyFirst.isPresent() && onlySecond.isPresent()) {
      tests.add(new Condition.Vanishing(onlyFirst.get(), onlySecond.get()));
    }
    return tests;
  }

  /** The bordered determinant, unless it is out of reach. */
  Optional<RationalForm> of(Prolongation system, Block block, int border) {
    List<Expression> rows = new ArrayList<>(system.equationsAt(0, block));
    List<Symbol> leading = system.unknownsAt(0, block);
    boolean linear = !family.hasVariables(SparseJacobian.of(rows, leading).entries());
    if (rows.size() > (linear ? MOST_LINEAR_ROWS : MOST_DETERMINANT_ROWS)) {
      return Optional.empty();
    }
    List<Symbol> added =
        IntStream.range(0, border).mapToObj(k -> Symbol.named("#border" + k)).toList();
    rows.replaceAll(row -> row.plus(randomCombination(added)));
    added.forEach(unused -> rows.add(randomCombination(leading)));
    List<Symbol> columns = Stream.concat(leading.stream(), added.stream()).toList();
    return Determinant.of(SparseJacobian.of(rows, columns));
  }

  private Expression randomCombination(List<Symbol> symbols) {
    return Expression.sum(
        symbols.stream()
            .map(s -> Constant.of(random.nextInt(1, LARGEST_BORDER_ENTRY)).times(s))
            .toList());
  }

  /** The exact factors of the numerator, if it can be expanded. */
  static List<Expression> factors(Expression expression) {
    return RationalForm.of(expression)
        .map(form -> factors(form.numerator()))
        .orElse(List.of(expression));
  }

  private static List<Expression> factors(Polynomial polynomial) {
    return polynomial.isZero()
        ? List.of()
        : Factoring.factors(polynomial).keySet().stream().map(RationalForm::equation).toList();
  }

  /**
   * The factors in the parameters alone that remain of an equation once a test, which is linear in
   * some variable, is solved for it. At their zeros the test's whole hypersurface satisfies it.
   */
  List<Expression> eliminated(Expression equation, Expression test) {
    Map<Symbol, Expression> slopes =
        SparseJacobian.gradient(test, symbol -> family.hasVariables(List.of(symbol)));
    for (Map.Entry<Symbol, Expression> slope : slopes.entrySet()) {
      if (!family.hasVariables(List.of(slope.getValue()))) {
        Expression solution = slope.getKey().minus(test.dividedBy(slope.getValue()));
        Substitution solved =
            new Substitution(Map.of(slope.getKey(), RationalForm.simplify(solution)));
        return factors(solved.apply(equation)).stream()
            .filter(factor -> family.free().containsAll(Graph.symbols(factor)))
            .toList();
      }
    }
    return List.of();
  }
}
