package dev.rankdrop.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line inside the test's JVM. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(args).map(Object::toString).toList(),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Invocation(status, out.toString(), err.toString());
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException malformed) {
      throw new AssertionError("not JSON: " + out + err, malformed);
    }
  }
}
