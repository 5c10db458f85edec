package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  private static final String DECAY = "var x\nx' = -x\ninit x = 1";
  private static final String TWO_ROOTS = "var x\nx^2 = (1 + t)^2";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--step 0.3, 0.0 0.3 0.6 0.9 1.0",
    "--step 0.1 --to 0.3, 0.0 0.1 0.2 0.3",
    "--points 3, 0.0 0.5 1.0",
    "--at 0.75 --at 0.25, 0.25 0.75",
    "--to 0, 0.0"
  })
  void writesTheGridThatWasAskedFor(String options, String times) throws IOException {
    Invocation run = simulate(DECAY, options);
    List<String[]> rows = run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(run.out()).startsWith("component,t,x\n");
    assertThat(rows).extracting(row -> row[1]).containsExactly(times.split(" ", -1));
    for (String[] row : rows) {
      assertThat(Double.parseDouble(row[2]))
          .isCloseTo(Math.exp(-Double.parseDouble(row[1])), within(1e-8));
    }
    assertThat(run.err()).contains("steps", "pivot changes", "largest residual");
  }

  @Test
  void writesARowForEveryStep() throws IOException {
    long steps = simulate(DECAY, "--json").json().at("/runs/0/statistics/steps").asLong();
    assertThat(simulate(DECAY, "--every-step --columns x'").out().lines())
        .hasSize((int) steps + 2)
        .startsWith("component,t,x'", "1,0.0,-1.0");
  }

  @Test
  void runsOnEveryRegularComponentUnlessOneIsChosen() throws IOException {
    assertThat(simulate(TWO_ROOTS, "--json").json().get("runs"))
        .extracting(run -> Math.round(run.at("/values/x").asDouble()))
        .containsExactlyInAnyOrder(2L, -2L);
    assertThat(simulate(TWO_ROOTS, "--json --component 2").json().get("runs"))
        .extracting(run -> run.get("component").asText())
        .containsExactly("2");
  }

  @Test
  void aStoppedRunHasStatusOneAndStillReports() throws IOException {
    Invocation run = simulate("var x\nx' = x^2\ninit x = 2", "--json");
    JsonNode report = run.json().at("/runs/0");
    assertThat(run.status()).isEqualTo(1);
    assertThat(report.get("status").asText()).isEqualTo("stopped");
    assertThat(report.get("t").asDouble()).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void saysSoWhenNothingCanBeSimulated() throws IOException {
    Invocation run = simulate("var x\nx^2 = -1", "--json");
    assertThat(run.json().get("runs")).isEmpty();
    assertThat(run.err()).contains("regular component");
  }

  @ParameterizedTest
  @CsvSource({
    "--to -1, --to must be",
    "--to NaN, --to must be",
    "--rtol 0, relative tolerance",
    "--atol 0, absolute tolerance",
    "--points 1, at least 2",
    "--step 0, must be positive",
    "--at 2, must lie between",
    "--points 5 --step 1, only one of",
    "--columns xx, not a variable",
    "--component 9, component",
    "--method euler, --method"
  })
  void refusesOptionsThatMakeNoSense(String options, String message) throws IOException {
    Invocation run = simulate(DECAY, options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  private Invocation simulate(String model, String options) throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.add("simulate");
    arguments.add(Files.writeString(folder.resolve("model.dae"), model));
    arguments.addAll(List.of(options.split(" ", -1)));
    return Invocation.of(arguments.toArray());
  }
}
