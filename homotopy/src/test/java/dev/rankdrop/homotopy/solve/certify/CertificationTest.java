package dev.rankdrop.homotopy.solve.certify;

import static dev.rankdrop.homotopy.solve.certify.Certificate.Verdict.NOT_REAL;
import static dev.rankdrop.homotopy.solve.certify.Certificate.Verdict.OVERLAPPING;
import static dev.rankdrop.homotopy.solve.certify.Certificate.Verdict.REAL;
import static dev.rankdrop.homotopy.solve.certify.Certificate.Verdict.ROOT;
import static dev.rankdrop.homotopy.solve.certify.Certificate.Verdict.UNPROVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.solve.certify.Certificate.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CertificationTest {

  @Test
  void tellsRealRootsFromOthers() {
    double root = Math.sqrt(2);
    assertThat(
            verdicts(
                "x^4 - 4; x*y - 2;",
                new double[] {root, 1e-17, root, 0},
                new double[] {0, root, 0, -root},
                new double[] {0.01, 0, 5, 0}))
        .containsExactly(REAL, NOT_REAL, UNPROVED);
  }

  @Test
  void theBoxHoldsTheTrueRoot() {
    Interval box = certify("x^2 - 2;", new double[] {1.4142135623, 0}).get(0).box().get(0).re();
    assertEncloses(box, BigDecimal.valueOf(2).sqrt(MathContext.DECIMAL128));
    assertThat(box.high() - box.low()).isLessThan(1e-14);
  }

  @Test
  void aRootIsCountedOnce() {
    assertThat(verdicts("x^2 - 1;", new double[] {1, 0}, new double[] {1 + 1e-12, 1e-13}))
        .containsExactlyInAnyOrder(REAL, OVERLAPPING);
  }

  @Test
  void provesNothingAtMultipleRootsOrOnCurves() {
    assertThat(verdicts("(x - 1)^2;", new double[] {1, 0}, new double[] {1 + 1e-9, 0}))
        .containsOnly(UNPROVED);
    assertThat(verdicts("x - y; 2*x - 2*y;", new double[] {1, 0, 1, 0})).containsOnly(UNPROVED);
    assertThat(verdicts("x - 1;", new double[] {Double.NaN, 0})).containsOnly(UNPROVED);
  }

  @Test
  void separatesRootsThatRoundingOfTheCoefficientsWouldMerge() {
    assertThat(verdicts("x^2 - 2*x + 1 + 1e-20;", new double[] {1, 1e-10}, new double[] {1, 0}))
        .containsExactly(NOT_REAL, UNPROVED);
    assertThat(
            verdicts(
                "x^2 - 2*x + 1 - 1e-20;", new double[] {1 + 1e-10, 0}, new double[] {1 - 1e-10, 0}))
        .containsExactly(REAL, REAL);
  }

  @Test
  void complexCoefficientsNeverProveARootReal() {
    assertThat(verdicts("(x - 1)*(x - i);", new double[] {1, 0}, new double[] {0, 1}))
        .containsExactly(ROOT, NOT_REAL);
    assertThat(verdicts("x - 1 - 1e-200*i;", new double[] {1, 0})).doesNotContain(REAL);
  }

  @Test
  void handlesZeroCoordinatesAndIrrationalCoefficients() {
    assertThat(verdicts("x + y^2; y - x^3;", new double[4])).containsExactly(REAL);
    Interval one =
        certify("x*tan(1)*cos(1)/sin(1) - sqrt(2)*exp(-log(2)/2);", new double[] {1, 0})
            .get(0)
            .box()
            .get(0)
            .re();
    assertEncloses(one, BigDecimal.ONE);
    Rectangle unit =
        certify("x + exp(i*sqrt(2))*i*i/exp(sqrt(-2));", new double[] {1, 0}).get(0).box().get(0);
    assertEncloses(unit.re(), BigDecimal.ONE);
  }

  @Test
  void refusesSystemsThatAreNotSquare() {
    assertThatIllegalArgumentException().isThrownBy(() -> certify("x - 1; x^2 - 1;"));
  }

  @Property(tries = 300, seed = "1")
  void arithmeticEnclosesTheExactResult(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double a = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-600, 500));
    double b = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-600, 500));
    BigDecimal x = new BigDecimal(a);
    BigDecimal y = new BigDecimal(b);
    assertEncloses(Interval.of(a).minus(Interval.of(b)), x.subtract(y));
    assertEncloses(Interval.of(a).times(Interval.of(b)), x.multiply(y));
    assertEncloses(Interval.of(a).reciprocal(), BigDecimal.ONE.divide(x, MathContext.DECIMAL128));
  }

  private static void assertEncloses(Interval interval, BigDecimal exact) {
    assertThat(exact).isBetween(new BigDecimal(interval.low()), new BigDecimal(interval.high()));
  }

  private static List<Verdict> verdicts(String system, double[]... points) {
    return certify(system, points).stream().map(Certificate::verdict).toList();
  }

  private static List<Certificate> certify(String system, double[]... points) {
    List<ComplexVector> vectors = Arrays.stream(points).map(ComplexVector::of).toList();
    return Certification.of(SystemReader.parse(system), vectors, Monitor.NONE).certificates();
  }
}
