package dev.rankdrop.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rankdrop.homotopy.common.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchRunTest {
  private static final String BEAM =
      "param p = 1\nvar y1, y2\ny1'' + y2'' + (1 - sin(t))/5 + y1 = 0\np*y1^2 = y2^2";

  /** The step is 1/8, so that it hits 0 and 1 in the middle of chunks. */
  private static final String GRID = "p=-0.625..3.25:32";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        BEAM,
        // A mass that vanishes.
        "param p = 1\nvar x\n(p - 1)*x'' + x' + x = 0",
        // A component that splits off over det J = 0.
        "param p = 1\nvar x\nx*x' = p - 1",
        // Real points that are born far from the others.
        "param p = 1\nvar x, y\nx' = y\n(y + 5)*(y^2 - p + 1.3) = 0",
        // A parameter under a function, with values outside its domain.
        "param p = 1\nvar x, y\nx' + y' = x\nx + sqrt(p)*y = sin(t)"
      })
  void carriedRowsHaveTheVerdictsOfFullAnalyses(String model) throws IOException {
    Tally carried = run("carried", job(model, GRID, true), 2, Monitor.NONE);
    Tally full = run("full", job(model, GRID, false), 2, Monitor.NONE);
    assertThat(carried.carried()).isGreaterThan(12);
    assertThat(full.carried()).isZero();
    assertThat(verdicts("carried")).isEqualTo(verdicts("full"));
  }

  @Test
  void carriedPointsAndEquationsFollowTheParameter() throws IOException {
    run("out", job(BEAM, "p=2..4:33", true), 1, Monitor.NONE);
    JsonNode row = reports("out").get(8);
    assertThat(row.get("method").asText()).isEqualTo("carried");
    assertThat(row.at("/parameters/p").asDouble()).isEqualTo(2.5);
    assertThat(row.get("components")).hasSize(2);
    for (JsonNode component : row.get("components")) {
      JsonNode point = component.at("/points/0");
      double slope = point.get("y2''").asDouble() / point.get("y1''").asDouble();
      assertThat(Math.abs(slope)).isCloseTo(Math.sqrt(2.5), within(1e-10));
      assertThat(component.at("/equations/0").asText()).containsPattern("1.58113883|0.632455532");
    }
  }

  @Test
  void anInterruptedRunResumesToTheSameFiles() throws IOException {
    BatchJob job = job(BEAM, "p=0.5..1.5:41", true);
    run("whole", job, 1, Monitor.NONE);
    interrupt("resumed", job, 24);
    assertThat(folder.resolve("resumed/results.jsonl")).doesNotExist();
    Path journal = folder.resolve("resumed").resolve(BatchRun.JOURNAL);
    byte[] bytes = Files.readAllBytes(journal);
    Files.write(journal, Arrays.copyOf(bytes, bytes.length - 100));

    run("resumed", job, 2, Monitor.NONE);

    assertThat(notes).containsExactly("resuming after row 23 of 41");
    assertThat(folder.resolve("resumed").toFile().list())
        .containsExactlyInAnyOrder("results.jsonl", "summary.csv", "index.html");
    for (String file : folder.resolve("resumed").toFile().list()) {
      assertThat(folder.resolve("resumed").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
    }
  }

  @Test
  void rowsOfAnotherJobAreNotReused() throws IOException {
    interrupt("out", job(BEAM, "p=2..3:3", true), 1);
    assertThat(run("out", job(BEAM, "p=1..3:3", true), 1, Monitor.NONE).sentence())
        .isEqualTo("3 rows: 2 healthy, 1 degenerate");
    assertThat(notes).singleElement().asString().contains("starting afresh");
  }

  @Test
  void aFolderTakesOneRunAtATime() throws IOException {
    try (Journal held = Journal.open(folder.resolve(BatchRun.JOURNAL), "another")) {
      assertThatThrownBy(() -> run("", job(BEAM, "p=2..3:2", true), 1, Monitor.NONE))
          .hasMessageContaining("another batch");
      assertThat(held.rowCount()).isZero();
    }
  }

  private void interrupt(String name, BatchJob job, int afterRows) {
    Monitor cancelling =
        new Monitor() {
          @Override
          public void progress(long done, long total) {
            if (done == afterRows) {
              throw new CancellationException();
            }
          }
        };
    assertThatThrownBy(() -> run(name, job, 2, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  private List<String> verdicts(String name) throws IOException {
    List<String> verdicts = new ArrayList<>();
    for (JsonNode report : reports(name)) {
      List<String> components = new ArrayList<>();
      for (JsonNode found : report.path("components")) {
        components.add(
            List.of("status", "degeneration", "rank", "dof").stream().map(found::path).toList()
                + "");
      }
      components.sort(null);
      verdicts.add(
          List.of(
                  report.path("parameters"),
                  report.path("error"),
                  report.path("structure"),
                  components)
              + "");
    }
    return verdicts;
  }

  private List<JsonNode> reports(String name) throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(Files.readString(folder.resolve(name).resolve("results.jsonl")))
        .readAll();
  }

  private Tally run(String name, BatchJob job, int threads, Monitor monitor) throws IOException {
    return BatchRun.into(folder.resolve(name), job, Engine.local(threads), monitor, notes::add);
  }

  private static BatchJob job(String model, String grid, boolean carry) {
    List<BatchJob.Source> models = List.of(new BatchJob.Source("model.dae", model, null));
    List<String> none = List.of();
    return new BatchJob(
        models, List.of(grid), null, none, none, none, null, 1, Duration.ofHours(1), carry);
  }
}
