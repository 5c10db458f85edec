package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocusCommandTest {
  private static final String BEAM = "examples/beam.dae";

  @Test
  void reportsValuesIntervalsAndTheMarginInJson() {
    JsonNode report =
        Invocation.of(
                "locus",
                BEAM,
                "--param",
                "lambda=-2..5",
                "--set",
                "lambda=1.25",
                "--nearest",
                "--json")
            .json();
    assertThat(report.get("parameter").asText()).isEqualTo("lambda");
    assertThat(report.findValuesAsText("exact")).containsExactly("0", "1");
    assertThat(report.at("/intervals/0/from").asDouble()).isEqualTo(-2);
    assertThat(report.at("/intervals/0/to").asDouble()).isZero();
    assertThat(report.at("/nearest/degenerate/0").asDouble()).isOne();
    assertThat(report.at("/search/coverage").asText()).isEqualTo("global");
  }

  @Test
  void explainsAValueInText() {
    assertThat(Invocation.of("locus", BEAM, "--param", "lambda=0.5..2").out())
        .containsSubsequence(
            "degenerates at 1 value",
            "lambda = 1",
            "y1 + y2 = 0",
            "1 of 2",
            "0 degrees of freedom");
  }

  @Test
  void plotsCurves(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(folder.resolve("m.dae"), "param a = 1, b = 0\nvar x\n(a - b)*x' + x = 0");
    assertThat(Invocation.of("locus", model, "--param", "a=0..2", "--param", "b=0..2").out())
        .contains("Curve a: a - b = 0", "+ is the model", "Coverage: local");
  }

  @Test
  void rejectsBadRanges() {
    Map<String, String> messages =
        Map.of(
            "lamda=0..1", "lambda",
            "lambda=1", "NAME=A..B",
            "lambda=2..1", "lower to a higher",
            "lambda=0..one", "'one'",
            "lambda=0..1e999", "finite");
    messages.forEach(
        (range, message) -> {
          Invocation run = Invocation.of("locus", BEAM, "--param", range);
          assertThat(run.status()).as(range).isEqualTo(2);
          assertThat(run.err()).contains(message);
        });
    assertThat(
            Invocation.of("locus", BEAM, "--param", "lambda=0..1", "--param", "lambda=1..2").err())
        .contains("twice");
  }
}
