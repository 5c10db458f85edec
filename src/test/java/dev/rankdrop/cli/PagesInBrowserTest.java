package dev.rankdrop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rankdrop.report.html.BatchPage;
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
