package dev.rankdrop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a page in headless Chromium and asks a script what it finds there. */
final class Browser {
  /** The system property that names Chromium's executable. */
  static final String PROPERTY = "rankdrop.browser";

  private static final int PATIENCE_SECONDS = 120;
  private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");

  /** Comes before the page's own scripts, to see their errors and any attempt to fetch. */
  private static final String WATCHER =
      """
      <script>
      const faults = [];
      addEventListener("error", (event) => faults.push(event.message));
      addEventListener("securitypolicyviolation", (event) => faults.push(event.blockedURI));
      const all = (selector) => [...document.querySelectorAll(selector)];
      const texts = (selector) => all(selector).map((element) => element.textContent);
      </script>""";

  private static final String PROBE =
      """
      <script>
      addEventListener("load", () => {
        const found = (() => { %s })();
        document.body.dataset.answer = encodeURIComponent(JSON.stringify({ faults, found }));
      });
      </script>""";

  private Browser() {}

  /** What the body of a JavaScript function returns on the page, which must raise no error. */
  static JsonNode ask(Path page, String functionBody) throws IOException, InterruptedException {
    Path probed = page.resolveSibling("probed.html");
    Files.writeString(
        probed,
        Files.readString(page)
            .replace("<body>", "<body>" + WATCHER)
            .replace("</body>", PROBE.formatted(functionBody) + "</body>"));
    Matcher answer = ANSWER.matcher(render(probed));
    assertThat(answer.find()).as("the probe ran to its end").isTrue();
    JsonNode result = new ObjectMapper().readTree(URLDecoder.decode(answer.group(1), UTF_8));
    assertThat(result.get("faults")).isEmpty();
    return result.get("found");
  }

  private static String render(Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty(PROPERTY),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--window-size=1100,900",
                "--dump-dom",
                page.toUri().toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    Path dump = page.resolveSibling("dump.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("Chromium ended").isTrue();
    } finally {
      browser.destroy();
    }
    return Files.readString(dump);
  }
}
