package dev.rankdrop.locus;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.regularize.Determinant;
import dev.rankdrop.regularize.Factoring;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RationalForm;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.EmbeddingStep;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Derives the conditions for a further loss of rank: the exact factors of the determinant of each
 * diagonal block of the system Jacobian, before and after embedding.
 *
 * <p>A block that is deficient already is bordered by as many random rows and columns as it lacks
 * in rank. That determinant vanishes where the rank falls further, and otherwise only by chance.
 */
final class Conditions {
  /** The most rows of a block whose determinant is expanded. */
  private static final int MOST_DETERMINANT_ROWS = 24;

  private static final int LARGEST_BORDER_ENTRY = 1000;

  private final Family family;
  private final OpenEmbedding embedding;
  private final RandomGenerator random;
  private final Set<Condition> found = new LinkedHashSet<>();
  private int deficiency;

  /** Begins with the conditions for the model as written, on components of full rank. */
  Conditions(Family family) {
    this.family = family;
    embedding = new OpenEmbedding(family);
    random = new SplittableRandom(family.solving().seed());
    addBlocks(family.generic(), 0, true);
  }

  /** The conditions so far; those in the parameters alone come first, then the conclusive ones. */
  List<Condition> all() {
    return found.stream()
        .sorted(
            Comparator.comparing((Condition c) -> !c.conclusive())
                .thenComparing(c -> !c.equations().isEmpty()))
        .toList();
  }

  /** The conditions under which the real sets of the equations so far change their shape. */
  List<Condition> singularPoints() {
    return found.stream()
        .filter(condition -> condition.conclusive() && dependsOnParameters(condition.equations()))
        .map(c -> new Condition(c.system(), c.equations(), new Condition.SingularPoint(), false))
        .distinct()
        .toList();
  }

  /** Adds what it takes to cover components that are degenerate at generic values too. */
  void cover(Collection<Behaviour> generic) {
    int needed = generic.stream().mapToInt(Behaviour::deficiency).max().orElse(0);
    boolean embeds =
        generic.stream()
            .flatMap(behaviour -> behaviour.parts().stream())
            .anyMatch(part -> part.component().embeddings() > 0);
    if (deficiency == 0 && (needed > 0 || embeds)) {
      embedding.components().forEach(this::addEmbedded);
      needed = Math.max(needed, 1);
    }
    while (deficiency < needed) {
      addBlocks(family.generic(), ++deficiency, true);
    }
  }

  private void addEmbedded(Component component) {
    List<Expression> clues = new ArrayList<>(component.equations());
    for (EmbeddingStep step : component.steps()) {
      for (Dependency dependency : step.dependencies()) {
        clues.add(dependency.hiddenConstraint());
        dependency.terms().forEach(term -> clues.add(term.multiplier()));
      }
    }
    for (Expression clue : embedding.inParameters(clues)) {
      factors(clue).stream()
          .filter(factor -> family.free().containsAll(Graph.symbols(factor)))
          .forEach(factor -> add(family.generic(), factor, factor, false));
    }
    if (component.status() == Status.UNDECIDED) {
      family
          .log()
          .addGap("the embedding could not be done for all values at once: " + component.reason());
    }
    if (!component.steps().isEmpty()) {
      component.system().ifPresent(this::addEmbedded);
    }
  }

  private void addEmbedded(RegularSystem regular) {
    DaeSystem enlarged = regular.prolongation().system();
    List<Symbol> variables = new ArrayList<>(enlarged.variables());
    variables.removeAll(family.free());
    List<Expression> residuals = new ArrayList<>(embedding.inParameters(enlarged.residuals()));
    residuals.removeIf(Expression::isZero);
    if (residuals.size() != variables.size()) {
      return; // The component fixes a parameter, and its hidden constraint has told which value.
    }
    List<String> labels = enlarged.labels().subList(0, residuals.size());
    try {
      Prolongation system =
          Prolongation.of(Structure.of(new DaeSystem(family.time(), variables, residuals, labels)));
      addBlocks(system, 0, false);
      for (Expression pivot : embedding.inParameters(regular.pivots())) {
        factors(pivot).forEach(factor -> add(system, factor, factor, false));
      }
    } catch (StructurallySingularException fixesAParameter) {
      // As above, with the equation that kept the parameter constant still in place.
    }
  }

