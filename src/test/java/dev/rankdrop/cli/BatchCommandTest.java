package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  /** Its system Jacobian has the determinant k − 1. */
  private static final String COUPLED = "param k = 0\nvar x, y\nx' + y' = x\nx + k*y = sin(t)\n";

  @TempDir Path models;
  @TempDir Path out;

  @BeforeEach
  void writeModels() throws IOException {
    Files.writeString(models.resolve("a-broken.dae"), "var x\nx' = <b>\n");
    Files.writeString(Files.createDirectory(models.resolve("sub")).resolve("b.dae"), COUPLED);
    Files.writeString(models.resolve("notes.txt"), "not a model");
  }

  @Test
  void aBadModelIsARowAndTheRestGoOn() throws IOException {
    Invocation run = batch("--grid", "k=1..2:2");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("4 rows: 1 healthy, 2 error, 1 degenerate");
    List<String> summary = Files.readAllLines(out.resolve("summary.csv"));
    assertThat(summary.get(0)).startsWith("file,k,verdict,components,regular,dof,");
    assertThat(summary.get(3)).contains("b.dae,1,degenerate,1,1,0,");
    assertThat(summary.get(4)).contains("b.dae,2,healthy,1,1,1,");
    assertThat(Files.readAllLines(out.resolve("results.jsonl")).get(0))
        .contains("\"model\":\"a-broken\",\"parameters\":{\"k\":1.0},\"error\":");
    assertThat(out.resolve("index.html")).content().doesNotContain("= <b>");
  }

  @Test
  void failOnSetsTheStatus() {
    assertThat(batch("--set", "k=2", "--fail-on", "degenerate,singular").status()).isZero();
    assertThat(batch("--set", "k=1", "--fail-on", "degenerate").status()).isEqualTo(3);
    assertThat(batch("--fail-on", "any").status()).isEqualTo(3);
    assertThat(batch("--fail-on", "trouble").status()).isEqualTo(2);
  }

  @Test
  void aRowThatRunsOutOfTimeSaysSo() {
    assertThat(batch("--timeout", "1e-12").out()).contains("timeout");
    assertThat(out.resolve("results.jsonl")).content().contains("timed out");
  }

  @Test
  void aParameterThatNoModelHasIsRefusedAtOnce() {
    Invocation run = batch("--grid", "kk=0..1:5");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no model has a parameter 'kk'");
    assertThat(out).isEmptyDirectory();
  }

  private Invocation batch(String... options) {
    return Invocation.of(
        Stream.concat(Stream.of("batch", models, "-o", out), Stream.of(options)).toArray());
  }
}
