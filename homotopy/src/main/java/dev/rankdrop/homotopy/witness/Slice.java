package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hipparchus.complex.Complex;

/**
 * An affine subspace, cut out by hyperplanes.
 *
 * @param hyperplanes the coefficients of each, followed by its constant term
 */
record Slice(List<ComplexVector> hyperplanes) {
  /** The whole space. */
  static final Slice NONE = new Slice(List.of());

  static Slice random(int count, int unknowns, RandomGenerator random) {
    List<ComplexVector> hyperplanes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] moduli = random.doubles(unknowns + 1, 0.5, 1.5).toArray();
      hyperplanes.add(Vectors.times(ComplexVector.random(unknowns + 1, random), moduli));
    }
    return new Slice(hyperplanes);
  }

  /** The left-hand side of a hyperplane's equation at a point. */
  static Complex value(ComplexVector hyperplane, ComplexVector point) {
    return Vectors.dot(hyperplane, point).add(hyperplane.get(point.size()));
  }

  /**
   * Symbols for the {@link #coefficients()} of some hyperplanes; no user's name looks like them.
   */
  static List<Symbol> symbols(int count, int unknowns) {
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < count * (unknowns + 1); i++) {
      symbols.add(Symbol.named("#slice" + i));
    }
    return symbols;
  }

  /** The equations of the hyperplanes whose coefficients are the given expressions. */
  static List<Expression> equations(List<? extends Expression> coefficients, List<Symbol> x) {
    List<Expression> equations = new ArrayList<>();
    for (int start = 0; start < coefficients.size(); start += x.size() + 1) {
      Expression sum = coefficients.get(start + x.size());
      for (int j = 0; j < x.size(); j++) {
        sum = sum.plus(coefficients.get(start + j).times(x.get(j)));
      }
      equations.add(sum);
    }
    return equations;
  }

  Slice first(int count) {
    return new Slice(hyperplanes.subList(0, count));
  }

  /** This slice cut by one more hyperplane. */
  Slice and(ComplexVector hyperplane) {
    List<ComplexVector> more = new ArrayList<>(hyperplanes);
    more.add(hyperplane);
    return new Slice(more);
  }

  /** The parallel slice through a point. */
  Slice through(ComplexVector point) {
    List<ComplexVector> moved = new ArrayList<>();
    for (ComplexVector hyperplane : hyperplanes) {
      moved.add(withConstant(hyperplane, Vectors.dot(hyperplane, point).negate()));
    }
    return new Slice(moved);
  }

  /** The parallel slice in which the last hyperplane's constant term has grown by an amount. */
  Slice shifted(Complex amount) {
    ComplexVector last = hyperplanes.get(hyperplanes.size() - 1);
    return first(hyperplanes.size() - 1)
        .and(withConstant(last, last.get(last.size() - 1).add(amount)));
  }

  /** All coefficients, hyperplane after hyperplane. */
  ComplexVector coefficients() {
    ComplexVector all = ComplexVector.EMPTY;
    for (ComplexVector hyperplane : hyperplanes) {
      all = all.concat(hyperplane);
    }
    return all;
  }

  private static ComplexVector withConstant(ComplexVector hyperplane, Complex constant) {
    return Vectors.head(hyperplane, hyperplane.size() - 1).concat(ComplexVector.of(constant));
  }
}
