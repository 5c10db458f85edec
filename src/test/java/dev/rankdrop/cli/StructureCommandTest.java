package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rankdrop.structure.CaseModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureCommandTest {
  private static final Path PENDULUM = CaseModels.path("structure/pendulum");

  @Test
  void textShowsTheMatrixAndWhatToInitialise() {
    assertThat(Invocation.of("structure", PENDULUM).out())
        .contains("3 equations, structural index 3, 2 degrees of freedom")
        .containsPattern("rod +0\\*? +0\\*? +\\. +2")
        .contains("1 of x', y'");
  }

  @Test
  void jsonHoldsOffsetsAndStages() {
    JsonNode structure = Invocation.of("structure", PENDULUM, "--json").json().get("structure");
    assertThat(structure.get("c")).hasToString("[0,0,2]");
    assertThat(structure.at("/signature/0")).hasToString("{\"x\":2,\"lambda\":0}");
    assertThat(structure.at("/stages/1/equations")).hasToString("[\"rod'\"]");
  }

  @Test
  void aLargeModelGetsASummaryUnlessAllIsAskedFor(@TempDir Path folder) throws IOException {
    StringBuilder text = new StringBuilder("var x0\nx0 = sin(t)\n");
    for (int k = 1; k < 50; k++) {
      text.append("var x%s\nx%s = x%s'\n".formatted(k, k, k - 1));
    }
    Path file = Files.writeString(folder.resolve("chain.dae"), text);
    assertThat(Invocation.of("structure", file).out())
        .contains("structural index 50", "50 of 1")
        .doesNotContain("x17");
    assertThat(Invocation.of("structure", file, "--full").out()).contains("x17");
  }

  @Test
  void aModelThatIsNotSquareIsBadInput(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("wide.dae"), "var x, y\nsum: x' + y = 0\n");
    Invocation run = Invocation.of("structure", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("1 equation for 2 variables", "(x, y) in 1 equation (sum)");
  }
}
