package dev.rankdrop.report;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Coverage;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.EmbeddingStep;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Translation;
import java.util.List;

/** An analysis as JSON. */
public final class AnalysisJson {
  private final Model model;
  private final boolean translations;

  private AnalysisJson(Model model, boolean translations) {
    this.model = model;
    this.translations = translations;
  }

  /** Writes the report's fields; {@code translations} adds the index by each concept of index. */
  public static void write(Json json, Analysis analysis, boolean translations) {
    var writer = new AnalysisJson(analysis.model(), translations);
    json.field("model", analysis.model().name())
        .object("parameters", values -> parameters(values, analysis.model()))
        .field("seed", analysis.seed())
        .object("structure", fields -> StructureJson.summary(fields, analysis.structure()))
        .object("search", fields -> search(fields, analysis.coverage()))
        .field("notes", analysis.notes())
        .objects("components", analysis.components(), writer::component);
    if (!analysis.factors().isEmpty()) {
      json.objects(
          "factors",
          analysis.factors(),
          (fields, factor) ->
              fields
                  .field("variables", AnalysisWords.names(factor.variables()))
                  .objects("components", factor.components(), writer::component));
    }
  }

  /** Writes the value of each parameter. */
  public static void parameters(Json json, Model model) {
    model
        .parameterValues()
        .forEach((name, value) -> json.field(name.toString(), RealKernel.valueOf(value)));
  }

  /** Writes how much was searched. */
  public static void search(Json json, Coverage coverage) {
    json.field("coverage", coverage.label())
        .field("failedPaths", coverage.failedPaths())
        .field("reason", coverage.isGlobal() ? null : coverage.reason());
  }

  /** Writes the time and the values of a point of a model. */
  public static void point(Json json, Model model, Point point) {
    json.field(model.time().toString(), point.time());
    point.values().forEach((symbol, value) -> json.field(symbol.toString(), value));
  }

  private void component(Json json, Component component) {
    Rank rank = component.rank();
    List<Double> singularValues = rank.singularValues();
    json.field("id", component.id())
        .field("equations", AnalysisWords.names(component.equations()))
        .field("degeneration", component.degeneration().label())
        .field("rank", rank.value())
        .field("rankMargin", rank.margin())
        .field("rankSettled", rank.clear())
        .field("singularValues", singularValues.isEmpty() ? null : singularValues)
        .field("status", component.status().label())
        .field("reason", component.reason())
        .field("embeddings", component.embeddings())
        .field("dof", component.dof())
        .field("warnings", component.warnings())
        .objects("steps", component.steps(), AnalysisJson::step);
    component
        .characteristic()
        .ifPresent(values -> json.object("characteristic", o -> characteristic(o, values)));
    json.objects("points", component.points(), (fields, point) -> point(fields, model, point));
  }

  private static void step(Json json, EmbeddingStep step) {
    json.field("size", step.size())
        .field("rank", step.rank())
        .field("dofBefore", step.dofBefore())
        .field("dofAfter", step.dofAfter())
        .objects("dependencies", step.dependencies(), AnalysisJson::dependency);
  }

  private static void dependency(Json json, Dependency dependency) {
    json.objects(
            "terms",
            dependency.terms(),
            (fields, term) ->
                fields
                    .field("equation", term.label())
                    .field("order", term.order())
                    .field("multiplier", ExpressionPrinter.print(term.multiplier())))
        .field("undetermined", AnalysisWords.names(dependency.undetermined()))
        .field("hiddenConstraint", ExpressionPrinter.print(dependency.hiddenConstraint()));
  }

  private void characteristic(Json json, Characteristic values) {
    json.field("r", values.r())
        .field("theta", values.theta())
        .field("index", values.index())
        .field("dof", values.dof());
    if (translations) {
      json.objects("translations", values.translations(), AnalysisJson::translation);
    }
  }

  private static void translation(Json json, Translation translation) {
    json.field("concept", translation.concept())
        .field("index", translation.index())
        .object("values", o -> translation.values().forEach(s -> o.field(s.name(), s.numbers())));
  }
}
