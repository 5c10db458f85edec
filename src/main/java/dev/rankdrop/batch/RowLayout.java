package dev.rankdrop.batch;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.report.AnalysisJson;
import dev.rankdrop.report.AnalysisWords;
import dev.rankdrop.report.Json;
import dev.rankdrop.report.Words;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What a row says about one file at one point.
 *
 * @param names the swept parameters
 * @param values their values
 */
record RowLayout(String file, List<String> names, List<Constant> values) {
  private static final List<String> RESULT_COLUMNS =
      List.of("verdict", "components", "regular", "dof", "index", "coverage", "method", "detail");

  /** Enough to tell the points of any grid apart, without the noise of the last bits. */
  private static final int DIGITS = 15;

  static List<String> columns(List<String> swept) {
    List<String> columns = new ArrayList<>(List.of("file"));
    columns.addAll(swept);
    columns.addAll(RESULT_COLUMNS);
    return columns;
  }

  /** The position of the verdict among the columns; those after it describe the result. */
  static int verdictColumn(List<String> columns) {
    return columns.size() - RESULT_COLUMNS.size();
  }

  Row analysed(Analysis analysis, boolean carried) {
    Set<Finding> findings = Finding.of(analysis);
    List<Component> components = analysis.allComponents();
    String method = carried ? "carried" : "full";
    String report =
        line(
            json -> {
              AnalysisJson.write(json, analysis, false);
              json.field("file", file).field("method", method);
            });
    List<String> cells =
        cells(
            verdict(findings),
            Integer.toString(components.size()),
            Long.toString(components.stream().filter(Component::isRegular).count()),
            freedoms(analysis.components()),
            Integer.toString(analysis.structure().index()),
            analysis.coverage().label(),
            method,
            AnalysisWords.headline(analysis));
    return new Row(report, cells, findings, carried);
  }

  Row failed(Finding finding, String message) {
    String report =
        line(
            json ->
                json.field(
                        "model",
                        file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", ""))
                    .object("parameters", this::parameters)
                    .field("error", message)
                    .field("file", file));
    String firstLine = message.lines().findFirst().orElse("");
    List<String> cells = cells(Json.spelling(finding), "", "", "", "", "", "", firstLine);
    return new Row(report, cells, Set.of(finding), false);
  }

  private void parameters(Json json) {
    for (int k = 0; k < names.size(); k++) {
      json.field(names.get(k), values.get(k).doubleValue());
    }
  }

  private static String verdict(Set<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding != Finding.LOCAL)
        .sorted()
        .findFirst()
        .map(Json::spelling)
        .orElse("healthy");
  }

  private static String freedoms(List<Component> components) {
    return components.stream()
        .flatMapToInt(component -> component.dof().stream())
        .distinct()
        .sorted()
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" or "));
  }

  private List<String> cells(String... results) {
    List<String> cells = new ArrayList<>(List.of(file));
    values.forEach(value -> cells.add(Words.number(value.doubleValue(), DIGITS)));
    cells.addAll(List.of(results));
    return cells;
  }

  private static String line(Consumer<Json> fields) {
    StringWriter text = new StringWriter();
    Json.reportLine(text, fields);
    return text.toString().strip();
  }
}
