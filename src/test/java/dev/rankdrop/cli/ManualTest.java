package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true: its commands print what it shows, and its Java compiles. */
class ManualTest {
  private static final Pattern SESSION_STEP =
      Pattern.compile("(?m)^\\$ \\./rankdrop (.*)\\n((?:(?!\\$ ).*\\n)*)");
  private static final Pattern EXAMPLE_COMMAND = Pattern.compile("(?m)^#? +rankdrop (.*)$");
  private static final Pattern FILE_OF_THE_READER = Pattern.compile("[\\w-]+\\.(mo|html|svg|csv)");

  /** Such a number is random or rounded, and other tests check it. */
  private static final Pattern LONG_DECIMAL = Pattern.compile("-?\\d+\\.\\d{4,}(e-?\\d+)?");

  @TempDir Path folder;

  /** In the manual's output, three dots stand for anything. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void commandsPrintWhatIsShown(String page) throws IOException {
    List<MatchResult> steps =
        blocks(page, "console").stream().flatMap(s -> SESSION_STEP.matcher(s).results()).toList();
    assertThat(steps).isNotEmpty();
    for (MatchResult step : steps) {
      String shown =
          Arrays.stream(normalised(step.group(2)).split(" ?\\.\\.\\. ?", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      Invocation run = run(step.group(1));
      assertThat(normalised(run.out())).as("%s%n%s", step.group(1), run.err()).matches(shown);
    }
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".dae")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleRunsTheCommandThatItSuggests(Path example) throws IOException {
    String text = Files.readString(example);
    Invocation run =
        run(EXAMPLE_COMMAND.matcher(text).results().findFirst().orElseThrow().group(1));
    assertThat(run.status()).as(run.err()).isEqualTo(text.contains("status 1") ? 1 : 0);
    assertThat(run.out()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/library.md"})
  void javaCompiles(String page) throws IOException {
    List<String> snippets = blocks(page, "java");
    assertThat(snippets).isNotEmpty();
    for (String snippet : snippets) {
      String[] importsAndBody = snippet.split("\n\n", 2);
      String program = "%s class Snippet { void run() throws Exception { %s } }";
      Path source = folder.resolve("Snippet.java");
      Files.writeString(source, program.formatted(importsAndBody[0], importsAndBody[1]));
      var messages = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, messages, messages, "-proc:none", source.toString());
      assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }
  }

  private Invocation run(String command) {
    return Invocation.of(
        Arrays.stream(command.split(" +"))
            .map(word -> FILE_OF_THE_READER.matcher(word).matches() ? folder.resolve(word) : word)
            .toArray());
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\n(.*?)```")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String normalised(String text) {
    return LONG_DECIMAL.matcher(text).replaceAll("#").replaceAll("\\s+", " ").strip();
  }
}
