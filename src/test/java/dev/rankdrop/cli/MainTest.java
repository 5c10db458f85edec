package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  private static final String PENDULUM = "examples/pendulum.dae";

  static Set<String> commands() {
    return Main.commands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpOfEveryCommandHasAnExample(String command) {
    Invocation help = Invocation.of(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).containsPattern("(?s)Example:.*rankdrop " + command);
  }

  @Test
  void withoutACommandItListsThem() {
    Invocation run = Invocation.of();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(commands());
  }

  @Test
  void aMisspeltCommandGetsASuggestion() {
    Invocation run = Invocation.of("structrue", PENDULUM);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean", "structure");
  }

  @Test
  void aThreadCountMustBePositive() {
    Invocation run = Invocation.of("structure", PENDULUM, "--threads", 0);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--threads must be at least 1");
  }

  @Test
  void aResultGoesToTheFileInsteadOfStandardOutput(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.json");
    assertThat(Invocation.of("structure", PENDULUM, "--json", "-o", file).out()).isEmpty();
    assertThat(Files.readString(file))
        .isEqualTo(Invocation.of("structure", PENDULUM, "--json").out());
  }

  @Test
  void aFileThatCannotBeWrittenIsOneLineOfError(@TempDir Path folder) {
    Invocation run = Invocation.of("structure", PENDULUM, "-o", folder.resolve("absent/report"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("report: no such file or folder");
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(Invocation.of("completion").out()).contains(commands()).contains("--seed");
  }
}
