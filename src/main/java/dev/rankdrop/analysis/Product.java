package dev.rankdrop.analysis;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.EmbeddingStep;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Multiplies the components of independent subsystems out into components of the whole model. */
final class Product {
  /** Past this many combinations of points, each subsystem's points are used in turn. */
  private static final int MAX_POINTS = 256;

  private final DaeSystem whole;
  private final List<Factor> factors;

  Product(DaeSystem whole, List<Factor> factors) {
    this.whole = whole;
    this.factors = factors;
  }

  /** Every combination, numbered from one. */
  List<Component> all() {
    List<Component> components = new ArrayList<>();
    List<List<Component>> choices = factors.stream().map(Factor::components).toList();
    int count = choices.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    for (int number = 0; number < count; number++) {
      components.add(of(String.valueOf(number + 1), combination(choices, number)));
    }
    return components;
  }

  /** One element of each list, counting with the last list fastest. */
  private static <T> List<T> combination(List<List<T>> choices, int number) {
    List<T> chosen = new ArrayList<>();
    for (int k = choices.size() - 1; k >= 0; k--) {
      chosen.add(choices.get(k).get(number % choices.get(k).size()));
      number /= choices.get(k).size();
    }
    Collections.reverse(chosen);
    return chosen;
  }

  /** The component that is made of one part from each subsystem. */
  Component of(String id, List<Component> parts) {
    Component decisive = Collections.max(parts, Comparator.comparingInt(Product::precedence));
    boolean regular = decisive.isRegular();
    List<Characteristic> characteristics =
        parts.stream().flatMap(part -> part.characteristic().stream()).toList();
    return new Component(
        id,
        parts.stream().flatMap(part -> part.equations().stream()).toList(),
        Collections.max(parts, Comparator.comparing(Component::degeneration)).degeneration(),
        Rank.sum(parts.stream().map(Component::rank).toList()),
        decisive.status(),
        decisive.reason(),
        steps(parts),
        regular
            ? OptionalInt.of(parts.stream().mapToInt(part -> part.dof().orElseThrow()).sum())
            : OptionalInt.empty(),
        regular && characteristics.size() == parts.size()
            ? Optional.of(sum(characteristics))
            : Optional.empty(),
        points(parts, decisive),
        regular ? Optional.of(system(parts)) : Optional.empty(),
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList());
  }

  /** One part without a solution settles the whole; a claim about the whole needs every part. */
  private static int precedence(Component part) {
    return switch (part.status()) {
      case REGULAR -> part.steps().isEmpty() ? 0 : 1;
      case UNDERDETERMINED -> 2;
      case SINGULAR -> 3;
      case UNDECIDED -> 4;
      case NO_SOLUTION -> 5;
    };
  }

  /** The subsystems' rounds side by side, with positions and sizes in the whole model. */
  private List<EmbeddingStep> steps(List<Component> parts) {
    int rounds = parts.stream().mapToInt(part -> part.steps().size()).max().orElse(0);
    int dof =
        parts.stream()
            .mapToInt(p -> p.steps().isEmpty() ? p.dof().orElse(0) : p.steps().get(0).dofBefore())
            .sum();
    List<EmbeddingStep> steps = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      List<Dependency> dependencies = new ArrayList<>();
      int before = dof;
      for (int k = 0; k < parts.size(); k++) {
        if (round < parts.get(k).steps().size()) {
          EmbeddingStep step = parts.get(k).steps().get(round);
          List<Integer> positions = factors.get(k).equations();
          step.dependencies().forEach(found -> dependencies.add(relocated(found, positions)));
          dof -= step.dofBefore() - step.dofAfter();
        }
      }
      int size = whole.residuals().size();
      steps.add(new EmbeddingStep(size, size - dependencies.size(), before, dof, dependencies));
    }
    return steps;
  }

  private Dependency relocated(Dependency dependency, List<Integer> positions) {
    // Equations that an embedding added have no place in the model, and stay past its end.
    UnaryOperator<Integer> place =
        row -> row < positions.size() ? positions.get(row) : whole.residuals().size() + row;
    return new Dependency(
        dependency.terms().stream()
            .map(
                t ->
                    new Dependency.Term(
                        place.apply(t.equation()), t.label(), t.order(), t.multiplier()))
            .toList(),
        place.apply(dependency.replaced()),
        dependency.undetermined(),
        dependency.hiddenConstraint());
  }

  private static Characteristic sum(List<Characteristic> parts) {
    int length = parts.stream().mapToInt(part -> part.theta().size()).max().orElse(0);
    int[] theta = new int[length];
    for (Characteristic part : parts) {
      for (int k = 0; k < part.theta().size(); k++) {
        theta[k] += part.theta().get(k);
      }
    }
    return Characteristic.of(
        parts.stream().mapToInt(Characteristic::size).sum(),
        parts.stream().mapToInt(Characteristic::r).sum(),
        Arrays.stream(theta).boxed().toList());
  }

  private static List<Point> points(List<Component> parts, Component decisive) {
    Set<Double> times = decisive.points().stream().map(Point::time).collect(Collectors.toSet());
    List<List<Point>> choices =
        parts.stream()
            .map(Component::points)
            .filter(points -> !points.isEmpty() && times.contains(points.get(0).time()))
            .toList();
    double count = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    int longest = choices.stream().mapToInt(List::size).max().orElse(0);
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < (count > MAX_POINTS || longest == 0 ? longest : count); k++) {
      int turn = k;
      List<Point> chosen =
          count > MAX_POINTS
              ? choices.stream().map(list -> list.get(turn % list.size())).toList()
              : combination(choices, k);
      Map<Symbol, Double> values = new LinkedHashMap<>();
      chosen.forEach(point -> values.putAll(point.values()));
      points.add(new Point(chosen.get(0).time(), values));
    }
    return points;
  }

  private RegularSystem system(List<Component> parts) {
    List<RegularSystem> systems = parts.stream().map(part -> part.system().orElseThrow()).toList();
    return new RegularSystem(
        Prolongation.of(joined(systems.stream().map(s -> s.prolongation().system()).toList())),
        joined(systems.stream().map(RegularSystem::own).toList()),
        systems.stream().flatMap(system -> system.pivots().stream()).toList());
  }

  /** The subsystems' equations at their positions in the model, then those that were added. */
  private DaeSystem joined(List<DaeSystem> systems) {
    List<Symbol> variables = new ArrayList<>(whole.variables());
    List<Expression> residuals = new ArrayList<>(whole.residuals());
    List<String> labels = new ArrayList<>(whole.labels());
    for (int k = 0; k < systems.size(); k++) {
      DaeSystem system = systems.get(k);
      List<Integer> positions = factors.get(k).equations();
      for (int row = 0; row < system.residuals().size(); row++) {
        if (row < positions.size()) {
          residuals.set(positions.get(row), system.residuals().get(row));
          labels.set(positions.get(row), system.labels().get(row));
        } else {
          variables.add(system.variables().get(row));
          residuals.add(system.residuals().get(row));
          labels.add(system.labels().get(row));
        }
      }
    }
    return new DaeSystem(whole.time(), variables, residuals, labels);
  }
}
