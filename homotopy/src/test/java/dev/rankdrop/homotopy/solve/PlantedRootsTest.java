package dev.rankdrop.homotopy.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Systems built around known roots, then disguised by changes of variables and equations. */
class PlantedRootsTest {
  private static final List<Symbol> UNKNOWNS =
      List.of(Symbol.named("x"), Symbol.named("y"), Symbol.named("z"));

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void findsSimpleRootsInAnyUnits(@ForAll long seed) {
    new Planting(seed, 1, 6).check(false);
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void findsMultipleRootsWithTheirMultiplicities(@ForAll long seed) {
    new Planting(seed, 2, 0).check(false);
  }

  @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
  void aRedundantEquationChangesNothing(@ForAll long seed) {
    new Planting(seed, 1, 2).check(true);
  }

  /** A grid of roots in the coordinates u = x, v = y + a·x², w = z + b·x + c·y. */
  private static final class Planting {
    private final long seed;
    private final int[] shear = new int[3];
    private final int[] decades = new int[3];
    private final int[][] levels = new int[3][2];
    private final int[][] powers = new int[3][2];

    Planting(long seed, int mostPower, int mostDecades) {
      this.seed = seed;
      SplittableRandom random = new SplittableRandom(seed);
      for (int i = 0; i < 3; i++) {
        shear[i] = random.nextInt(-2, 3);
        decades[i] = random.nextInt(-mostDecades, mostDecades + 1);
        levels[i] = new int[] {random.nextInt(-2, 1), random.nextInt(1, 3)};
        powers[i] = new int[] {random.nextInt(1, mostPower + 1), 1};
      }
    }

    void check(boolean redundant) {
      SolveResult result = Solver.solve(system(redundant), SolveOptions.defaults().withSeed(seed));

      assertThat(result.paths().failed()).isZero();
      assertThat(result.solutions()).hasSize(8);
      for (int corner = 0; corner < 8; corner++) {
        int[] side = {corner & 1, (corner >> 1) & 1, corner >> 2};
        int multiplicity = powers[0][side[0]] * powers[1][side[1]] * powers[2][side[2]];
        assertThat(result.solutions())
            .filteredOn(root -> isAt(root.point(), side))
            .singleElement()
            .matches(root -> root.real() && root.multiplicity() == multiplicity)
            .matches(root -> root.regular() == (multiplicity == 1));
      }
    }

    private PolynomialSystem system(boolean redundant) {
      Expression x = inUnits(0);
      Expression y = inUnits(1);
      Expression f = factors(0, x);
      Expression g = factors(1, y.plus(Constant.of(shear[0]).times(x.power(2))));
      Expression h =
          factors(
              2,
              inUnits(2).plus(Constant.of(shear[1]).times(x)).plus(Constant.of(shear[2]).times(y)));
      List<Expression> equations = new ArrayList<>(List.of(f, g.plus(f), h.minus(y.times(f))));
      if (redundant) {
        equations.add(h.plus(x.times(f)));
      }
      return new PolynomialSystem(UNKNOWNS, equations);
    }

    private Expression inUnits(int i) {
      return Constant.of(BigDecimal.ONE.scaleByPowerOfTen(decades[i])).times(UNKNOWNS.get(i));
    }

    private Expression factors(int i, Expression coordinate) {
      return coordinate
          .minus(Constant.of(levels[i][0]))
          .power(powers[i][0])
          .times(coordinate.minus(Constant.of(levels[i][1])));
    }

    private boolean isAt(ComplexVector point, int[] side) {
      double x = levels[0][side[0]];
      double y = levels[1][side[1]] - shear[0] * x * x;
      double[] planted = {x, y, levels[2][side[2]] - shear[1] * x - shear[2] * y};
      for (int i = 0; i < 3; i++) {
        if (point.get(i).multiply(Math.pow(10, decades[i])).subtract(planted[i]).norm() > 1e-8) {
          return false;
        }
      }
      return true;
    }
  }
}