  private void addBlocks(Prolongation system, int border, boolean conclusive) {
    Ancestry ancestry = new Ancestry(system);
    for (Block block : system.blocks()) {
      family.solving().monitor().checkpoint();
      SparseJacobian jacobian =
          SparseJacobian.of(system.equationsAt(0, block), system.unknownsAt(0, block));
      List<Expression> equations = ancestry.equationsBehind(jacobian.entries());
      if (border >= jacobian.rowCount()
          || !(dependsOnParameters(jacobian.entries()) || dependsOnParameters(equations))) {
        continue;
      }
      Optional<List<Expression>> first = determinantFactors(system, block, border);
      Optional<List<Expression>> second =
          border == 0 ? first : determinantFactors(system, block, border);
      if (first.isEmpty() || second.isEmpty()) {
        found.add(new Condition(system, equations, new Condition.RankLoss(block), conclusive));
      } else {
        addFactors(system, first.get(), second.get(), conclusive);
      }
    }
  }

  private void addFactors(
      Prolongation system, List<Expression> first, List<Expression> second, boolean conclusive) {
    first.stream().filter(second::contains).forEach(both -> add(system, both, both, conclusive));
    Optional<Expression> onlyFirst =
        first.stream().filter(f -> !second.contains(f)).reduce(Expression::times);
    Optional<Expression> onlySecond =
        second.stream().filter(f -> !first.contains(f)).reduce(Expression::times);
    if (onlyFirst.isPresent() && onlySecond.isPresent()) {
      add(system, onlyFirst.get(), onlySecond.get(), conclusive);
    }
  }

  private void add(Prolongation system, Expression first, Expression second, boolean conclusive) {
    List<Expression> versions = List.of(first, second);
    List<Expression> equations = new Ancestry(system).equationsBehind(versions);
    if (dependsOnParameters(versions) || dependsOnParameters(equations)) {
      Prolongation owner = equations.isEmpty() ? family.generic() : system;
      found.add(
          new Condition(owner, equations, new Condition.Vanishing(first, second), conclusive));
    }
  }

  /** The factors of the bordered determinant, none if it is zero; empty if it is out of reach. */
  private Optional<List<Expression>> determinantFactors(
      Prolongation system, Block block, int border) {
    List<Expression> rows = new ArrayList<>(system.equationsAt(0, block));
    List<Symbol> leading = system.unknownsAt(0, block);
    if (rows.size() > MOST_DETERMINANT_ROWS) {
      return Optional.empty();
    }
    List<Symbol> added =
        IntStream.range(0, border).mapToObj(k -> Symbol.named("#border" + k)).toList();
    rows.replaceAll(row -> row.plus(randomCombination(added)));
    added.forEach(unused -> rows.add(randomCombination(leading)));
    List<Symbol> columns = Stream.concat(leading.stream(), added.stream()).toList();
    return Determinant.of(SparseJacobian.of(rows, columns)).map(form -> factors(form.numerator()));
  }

  private Expression randomCombination(List<Symbol> symbols) {
    return Expression.sum(
        symbols.stream()
            .map(s -> Constant.of(random.nextInt(1, LARGEST_BORDER_ENTRY)).times(s))
            .toList());
  }

  /** The exact factors of the numerator, if it can be expanded. */
  static List<Expression> factors(Expression expression) {
    return RationalForm.of(expression)
        .map(form -> factors(form.numerator()))
        .orElse(List.of(expression));
  }

  private static List<Expression> factors(Polynomial polynomial) {
    return polynomial.isZero()
        ? List.of()
        : Factoring.factors(polynomial).keySet().stream().map(RationalForm::equation).toList();
  }

  private boolean dependsOnParameters(List<Expression> expressions) {
    return !Collections.disjoint(Graph.symbols(expressions), family.free());
  }
}
