package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  private static final String BEAM = "examples/beam.dae";

  @TempDir Path folder;

  /** On y1 = -y2 the first equation leaves y1 = (sin x - 1)/5. */
  @Test
  void reportsTheBeamsDegenerateComponentAlone() {
    JsonNode components =
        Invocation.of("analyze", BEAM, "--component", 2, "--json").json().get("components");
    assertThat(components).hasSize(1);
    JsonNode component = components.get(0);
    assertThat(component.get("degeneration").asText()).isEqualTo("numerical");
    assertThat(component.get("embeddings").asInt()).isEqualTo(2);
    assertThat(component.get("dof").asInt()).isZero();
    assertThat(component.at("/points/0/y1").asDouble()).isCloseTo(-0.2, within(1e-10));
    assertThat(component.at("/points/0/y1'").asDouble()).isCloseTo(0.2, within(1e-10));
  }

  @Test
  void aComponentWithoutSolutionIsAnAnswer() {
    Invocation run = Invocation.of("analyze", "examples/dead-end.dae");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("1 healthy, 1 without solution");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aModelWithoutRealPointsSaysSo() throws IOException {
    Invocation run =
        Invocation.of("analyze", model("var x, y\nx' = y\nx^2 = -1"), "--html", page());
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("no real component, so no real solution");
    assertThat(Files.readString(page())).contains("No real component");
  }

  @Test
  void tooManyComponentsAreReportedBySubsystem() throws IOException {
    String sevenForks =
        IntStream.range(0, 7)
            .mapToObj(i -> "var x%s\nx%s^2 = 1\n".formatted(i, i))
            .collect(Collectors.joining());
    Path model = model(sevenForks);
    assertThat(Invocation.of("analyze", model, "--html", page()).out())
        .contains("7 independent subsystems with 14 real components", "and 4 more subsystems");
    JsonNode report = Invocation.of("analyze", model, "--json").json();
    assertThat(report.get("components")).isEmpty();
    assertThat(report.get("factors")).hasSize(7).allMatch(f -> f.get("components").size() == 2);
  }

  @Test
  void translationsComeOnRequest() {
    assertThat(Invocation.of("analyze", BEAM).out()).doesNotContain("strangeness");
    assertThat(Invocation.of("analyze", BEAM, "--translations").out())
        .contains("strangeness index 3");
  }

  @Test
  void optionsThatMakeNoSenseAreUsageErrors() {
    assertThat(Invocation.of("analyze", BEAM, "--rank-tol", "NaN").status()).isEqualTo(2);
    assertThat(Invocation.of("analyze", BEAM, "--component", 3).err()).contains("it has 1, 2");
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.dae"), text);
  }

  private Path page() {
    return folder.resolve("page.html");
  }
}
