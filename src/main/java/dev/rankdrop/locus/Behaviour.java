package dev.rankdrop.locus;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What an analysis finds at one point of the parameter space.
 *
 * @param values those of the free parameters
 * @param structure empty if the model is structurally singular there
 */
public record Behaviour(double[] values, Optional<Structure> structure, List<Part> parts) {
  /** The relative residual of a condition that holds; a double root has half the digits. */
  private static final double ON_CONDITION = 1e-6;

  /**
   * A real component.
   *
   * @param rank that of the system Jacobian with the offsets of a generic value, if it is known
   * @param size the number of rows of that Jacobian
   * @param index the differentiation index of a regular component, if it is known
   * @param isSingularSet whether it is a real set that is smaller than the complex one, and
   *     singular throughout
   */
  public record Part(
      Component component, OptionalInt rank, int size, OptionalInt index, boolean isSingularSet) {
    /** Orders parts by health: the degrees of freedom, or a negative number for each failure. */
    int grade() {
      return component.dof().orElse(-component.status().ordinal());
    }

    private String fingerprint() {
      return List.of(grade(), rank, component.rank().value(), component.embeddings()).toString();
    }
  }

  static Behaviour of(double[] values, Analysis analysis, Family family) {
    Prolongation generic = family.generic();
    Linearization top =
        new Linearization(
            generic.topBlock(), generic.leadingDerivatives(), family.scales(generic.system()));
    List<Part> parts = new ArrayList<>();
    for (Component component : analysis.allComponents()) {
      OptionalInt rank =
          component.points().stream()
              .limit(3)
              .map(point -> withValues(point, family, values))
              .filter(point -> point.keySet().containsAll(top.jacobianSymbols()))
              .mapToInt(point -> Ranks.of(top.jacobianAt(point)).value())
              .max();
      boolean singularSet =
          component.status() == Status.SINGULAR
              && component.steps().stream()
                  .allMatch(step -> step.dofAfter() >= family.common().system().dof());
      parts.add(new Part(component, rank, generic.size(), indexOf(component), singularSet));
    }
    return new Behaviour(values, Optional.of(analysis.structure()), List.copyOf(parts));
  }

  static Behaviour structurallySingular(double[] values) {
    return new Behaviour(values, Optional.empty(), List.of());
  }

  /** Whether the model has no real component at all. */
  boolean isVacuous() {
    return structure.isPresent() && parts.isEmpty();
  }

  boolean hasSingularSet() {
    return parts.stream().anyMatch(Part::isSingularSet);
  }

  /** The largest rank deficiency of the system Jacobian on a component. */
  int deficiency() {
    return parts.stream()
        .filter(part -> !part.isSingularSet())
        .mapToInt(part -> part.component().rank().deficiency())
        .max()
        .orElse(0);
  }

  /** Whether a component is degenerate, and more so than leaves these degrees of freedom. */
  boolean degeneratesBelow(int dof) {
    return parts.stream()
        .filter(part -> !part.isSingularSet() && part.grade() < dof)
        .map(Part::component)
        .anyMatch(component -> component.embeddings() > 0 || !component.rank().isFull());
  }

  /** Whether a condition on the variables holds at the points of a regular component. */
  boolean hasComponentOn(Condition condition, Family family) {
    if (!(condition.test() instanceof Condition.Vanishing vanishing)
        || !family.hasVariables(List.of(vanishing.first()))) {
      return false;
    }
    List<Expression> equations = new ArrayList<>(condition.equations());
    equations.add(vanishing.first());
    Evaluator evaluator = new Evaluator(equations, family.scales(condition.system().system()));
    return parts.stream()
        .map(Part::component)
        .filter(component -> component.isRegular() && component.embeddings() > 0)
        .anyMatch(
            component ->
                component.points().stream()
                    .map(point -> withValues(point, family, values))
                    .allMatch(
                        point ->
                            point.keySet().containsAll(evaluator.symbols())
                                && evaluator.at(point).relative() < ON_CONDITION));
  }

  /** Whether the offsets and all verdicts are those of another point. */
  boolean isLike(Behaviour other) {
    return fingerprint().equals(other.fingerprint());
  }

  /**
   * Whether a component has degenerated, compared with the values on either side: some grade is
   * more frequent than on both, at the cost of a better one. A mere split does not count.
   */
  boolean isWorseThan(List<Behaviour> sides) {
    if (structure.isEmpty()) {
      return true;
    }
    if (hasSingularSet() && sides.stream().noneMatch(Behaviour::hasSingularSet)) {
      return true;
    }
    int bestLost =
        sides.stream()
            .flatMapToInt(side -> side.grades().filter(grade -> side.count(grade) > count(grade)))
            .max()
            .orElse(Integer.MIN_VALUE);
    return parts.stream()
        .filter(part -> part.component().status() != Status.UNDECIDED)
        .mapToInt(Part::grade)
        .filter(grade -> sides.stream().allMatch(side -> side.count(grade) < count(grade)))
        .anyMatch(grade -> grade < bestLost);
  }

  private IntStream grades() {
    return parts.stream().mapToInt(Part::grade);
  }

  private long count(int grade) {
    return grades().filter(other -> other == grade).count();
  }

  private List<Object> fingerprint() {
    return List.of(
        structure.map(s -> Arrays.toString(s.offsets().c()) + Arrays.toString(s.offsets().d())),
        parts.stream().map(Part::fingerprint).sorted().toList());
  }

  private static OptionalInt indexOf(Component component) {
    if (component.characteristic().isPresent()) {
      return OptionalInt.of(component.characteristic().get().index());
    }
    return OptionalInt.empty();
  }

  private static Map<Symbol, Double> withValues(Point point, Family family, double[] values) {
    Map<Symbol, Double> all = point.valuesWithTime(family.time());
    all.putAll(Point.of(0, family.free(), values).values());
    return all;
  }
}
