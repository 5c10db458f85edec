package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the reports and docs/report.schema.json to each other. */
class SchemaTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze examples/beam.dae --translations",
        "analyze examples/dead-end.dae",
        "analyze examples/redundant.dae",
        "structure examples/pendulum.dae",
        "init examples/pendulum.dae",
        "init examples/transformer.dae --init i2=1",
        "simulate examples/beam.dae",
        "simulate examples/impasse.dae",
        "reduce examples/transformer.dae",
        "locus examples/beam.dae --param lambda=-1..2 --nearest",
        "locus examples/capacitor.dae --param r=-1..1 --param g=0..1",
        "solve examples/cyclic5.phc --certify",
        "witness examples/umbrella.phc"
      })
  void aReportFitsTheDefinitionOfItsCommand(String command) throws IOException {
    String[] words = (command + " --json").split(" ", -1);
    assertThat(violations(words[0], Invocation.of((Object[]) words).json())).isEmpty();
  }

  @Test
  void aBatchFitsWithItsRowsAndItsErrors(@TempDir Path folder) throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.dae"), "var x\nx' = ");
    Invocation run = Invocation.of("batch", "examples/beam.dae", broken, "-o", folder, "--json");
    assertThat(violations("batch", run.json())).isEmpty();
    List<String> lines = Files.readAllLines(folder.resolve("results.jsonl"));
    assertThat(lines).hasSize(2);
    for (String line : lines) {
      assertThat(violations("batchLine", MAPPER.readTree(line))).isEmpty();
    }
  }

  @Test
  void theSchemaRefusesARegularComponentWithoutItsDegreesOfFreedom() throws IOException {
    JsonNode report = Invocation.of("analyze", "examples/pendulum.dae", "--json").json();
    ((ObjectNode) report.at("/components/0")).remove("dof");
    assertThat(violations("analyze", report)).singleElement().asString().contains("dof");
  }

  private static List<String> violations(String definition, JsonNode report) throws IOException {
    var schema = (ObjectNode) MAPPER.readTree(Path.of("docs/report.schema.json").toFile());
    schema.remove("anyOf");
    schema.put("$ref", "#/$defs/" + definition);
    // Published, the schema lets keys be added. Here every key must be in it.
    close(schema);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema)
        .validate(report)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private static void close(JsonNode schema) {
    if (schema.has("properties") && schema.has("type")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
    schema.forEach(SchemaTest::close);
  }
}
