package dev.rankdrop.homotopy.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;

class PolynomialTest {
  private static final List<Symbol> ATOMS =
      List.of(Symbol.named("x"), Symbol.named("y"), Symbol.named("z"));

  @Property(tries = 100, seed = "1")
  void divisionUndoesMultiplication(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial a = random(random);
    Polynomial b = random(random).times(Polynomial.atom(ATOMS.get(0))).plus(Polynomial.ONE);

    assertThat(a.times(b).dividedBy(b)).contains(a);
    assertThat(a.times(b).plus(Polynomial.ONE).dividedBy(b)).isEmpty();
  }

  @Property(tries = 100, seed = "2")
  void aProductEvaluatesToTheProductOfTheValues(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Polynomial a = random(random);
    Polynomial b = random(random);

    assertThat(valueOf(a.times(b))).isEqualTo(valueOf(a).times(valueOf(b)));
  }

  private static Expression valueOf(Polynomial polynomial) {
    return new Substitution(
            Map.of(
                ATOMS.get(0),
                Constant.of(2),
                ATOMS.get(1),
                Constant.of(-3),
                ATOMS.get(2),
                Constant.of(7)))
        .apply(polynomial.toExpression(Comparator.comparing(Expression::toString)));
  }

  /** Four terms with positive coefficients, which cannot cancel. */
  private static Polynomial random(SplittableRandom random) {
    Polynomial sum = Polynomial.ZERO;
    for (int term = 0; term < 4; term++) {
      Monomial monomial = Monomial.ONE;
      for (Symbol atom : ATOMS) {
        monomial = monomial.times(Monomial.of(atom, random.nextInt(3)));
      }
      sum =
          sum.plus(
              Polynomial.of(monomial, new BigFraction(random.nextInt(1, 9), random.nextInt(1, 4))));
    }
    return sum;
  }
}
