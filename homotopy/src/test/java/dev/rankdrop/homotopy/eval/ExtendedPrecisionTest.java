package dev.rankdrop.homotopy.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExtendedPrecisionTest {
  @Test
  void theJacobianOfAnExpandedPowerSurvivesCancellation() {
    PolynomialSystem power = SystemReader.parse("x^4 - 4*x^3 + 6*x^2 - 4*x + 1;");
    CompiledSystem system =
        new CompiledSystem(power.equations(), power.unknowns(), Symbol.named("t"), List.of(), 0);
    Kernel kernel = Kernel.scalar(system);
    double x = 1.000001;
    kernel.set(system.coefficient(0), 0, x, 0);

    new ExtendedPrecision(kernel, system).differentiate(0);

    assertThat(kernel.re(system.jacobian(), 0))
        .isCloseTo(4 * Math.pow(x - 1, 3), withinPercentage(1e-8));
  }
}
