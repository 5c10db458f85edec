package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rankdrop.report.html.BatchPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The pages as a browser lays them out. Runs under {@code -Drankdrop.browser=chromium}. */
@EnabledIfSystemProperty(named = Browser.PROPERTY, matches = ".+")
class PagesInBrowserTest {
  private static final String MARKUP = "</script><b id=injected>&amp;";

  @TempDir Path folder;

  @Test
  void structureShowsTheEquationsTypesetAndTheSignature() throws Exception {
    JsonNode found =
        Browser.ask(
            page("structure", "examples/pendulum.dae"),
            """
            const [base, exponent] = all("msup")[0].children;
            return {
              verdict: texts("#verdict")[0],
              raised: exponent.getBoundingClientRect().bottom < base.getBoundingClientRect().bottom,
              jacobian: texts("svg text[font-weight=bold]").sort().join(""),
            };""");
    assertThat(found.get("verdict").asText()).contains("index 3", "2 degrees of freedom");
    assertThat(found.get("raised").asBoolean()).isTrue();
    assertThat(found.get("jacobian").asText()).isEqualTo("000022");
  }

  @Test
  void analyzeLeadsWithTheVerdictAndShowsItsEvidence() throws Exception {
    Path model = Files.copy(Path.of("examples/beam.dae"), folder.resolve("<b id=injected>.dae"));
    JsonNode found =
        Browser.ask(
            page("analyze", model),
            """
            return {
              opening: texts("h1, #verdict"),
              dependent: texts("tr.dependent td:first-child"),
              figures: texts("figure > svg > title"),
              overflow: document.documentElement.scrollWidth > innerWidth,
            };""");
    assertThat(found.get("opening"))
        .map(JsonNode::asText)
        .containsExactly("<b id=injected>", "2 real components (1 healthy, 1 degenerate).");
    assertThat(found.get("dependent")).map(JsonNode::asText).containsExactly("bending", "energy");
    assertThat(found.get("figures"))
        .map(JsonNode::asText)
        .containsExactly(
            "Real components", "Signature matrix", "Singular values", "Singular values");
    assertThat(found.get("overflow").asBoolean()).isFalse();
  }

  @Test
  void simulateChartsARunUpToItsCriticalPoint() throws Exception {
    JsonNode found =
        Browser.ask(
            page("simulate", "examples/impasse.dae"),
            """
            const canvas = all(".chart canvas")[0];
            const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            const colours = new Uint32Array(pixels.data.buffer);
            return {
              verdict: texts("#verdict")[0],
              legend: texts(".u-label"),
              lines: [0xffb27200, 0xff005ed5].every((abgr) => colours.includes(abgr)),
            };""");
    assertThat(found.get("verdict").asText()).contains("stopped at t = 0.510"); // log(5/3)
    assertThat(found.get("legend")).map(JsonNode::asText).containsExactly("t", "x", "y");
    assertThat(found.get("lines").asBoolean()).isTrue();
  }

  @Test
  void locusMapsItsValuesAndIntervals() throws Exception {
    JsonNode found =
        Browser.ask(
            page("locus", "examples/beam.dae", "--param", "lambda=-1..3"),
            """
            const frame = all("figure rect[stroke]")[0].getBBox();
            const shaded = all("figure rect[fill-opacity]")[0].getBBox();
            return { headings: texts("h2"), shadedShare: shaded.width / frame.width };""");
    assertThat(found.get("headings"))
        .map(JsonNode::asText)
        .containsExactly("-1 < lambda < 0", "lambda = 0", "lambda = 1", "Equations");
    assertThat(found.get("shadedShare").asDouble()).isEqualTo(0.25);
  }

  @Test
  void aLargeBatchSortsFiltersAndKeepsTextAsText() throws Exception {
    List<List<String>> rows =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    List.of(
                        MARKUP, "" + (i - 5000) / 100.0, i % 10 == 0 ? "degenerate" : "healthy"))
            .toList();
    Path page = folder.resolve("index.html");
    OutputOptions.writeFile(
        page, out -> BatchPage.write(out, MARKUP, MARKUP, List.of(MARKUP, "k", "verdict"), rows));
    JsonNode found =
        Browser.ask(
            page,
            """
            const firstRow = () => texts("tbody tr:first-child td");
            const laidOut = all("tbody tr").length;
            all("th button")[1].click();
            all("th button")[1].click();
            const greatest = firstRow();
            all("#next")[0].click();
            const onNextPage = firstRow()[1];
            all("#filter")[0].value = "Degenerate k<=-49";
            all("#filter")[0].dispatchEvent(new Event("input"));
            return { laidOut, greatest, onNextPage, count: texts("#count")[0],
                     injected: all("#injected").length };""");
    assertThat(found.get("laidOut").asInt()).isEqualTo(200);
    assertThat(found.get("greatest"))
        .map(JsonNode::asText)
        .containsExactly(MARKUP, "49.99", "healthy");
    assertThat(found.get("onNextPage").asText()).isEqualTo("47.99");
    assertThat(found.get("count").asText()).isEqualTo("Rows 1 to 11 of 11, filtered from 10000");
    assertThat(found.get("injected").asInt()).isZero();
  }

  private Path page(Object... args) {
    Path page = folder.resolve("page.html");
    List<Object> all = new ArrayList<>(List.of(args));
    all.addAll(List.of("--html", page));
    Invocation run = Invocation.of(all.toArray());
    assertThat(page).as(run.err()).exists();
    return page;
  }
}
