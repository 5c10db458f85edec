package dev.rankdrop.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTest {
  private enum Verdict {
    NO_SOLUTION
  }

  @Test
  void spellsEachKindOfValue() {
    var out = new StringWriter();
    Json.reportLine(
        out,
        json ->
            json.field("status", Verdict.NO_SOLUTION)
                .field("values", new double[] {-0.0, Double.NaN, 1.5})
                .field("absent", Optional.empty())
                .field("dof", OptionalInt.of(2))
                .objects("blocks", List.of("a"), (o, key) -> o.field(key, Map.of("x'", true))));
    assertThat(out.toString())
        .isEqualTo(
            """
            {"format":1,"status":"no-solution","values":[0.0,null,1.5],"dof":2,\
            "blocks":[{"a":{"x'":true}}]}
            """);
  }

  @Property(seed = "1", tries = 200)
  void textAndNumbersSurviveAReader(@ForAll String text, @ForAll double number) throws IOException {
    var out = new StringWriter();
    Json.report(out, json -> json.field("text", text).field("number", number));
    var read = new ObjectMapper().readTree(out.toString());
    assertThat(read.get("text").asText()).isEqualTo(text);
    assertThat(read.get("number").asDouble()).isEqualTo(number);
  }
}
