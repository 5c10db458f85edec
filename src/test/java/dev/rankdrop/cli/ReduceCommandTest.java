package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rankdrop.structure.CaseModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReduceCommandTest {
  private static final Path BEAM = CaseModels.path("degenerate/beam");

  @ParameterizedTest
  @CsvSource({
    "structure/pendulum, auto, dummy, out.dae, x, 2",
    "structure/pendulum, auto, universal, out.dae, x, 2",
    "structure/pendulum, auto, 'universal-reduced,first-order', out.mo, y, 2",
    "structure/pendulum, auto, first-order, out.dae, lambda, 2",
    "degenerate/linear-combination, lc, dummy, out.mo, x3, 0",
    "degenerate/substitution, es, plain, out.dae, x1, 1",
    "degenerate/no-conversion, ire, dummy, out.dae, x2, 1"
  })
  void whatIsWrittenIsRegularAndHasTheSameTrajectory(
      String name,
      String repair,
      String form,
      String file,
      String watched,
      int dof,
      @TempDir Path folder) {
    Path original = CaseModels.path(name);
    Path reduced = folder.resolve(file);
    Invocation run =
        Invocation.of("reduce", original, "--repair", repair, "--form", form, "-o", reduced);
    assertThat(run.status()).as(run.err()).isZero();

    JsonNode before = simulate(original);
    JsonNode after = simulate(reduced);
    assertThat(after.at("/values/" + watched).asDouble(Double.NaN))
        .isCloseTo(before.at("/values/" + watched).asDouble(), within(1e-6));
    String id = after.get("component").asText();
    JsonNode component =
        Invocation.of("analyze", reduced, "--component", id, "--json").json().at("/components/0");
    assertThat(component.get("status").asText()).isEqualTo("regular");
    assertThat(component.get("degeneration").asText()).isEqualTo("none");
    assertThat(component.get("dof").asInt()).isEqualTo(dof);
  }

  @Test
  void theDegenerateComponentOfTheBeamHasItsClosedForm(@TempDir Path folder) {
    Path reduced = folder.resolve("beam.dae");
    Invocation.of("reduce", BEAM, "--guess", "y1=-0.2", "--guess", "y2=0.2", "-o", reduced);
    assertThat(reduced).content().contains("y1 + y2 = 0", "holds on this component");
    assertThat(simulate(reduced).at("/values/y1").asDouble())
        .isCloseTo((Math.sin(0.5) - 1) / 5, within(1e-8));
  }

  @Test
  void severalRegularComponentsNeedAChoice() {
    Invocation run = Invocation.of("reduce", BEAM);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--component");
  }

  @Test
  void aRepairThatDoesNotApplySaysSoAndWritesNothing() {
    Invocation run =
        Invocation.of("reduce", CaseModels.path("degenerate/no-conversion"), "--repair", "lc");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("LC does not apply", "--repair ire");
  }

  @Test
  void aModelWithoutASolutionIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("none.dae"), "var x, y\nx' + y' = 0\nx + y = t");
    Invocation run = Invocation.of("reduce", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no consistent start");
  }

  @Test
  void jsonCarriesTheTextAndItsFacts() {
    JsonNode report =
        Invocation.of("reduce", CaseModels.path("degenerate/coupled-linear"), "--json").json();
    assertThat(report.get("global").asBoolean()).isTrue();
    assertThat(report.get("dof").asInt()).isZero();
    assertThat(report.get("text").asText()).contains("# LC:");
  }

  private static JsonNode simulate(Path model) {
    return Invocation.of("simulate", model, "--to", 0.5, "--rtol", 1e-9, "--atol", 1e-9, "--json")
        .json()
        .at("/runs/0");
  }
}
