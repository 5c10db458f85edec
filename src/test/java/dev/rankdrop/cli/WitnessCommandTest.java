package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WitnessCommandTest {
  @TempDir Path folder;

  @Test
  void describesADoubleCircleInJson() throws IOException {
    JsonNode report = Invocation.of("witness", file("1 2\n(x^2+y^2-1)^2;"), "--json").json();
    assertThat(report.get("components")).hasSize(1);
    JsonNode circle = report.at("/components/0");
    assertThat(circle.get("multiplicity").asInt()).isEqualTo(2);
    assertThat(circle.at("/equations/0").asText()).isEqualTo("x^2 + y^2 - 1");
    JsonNode point = circle.at("/realPoints/0/point");
    assertThat(Math.hypot(point.get("x").asDouble(), point.get("y").asDouble()))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void listsCurvesBeforeIsolatedPoints() throws IOException {
    Invocation run = Invocation.of("witness", file("2\n(x-y)*(x-2);\n(x-y)*(y-3)^2;"));
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "2 irreducible components",
            "dimension 1, degree 1, multiplicity 1",
            "x - y = 0",
            "1 isolated point, 1 multiple, 1 real",
            "multiplicity 2");
  }

  @Test
  void canLeaveOutTheRealSearch() throws IOException {
    Invocation run = Invocation.of("witness", file("1 2\nx*y-1;"), "--complex-only", "--json");
    assertThat(run.json().at("/components/0/degree").asInt()).isEqualTo(2);
    assertThat(run.json().at("/components/0").has("realPoints")).isFalse();
  }

  @Test
  void refusesAJobPastThePathLimit() throws IOException {
    Invocation run = Invocation.of("witness", file("2\nx^5-y;\ny^5-x;"), "--max-paths", 10);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT.code());
    assertThat(run.err()).contains("25 paths", "--max-paths");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("system.phc"), text);
  }
}
