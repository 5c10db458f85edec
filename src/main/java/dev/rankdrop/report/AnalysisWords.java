package dev.rankdrop.report;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Degeneration;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Translation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sentences of an analysis, which the text and the page share. */
public final class AnalysisWords {
  static final int MAX_FORMULA_LENGTH = 240;

  private AnalysisWords() {}

  /** The answer in one sentence, such as {@code 2 real components: 1 healthy, 1 degenerate}. */
  public static String headline(Analysis analysis) {
    if (!analysis.factors().isEmpty()) {
      List<Component> all = analysis.allComponents();
      return "%s independent subsystems with %s between them (%s)"
          .formatted(
              analysis.factors().size(), Words.count(all.size(), "real component"), tally(all));
    }
    List<Component> components = analysis.components();
    boolean global = analysis.coverage().isGlobal();
    if (components.isEmpty()) {
      return global ? "no real component, so no real solution" : "no real component was found";
    }
    return "%s%s (%s)"
        .formatted(
            Words.count(components.size(), "real component"),
            global ? "" : " found",
            tally(components));
  }

  /** A word or two for a component: its status, and of a regular one whether it needed repair. */
  public static String kind(Component component) {
    return switch (component.status()) {
      case REGULAR -> component.degeneration() == Degeneration.NONE ? "healthy" : "degenerate";
      case NO_SOLUTION -> "without solution";
      case UNDERDETERMINED, SINGULAR, UNDECIDED -> component.status().label();
    };
  }

  private static String tally(List<Component> components) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    components.forEach(component -> counts.merge(kind(component), 1, Integer::sum));
    if (counts.size() == 1) {
      return (components.size() == 1 ? "" : "all ") + kind(components.get(0));
    }
    List<String> parts = new ArrayList<>();
    counts.forEach((kind, count) -> parts.add(count + " " + kind));
    return String.join(", ", parts);
  }

  /** How much was searched, and why not more. */
  public static String coverage(Analysis analysis) {
    return analysis.coverage().isGlobal()
        ? "The search was global."
        : "The search was local, so components may be missing: " + analysis.coverage().reason();
  }

  /** The status with the degrees of freedom, or else with its reason. */
  public static String verdict(Component component) {
    if (!component.isRegular()) {
      return component.status().label() + ": " + component.reason();
    }
    int embeddings = component.embeddings();
    return "regular"
        + (embeddings == 0 ? "" : " after " + Words.count(embeddings, "embedding"))
        + ", "
        + Words.count(component.dof().orElseThrow(), "degree of freedom", "degrees of freedom");
  }

  /** How the system Jacobian of the model as written behaves on a component. */
  public static String jacobian(Component component) {
    Rank rank = component.rank();
    String ratio = rank.value() + " of " + rank.rows() + (rank.clear() ? "" : ", not settled");
    return switch (component.degeneration()) {
      case NONE -> "full rank, " + ratio;
      case SYMBOLIC -> "degenerates symbolically (everywhere): rank " + ratio;
      case NUMERICAL -> "degenerates numerically (on this component): rank " + ratio;
    };
  }

  /** The labels of the model's equations whose rows of the system Jacobian are dependent. */
  public static List<String> dependentEquations(Component component) {
    return component.steps().stream()
        .limit(1)
        .flatMap(step -> step.dependencies().stream())
        .flatMap(dependency -> dependency.terms().stream())
        .map(Dependency.Term::label)
        .distinct()
        .toList();
  }

  /** The dependent equations that the component replaces by a factor or a deflation of its own. */
  public static List<String> restatements(Analysis analysis, Component component) {
    DaeSystem written = analysis.structure().system();
    DaeSystem own = component.system().map(RegularSystem::own).orElse(written);
    List<String> sentences = new ArrayList<>();
    for (String label : dependentEquations(component)) {
      int ownRow = own.labels().indexOf(label);
      int row = written.labels().indexOf(label);
      if (ownRow >= 0
          && row >= 0
          && !own.residuals().get(ownRow).equals(written.residuals().get(row))) {
        sentences.add("[" + label + "] here is " + vanishing(own.residuals().get(ownRow)));
      }
    }
    return sentences;
  }

  /** The combination that cancels, in which a symbol stands for each equation. */
  public static Expression combination(Dependency dependency) {
    List<Expression> terms = new ArrayList<>();
    for (Dependency.Term term : dependency.terms()) {
      Symbol equation = Symbol.named("[" + term.label() + "]").withOrder(term.order());
      terms.add(term.multiplier().times(equation));
    }
    return Expression.sum(terms);
  }

  /** The characteristic values in a line. */
  public static String characteristic(Characteristic values) {
    return "index %s, r = %s, theta = %s".formatted(values.index(), values.r(), values.theta());
  }

  /** The characteristic values in the terms of one index concept. */
  public static String translation(Translation translation) {
    var text = new StringBuilder(translation.concept() + " index " + translation.index());
    for (Translation.Sequence sequence : translation.values()) {
      text.append(", ").append(sequence.name()).append(" = ").append(sequence.numbers());
    }
    return text.toString();
  }

  static String vanishing(Expression expression) {
    return ExpressionPrinter.print(expression, MAX_FORMULA_LENGTH) + " = 0";
  }

  static List<String> names(List<? extends Expression> expressions) {
    return expressions.stream().map(ExpressionPrinter::print).toList();
  }
}
