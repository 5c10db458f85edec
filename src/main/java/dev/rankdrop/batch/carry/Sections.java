package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Square systems that pick finitely many points from each component of a set of equations. */
final class Sections {
  private Sections() {}

  /** The intersection with random complex hyperplanes. */
  static PolynomialSystem slice(PolynomialSystem set, RandomGenerator random) {
    List<Expression> equations = new ArrayList<>(set.equations());
    while (equations.size() < set.unknowns().size()) {
      Expression plane = complex(random);
      for (Symbol unknown : set.unknowns()) {
        plane = plane.plus(complex(random).times(unknown));
      }
      equations.add(plane);
    }
    return new PolynomialSystem(set.unknowns(), equations);
  }

  /** The critical points of a random real distance; the real ones meet every smooth real piece. */
  static PolynomialSystem criticalPoints(PolynomialSystem set, RandomGenerator random) {
    if (set.equations().size() >= set.unknowns().size()) {
      return set;
    }
    List<Symbol> unknowns = new ArrayList<>(set.unknowns());
    Expression combination = Constant.ZERO;
    for (Expression equation : set.equations()) {
      Symbol multiplier = Symbol.named("#multiplier " + unknowns.size());
      unknowns.add(multiplier);
      combination = combination.plus(multiplier.times(equation));
    }
    SparseJacobian normal = SparseJacobian.of(List.of(combination), set.unknowns());
    List<Expression> equations = new ArrayList<>(set.equations());
    for (int j = 0; j < set.unknowns().size(); j++) {
      Expression weight = Constant.TWO.plus(real(random));
      Expression offset = set.unknowns().get(j).minus(real(random));
      equations.add(weight.times(offset).plus(normal.entry(0, j)));
    }
    return new PolynomialSystem(unknowns, equations);
  }

  static Expression constant(double re, double im) {
    return Constant.ofDouble(re).plus(Constant.ofDouble(im).times(Operation.IMAGINARY_UNIT));
  }

  private static Expression real(RandomGenerator random) {
    return Constant.ofDouble(random.nextDouble(-1, 1));
  }

  private static Expression complex(RandomGenerator random) {
    return constant(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }
}
