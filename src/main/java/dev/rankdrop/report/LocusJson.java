package dev.rankdrop.report;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.locus.Behaviour;
import dev.rankdrop.locus.Locus;
import dev.rankdrop.locus.Margin;
import dev.rankdrop.locus.ParameterRange;
import dev.rankdrop.locus.PlaneLocus;
import dev.rankdrop.verdict.Coverage;
import java.util.Optional;

/** The fields of {@code locus --json}. */
public final class LocusJson {
  private LocusJson() {}

  /** Writes the values and intervals of one parameter. */
  public static void write(Json json, String model, long seed, Locus locus, boolean withNearest) {
    header(json, model, seed, locus.coverage());
    json.field("parameter", locus.range().name())
        .field("range", ends(locus.range()))
        .objects("values", locus.values(), LocusJson::value)
        .objects(
            "intervals",
            locus.intervals(),
            (fields, interval) -> {
              fields.field("from", interval.from()).field("to", interval.to());
              behaviour(fields, interval.inside());
            });
    if (withNearest) {
      nearest(json, locus.nearest());
    }
  }

  /** Writes the curves in the plane of two parameters. */
  public static void write(
      Json json, String model, long seed, PlaneLocus locus, boolean withNearest) {
    header(json, model, seed, locus.coverage());
    json.field("parameters", locus.ranges().stream().map(ParameterRange::name).toList())
        .field("ranges", locus.ranges().stream().map(LocusJson::ends).toList())
        .objects(
            "curves",
            locus.curves(),
            (fields, curve) ->
                fields
                    .field("equation", curve.equation().map(ExpressionPrinter::print).orElse(null))
                    .field("points", curve.points())
                    .object("typical", typical -> located(typical, curve.typical())));
    if (withNearest) {
      nearest(json, locus.nearest());
    }
  }

  private static void header(Json json, String model, long seed, Coverage coverage) {
    json.field("model", model)
        .field("seed", seed)
        .object(
            "search",
            search -> {
              search
                  .field("coverage", coverage.label())
                  .field("failedPaths", coverage.failedPaths());
              if (!coverage.isGlobal()) {
                search.field("reason", coverage.reason());
              }
            });
  }

  private static void value(Json json, Locus.Value value) {
    json.field("value", value.value());
    value.exact().ifPresent(exact -> json.field("exact", ExpressionPrinter.print(exact)));
    behaviour(json, value.there());
    json.objects("beside", value.beside(), LocusJson::located);
  }

  private static void located(Json json, Behaviour behaviour) {
    behaviour(json.field("at", behaviour.values()), behaviour);
  }

  private static void behaviour(Json json, Behaviour behaviour) {
    json.field("structurallySingular", behaviour.structure().isEmpty())
        .objects("components", behaviour.parts(), LocusJson::part);
  }

  private static void part(Json json, Behaviour.Part part) {
    Component component = part.component();
    json.field("id", component.id())
        .field("equations", component.equations().stream().map(ExpressionPrinter::print).toList())
        .field("status", component.status())
        .field("embeddings", component.embeddings());
    part.rank().ifPresent(rank -> json.field("rank", rank));
    part.index().ifPresent(index -> json.field("index", index));
    component.dof().ifPresent(dof -> json.field("dof", dof));
  }

  private static void nearest(Json json, Optional<Margin> nearest) {
    nearest.ifPresentOrElse(
        margin ->
            json.object(
                "nearest",
                fields ->
                    fields
                        .field("own", margin.own())
                        .field("degenerate", margin.degenerate())
                        .field("distance", margin.distance())),
        () -> json.field("nearest", null));
  }

  private static double[] ends(ParameterRange range) {
    return new double[] {range.low(), range.high()};
  }
}
