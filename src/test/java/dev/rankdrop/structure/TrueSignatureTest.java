package dev.rankdrop.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrueSignatureTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x*y)' - x'*y",
        "cos(x')^2 + sin(x')^2",
        "0.1*x' + 0.2*x' - 0.3*x'",
        "(x' + y)^2 - x'^2 - 2*x'*y",
        "x'*(sin(2*y) - 2*sin(y)*cos(y))",
        "x'*(cosh(y)^2 - sinh(y)^2 - 1)",
        "exp(x' + y)/exp(x')",
        "log(x'^2*(1 + y^2)) - log(x'^2)",
        "x'*(tan(y) - sin(y)/cos(y))",
        "x'*(tanh(y) - sinh(y)/cosh(y))",
        "x'*(asin(y) + acos(y) - pi/2)",
        "x'*(atan(1) - atan2(y^2, y^2))",
        "x'*(sqrt(2)*sqrt(3) - sqrt(6))",
        "x'*(y^1.5 - y*sqrt(y))",
        "x'*sin(pi)",
        "x'*(sqrt(y - 50)^2 - y + 50)",
        "1e30*x'*(sin(y)^2 + cos(y)^2) - 1e30*x'",
        "(x' + 1)*abs(y) - abs(y)*x'"
      })
  void aDerivativeThatCancelsDoesNotCount(String term) {
    TrueSignature found = signatureOf(term);
    assertThat(found.signature().order(0, 0)).isZero();
    assertThat(Graph.symbols(found.system().residuals().get(0)))
        .doesNotContain(Symbol.named("x").withOrder(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-300*x'",
        "exp(-2000)*x'",
        "(1 + 1e-60)*x' - x'",
        "(1 + exp(-300))*x' - x'",
        "x'*(cos(1e-40*y) - 1)",
        "x'*(tanh(200 + y) - 1)",
        "x'*(pi - 3.14159265358979323846264338327950288)",
        "sqrt(x'^2) - x'",
        "sqrt((x' - 20)^2) + x'",
        "x'*log(-1e9 - y^2)",
        "max(x' - 1e9, 0)",
        "x'/(sin(y)^2 + cos(y)^2 - 1)",
        "sign(x')"
      })
  void aSmallOrDistantDependenceCounts(String term) {
    assertThat(signatureOf(term).signature().order(0, 0)).isEqualTo(1);
  }

  @Property(seed = "3", tries = 25)
  void noCoefficientIsTooSmallBesideAnIdentity(@ForAll @IntRange(min = 1, max = 250) int digits) {
    String term = "x'*(sin(y)^2 + 1e-" + digits + " + cos(y)^2) - x'";
    assertThat(signatureOf(term).signature().order(0, 0)).isEqualTo(1);
  }

  private static TrueSignature signatureOf(String term) {
    return TrueSignature.of(ModelReader.parse("var x, y\nx + " + term + " = 0\ny = t").system());
  }
}
