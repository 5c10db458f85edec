package dev.rankdrop.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RankTestTest {
  private static final RankTest EXACT = new RankTest(0);

  @Property(tries = 60, seed = "1")
  void aPlantedRankSurvivesAnyUnits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(2, 7);
    int planted = random.nextInt(1, size + 1);
    List<Symbol> unknowns = IntStream.range(0, size).mapToObj(j -> Symbol.named("x" + j)).toList();
    List<Expression> scaled = unknowns.stream().map(x -> unit(random).times(x)).toList();
    // Rows of a Vandermonde matrix are independent; sums of them add nothing.
    List<Expression> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expression node = Constant.of(i + 1);
      rows.add(
          i < planted
              ? Expression.sum(
                  IntStream.range(0, size)
                      .mapToObj(j -> node.power(j).times(scaled.get(j)))
                      .toList())
              : rows.get(random.nextInt(planted)).plus(rows.get(random.nextInt(planted))));
    }
    rows.replaceAll(row -> unit(random).times(row));

    Rank rank = EXACT.at(new Linearization(rows, unknowns, symbol -> 1), Map.of(), List::of);

    assertThat(rank.value()).isEqualTo(planted);
    assertThat(rank.clear()).isTrue();
  }

  @Test
  void aZeroOnTheConstraintIsToldFromANearMiss() {
    assertThat(rankOnParabola("2", EXACT).value()).isEqualTo(1);
    assertThat(rankOnParabola("(2 + 1e-20)", EXACT).value()).isEqualTo(2);
  }

  @Test
  void aToleranceCountsANearMissAsZero() {
    assertThat(rankOnParabola("2.001", new RankTest(1e-2)).value()).isEqualTo(1);
    assertThat(rankOnParabola("2.001", new RankTest(1e-6)).value()).isEqualTo(2);
  }

  @Test
  void aLargeMatrixGetsAnEstimateOfItsLeastSingularValue() {
    int size = 400;
    List<Symbol> x = IntStream.range(0, size + 2).mapToObj(j -> Symbol.named("x" + j)).toList();
    List<Expression> rows =
        IntStream.rangeClosed(1, size)
            .mapToObj(i -> Constant.TWO.times(x.get(i)).minus(x.get(i - 1)).minus(x.get(i + 1)))
            .toList();

    Rank rank =
        Ranks.of(new Linearization(rows, x.subList(1, size + 1), s -> 1).jacobianAt(Map.of()));

    // The second difference has the least eigenvalue (π/(n + 1))², and rows of length √6.
    assertThat(rank.isFull()).isTrue();
    assertThat(rank.margin() * Math.sqrt(6) / Math.pow(Math.PI / (size + 1), 2))
        .isBetween(0.5, 2.0);
  }

  /** The rank of [ky, -x; -2x, 1] at a point of y = x² that doubles cannot hold exactly. */
  private static Rank rankOnParabola(String k, RankTest test) {
    List<Expression> rows =
        ModelReader.parse("var x, y, u, v\n" + k + "*y*u - x*v = 0\nv = 2*x*u\ny = x^2\nu = 0")
            .system()
            .residuals();
    Linearization matrix =
        new Linearization(
            rows.subList(0, 2), List.of(Symbol.named("u"), Symbol.named("v")), s -> 1);
    return test.at(
        matrix,
        Map.of(Symbol.named("x"), 0.7, Symbol.named("y"), 0.7 * 0.7),
        () -> rows.subList(2, 3));
  }

  private static Expression unit(SplittableRandom random) {
    return Constant.of(10).power(random.nextInt(-9, 10));
  }
}
