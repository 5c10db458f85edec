package dev.rankdrop.homotopy.start.polyhedral;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.track.TrackOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolyhedralStartTest {
  /** Noonburg's network of n cells has 3^n − 2n roots. */
  private static final PolynomialSystem NETWORK =
      SystemReader.parse(
          "x*(y^2 + z^2 - 1.1) + 1; y*(x^2 + z^2 - 1.1) + 1; z*(x^2 + y^2 - 1.1) + 1;");

  @Property(tries = 20, seed = "1")
  void findsEveryRootOfItsOwnEquations(@ForAll long seed) {
    PolyhedralStart start = start(NETWORK, seed, 27).orElseThrow();
    List<ComplexVector> roots = roots(start, LongStream.range(0, start.pathCount()).toArray());
    ComplexEvaluator equations = ComplexEvaluator.of(start.equations(), NETWORK.unknowns());
    assertThat(roots).hasSize(21);
    for (ComplexVector root : roots) {
      assertThat(equations.values(root).norm()).isLessThan(1e-9 * Math.pow(1 + root.norm(), 3));
      assertThat(roots).filteredOn(other -> other.distance(root) < 1e-6).hasSize(1);
    }
    assertThat(roots(start, 3, 20)).containsExactly(roots.get(3), roots.get(20));
  }

  @Test
  void countsRootsWithZeroCoordinates() {
    // The roots are (0, 0) and (1, 1); the supports as written have mixed volume 1.
    PolynomialSystem system = SystemReader.parse("x*y - x; x - y;");
    assertThat(start(system, 1, 100).orElseThrow().pathCount()).isEqualTo(2);
  }

  @Test
  void seesTermsCancel() {
    PolynomialSystem system = SystemReader.parse("(x + 1)^3 - x^3 - 3*x^2;");
    assertThat(start(system, 1, 100).orElseThrow().pathCount()).isEqualTo(1);
  }

  @Test
  void declinesWhenItSavesNothingOrIsTooLarge() {
    assertThat(start(NETWORK, 1, 21)).isEmpty();
    PolynomialSystem dense = SystemReader.parse("(x + y + z + 1)^500; x - y; y - z;");
    assertThat(start(dense, 1, Long.MAX_VALUE)).isEmpty();
  }

  private static Optional<PolyhedralStart> start(PolynomialSystem system, long seed, long most) {
    return PolyhedralStart.of(system.equations(), system.unknowns(), seed, most, () -> {});
  }

  private static List<ComplexVector> roots(PolyhedralStart start, long... indices) {
    return start.roots(indices, TrackOptions.defaults()).stream()
        .map(Optional::orElseThrow)
        .toList();
  }
}
