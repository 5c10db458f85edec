package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  private static final String PENDULUM =
      "var x, y, f\nx'' + x*f = 0\ny'' + y*f = -10\nx^2 + y^2 = 1\ninit x = 0.6\n";

  @TempDir Path folder;

  @Test
  void theTextTellsWhereEachValueCameFrom() throws IOException {
    Invocation run = Invocation.of("init", model(PENDULUM), "--guess", "y=-1");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("x +\\= 0.6 +given")
        .containsPattern("y +\\= -0.8 +guessed")
        .containsPattern("x' +\\= 0 +chosen");
  }

  @Test
  void theJsonListsEveryStartThatFits() throws IOException {
    JsonNode report = Invocation.of("init", model(PENDULUM), "--json").json();
    assertThat(report.get("starts")).hasSize(2);
    assertThat(report.at("/starts/0/point/y").asDouble()).isCloseTo(0.8, within(1e-14));
    assertThat(report.at("/starts/1/point/f").asDouble()).isCloseTo(8, within(1e-13));
    assertThat(report.at("/warnings/0").asText()).contains("2 starts fit");
  }

  @Test
  void conflictingValuesAreBadInput() throws IOException {
    Invocation run = Invocation.of("init", model(PENDULUM), "--init", "y=0.7");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("x = 0.6 and y = 0.7; y = 0.8 would fit");
  }

  @Test
  void aModelWithoutSolutionsIsAnAnswer() throws IOException {
    Invocation run = Invocation.of("init", model("var x, y\nx' + y' = 1\nx' + y' = 2"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("no start");
  }

  @Test
  void aPiecewiseModelStartsOnTheBranchThatHolds() throws IOException {
    Path file = model("var x, y\ny = x - 3\nx' = abs(y + 1)\ninit x = 0");
    JsonNode point = Invocation.of("init", file, "--json").json().at("/starts/0/point");
    assertThat(point.get("x'").asDouble()).isEqualTo(2);
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.dae"), text);
  }
}
