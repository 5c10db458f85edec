package dev.rankdrop.locus;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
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
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Derives the conditions for a further loss of rank: the exact factors of the determinant of each
 * diagonal block of the system Jacobian, before and after embedding.
 */
final class Conditions {
  private final Family family;
  private final OpenEmbedding embedding;
  private final Determinants determinants;
  private final Set<Condition> found = new LinkedHashSet<>();
  private int deficiency;
  private boolean embeddedOpenly;

  /** Begins with the conditions for the model as written, on components of full rank. */
  Conditions(Family family) {
    this.family = family;
    embedding = new OpenEmbedding(family);
    determinants = new Determinants(family);
    addBlocks(family.generic(), 0, Evidence.CONCLUSIVE, List.of());
    CommonEmbedding common = family.common();
    if (common.rounds() > 0) {
      addBlocks(common.system(), 0, Evidence.CONCLUSIVE, common.pivots());
      addClues(common.system(), common.pivots());
    }
  }

  /** The conditions so far; those in the parameters alone come first, then the conclusive ones. */
  List<Condition> all() {
    return found.stream()
        .sorted(
            Comparator.comparing(Condition::evidence).thenComparing(c -> !c.equations().isEmpty()))
        .toList();
  }

  /** The conditions under which the real sets of the equations so far change their shape. */
  List<Condition> singularPoints() {
    return found.stream()
        .filter(condition -> condition.conclusive() && dependsOnParameters(condition.equations()))
        .map(c -> Condition.clue(c.system(), c.equations(), new Condition.SingularPoint()))
        .distinct()
        .toList();
  }

  /** Adds what it takes to cover components that are degenerate at generic values too. */
  void cover(Collection<Behaviour> generic) {
    int needed = generic.stream().mapToInt(Behaviour::deficiency).max().orElse(0);
    int commonDof = family.common().system().dof();
    if (!embeddedOpenly && generic.stream().anyMatch(found -> found.degeneratesBelow(commonDof))) {
      embeddedOpenly = true;
      embedding.components().forEach(this::addEmbedded);
      needed = Math.max(needed, 1);
    }
    while (deficiency < needed) {
      addBlocks(family.generic(), ++deficiency, Evidence.CONCLUSIVE, List.of());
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
    addClues(
        family.generic(),
        embedding.inParameters(clues).stream()
            .flatMap(clue -> Determinants.factors(clue).stream())
            .filter(factor -> !family.hasVariables(List.of(factor)))
            .toList());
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
      List<Expression> pivots = embedding.inParameters(regular.pivots());
      addBlocks(system, 0, Evidence.ON_A_COMPONENT, pivots);
      addClues(system, pivots);
    } catch (StructurallySingularException fixesAParameter) {
      // As above, with the equation that kept the parameter constant still in place.
    }
  }

  /** Adds a clue for each factor of an expression. */
  private void addClues(Prolongation system, List<Expression> expressions) {
    found.addAll(clues(system, expressions));
  }

  private List<Condition> clues(Prolongation system, List<Expression> expressions) {
    return expressions.stream()
        .flatMap(expression -> Determinants.factors(expression).stream())
        .flatMap(factor -> clue(system, new Condition.Vanishing(factor, factor)).stream())
        .toList();
  }

  /** The test with the equations that bind it, unless neither holds a free parameter. */
  private Optional<Condition> clue(Prolongation system, Condition.Vanishing test) {
    List<Expression> versions = List.of(test.first(), test.second());
    List<Expression> equations = new Ancestry(family, system).equationsBehind(versions);
    return dependsOnParameters(versions) || dependsOnParameters(equations)
        ? Optional.of(
            Condition.clue(equations.isEmpty() ? family.generic() : system, equations, test))
        : Optional.empty();
  }

  /**
   * Adds the conditions of all blocks.
   *
   * @param divisors the system stands for the model where none of these vanishes
   */
  private void addBlocks(
      Prolongation system, int border, Evidence evidence, List<Expression> divisors) {
    Ancestry ancestry = new Ancestry(family, system);
    for (Block block : system.blocks()) {
      family.solving().monitor().checkpoint();
      SparseJacobian jacobian =
          SparseJacobian.of(system.equationsAt(0, block), system.unknownsAt(0, block));
      List<Expression> equations = ancestry.equationsBehind(jacobian.entries());
      if (border >= jacobian.rowCount()
          || !dependsOnParameters(ancestry.equationsBehind(block, 0))) {
        continue;
      }
      Optional<RationalForm> first = determinants.of(system, block, border);
      Optional<RationalForm> second = border == 0 ? first : determinants.of(system, block, border);
      if (first.isEmpty() || second.isEmpty()) {
        if (dependsOnParameters(jacobian.entries()) || dependsOnParameters(equations)) {
          Condition.Test test = new Condition.RankLoss(block);
          found.add(new Condition(system, equations, test, evidence, clues(system, divisors)));
        }
        continue;
      }
      // A pivot of the elimination may not have cancelled, if that takes sin² + cos² = 1.
      List<Expression> doubts = new ArrayList<>(divisors);
      first.get().denominator().keySet().forEach(d -> doubts.add(RationalForm.expression(d)));
      List<Condition> caveats = clues(system, doubts);
      for (Condition.Vanishing test :
          Determinants.tests(first.get().numerator(), second.get().numerator())) {
        Stream.of(clue(system, test), newcomers(system, ancestry, block, test))
            .flatMap(Optional::stream)
            .map(c -> new Condition(c.system(), c.equations(), test, evidence, caveats))
            .forEach(found::add);
        addExactValues(ancestry, test);
        if (evidence == Evidence.ON_A_COMPONENT) {
          // Where a hidden constraint loses rank it may have no solution left to show it.
          clue(family.common().system(), test).ifPresent(found::add);
        }
      }
    }
  }

  /** Where algebra is cheap, it gives values that are too badly scaled for a homotopy. */
  private void addExactValues(Ancestry ancestry, Condition.Vanishing test) {
    List<Expression> equations = ancestry.equationsBehind(List.of(test.first()));
    if (equations.size() == 1 && test.first().equals(test.second())) {
      addClues(family.generic(), determinants.eliminated(equations.get(0), test.first()));
    }
  }

  /**
   * A component may also be new at a value, and lie over the zeros of the determinant alone: x = 0
   * in xy = p, where y is to be found. It shows once the block's own equations are added. Where
   * their offsets differ, that would also bring the false components over every crossing.
   */
  private Optional<Condition> newcomers(
      Prolongation system, Ancestry ancestry, Block block, Condition.Vanishing test) {
    List<Expression> factor = List.of(test.first(), test.second());
    int offset = system.c(block.rows()[0]);
    List<Expression> equations = ancestry.equationsBehind(block, -offset);
    return family.hasVariables(factor)
            && Arrays.stream(block.rows()).allMatch(row -> system.c(row) == offset)
            && dependsOnParameters(equations)
            && !equations.equals(ancestry.equationsBehind(factor))
        ? Optional.of(Condition.clue(system, equations, test))
        : Optional.empty();
  }

  private boolean dependsOnParameters(List<Expression> expressions) {
    return !Collections.disjoint(Graph.symbols(expressions), family.free());
  }
}
