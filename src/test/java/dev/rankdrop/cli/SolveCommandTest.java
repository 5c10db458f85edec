package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  /** The roots are (±2, ±1) with equal signs, and (±2i, ∓i). */
  private static final String FOUR_ROOTS = "2\n x^4 - 16;\n x*y - 2;\n";

  @TempDir Path folder;

  @Test
  void countsAndCertifiesTheRoots() throws IOException {
    JsonNode report = solve(FOUR_ROOTS, "--json", "--certify").json();
    assertThat(report.get("regular").asInt()).isEqualTo(4);
    assertThat(report.get("real").asInt()).isEqualTo(2);
    assertThat(report.get("failedPaths").asInt()).isZero();
    assertThat(report.get("certified"))
        .hasToString("{\"distinct\":4,\"real\":2,\"notReal\":2,\"unproved\":0}");
    for (JsonNode solution : report.get("solutions")) {
      JsonNode x = solution.at("/point/x");
      assertThat(Math.hypot(x.get(0).asDouble(), x.get(1).asDouble())).isCloseTo(2, within(1e-12));
    }
  }

  @Test
  void theTextListsRootsAndMultiplicities() throws IOException {
    assertThat(solve("x^2*(x^2 + 4)*(x - 3);").out())
        .contains("3 regular solutions (1 real), 1 singular", "singular (2 paths)", "0 - 2i");
  }

  @Test
  void refusesWhatItCannotDoAndSaysWhatToDo() throws IOException {
    assertRefused(solve("x^1000 - 1; y^1000 - 2; z^1000 - 3;"), "1000000000 paths", "--max-paths");
    assertRefused(solve("x*y - 1;"), "1 equation in 2 unknowns", "witness");
    assertRefused(solve("x - 1; x^2 - 1;", "--certify"), "as many equations as unknowns");
    assertRefused(solve(FOUR_ROOTS, "--start", "mixed"), "polyhedral");
    assertRefused(solve("1\n 2x - 1;"), "2*x");
  }

  @Test
  void thePhcFileHoldsTheSameSystemUnderSafeNames() throws IOException {
    Path written = folder.resolve("out.phc");
    solve("(e - 1)*(e - i); y*e/2 - 1;", "--phc", written.toString());
    assertThat(written).content().contains("x_1 stands for e", "THE SOLUTIONS :\n2 2\n");
    assertThat(Invocation.of("solve", written).out())
        .containsPattern("real +1 +2\\b")
        .containsPattern("complex +0 \\+ 1i +0 - 2i");
  }

  private static void assertRefused(Invocation run, String... words) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  private Invocation solve(String system, String... options) throws IOException {
    Object[] args = new Object[options.length + 2];
    args[0] = "solve";
    args[1] = Files.writeString(folder.resolve("system.phc"), system);
    System.arraycopy(options, 0, args, 2, options.length);
    return Invocation.of(args);
  }
}
