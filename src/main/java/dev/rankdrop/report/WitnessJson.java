package dev.rankdrop.report;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.witness.RealPoint;
import dev.rankdrop.homotopy.witness.Survey;
import java.util.List;

/** The fields of {@code witness --json}. */
public final class WitnessJson {
  private WitnessJson() {}

  /** Writes every component with all its points. */
  public static void write(Json json, String name, long seed, Survey survey) {
    List<String> unknowns = survey.unknowns().stream().map(Symbol::toString).toList();
    json.field("system", name)
        .field("seed", seed)
        .field("unknowns", unknowns)
        .field("failedPaths", survey.failedPaths())
        .objects(
            "components",
            survey.components(),
            (fields, entry) -> component(fields, entry, unknowns));
  }

  private static void component(Json json, Survey.Entry entry, List<String> unknowns) {
    json.field("dimension", entry.dimension()).field("degree", entry.degree());
    entry.multiplicity().ifPresent(multiplicity -> json.field("multiplicity", multiplicity));
    json.field(
            "equations",
            entry.equations().stream()
                .map(equation -> ExpressionPrinter.print(equation, WitnessText.LONGEST_EQUATION))
                .toList())
        .objects(
            "witnessPoints",
            entry.witnessPoints(),
            (fields, point) -> complexPoint(fields, point, unknowns));
    entry
        .realPoints()
        .ifPresent(
            points ->
                json.objects(
                    "realPoints", points, (fields, point) -> realPoint(fields, point, unknowns)));
  }

  private static void complexPoint(Json json, ComplexVector point, List<String> unknowns) {
    for (int j = 0; j < unknowns.size(); j++) {
      json.field(unknowns.get(j), new double[] {point.re(j), point.im(j)});
    }
  }

  private static void realPoint(Json json, RealPoint point, List<String> unknowns) {
    json.field("singular", point.singular())
        .object(
            "point",
            fields -> {
              for (int j = 0; j < unknowns.size(); j++) {
                fields.field(unknowns.get(j), point.coordinates()[j]);
              }
            });
  }
}
