package dev.rankdrop.locus;

import static dev.rankdrop.locus.Line.POSITION;

import dev.rankdrop.component.Polynomialization;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import dev.rankdrop.homotopy.witness.Decomposition;
import dev.rankdrop.homotopy.witness.IrreducibleComponent;
import dev.rankdrop.homotopy.witness.LostPathException;
import dev.rankdrop.homotopy.witness.RealPoints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hipparchus.complex.Complex;

/**
 * Solves a polynomial condition along a line of parameters, with none missed.
 *
 * <p>The equations and the condition cut out a set in the space of the variables and the position
 * on the line. At most positions it has smaller fibres than the equations alone. A whole component
 * degenerates exactly where an irreducible component of that set has a constant position: these are
 * the vertical components of Sommese and Wampler, <i>Exceptional Sets and Fiber Products</i>. It
 * must do so at two independent times.
 */
final class Fibres {
  /** The most paths of one homotopy: a few seconds' work. */
  private static final long PATH_BUDGET = 5_000;

  /** The largest product of the degrees for which a decomposition is begun. */
  private static final double LARGEST_TOTAL_DEGREE = 4_096;

  /** The position is constant on a component if two of its points agree in it this well. */
  private static final double CONSTANCY = 1e-8;

  private final Family family;
  private final Condition condition;
  private final Line line;

  /** What the position is measured in: about the size of its range. */
  private final double unit;

  private final Substitution onLine;

  private Fibres(Family family, Condition condition, Line line) {
    this.family = family;
    this.condition = condition;
    this.line = line;
    unit = Math.scalb(1.0, Math.getExponent(line.size()));
    onLine = family.setting(line.at(Constant.of(new BigDecimal(unit)).times(POSITION)));
  }

  /** The positions at which the condition holds; nothing if it is not within reach of algebra. */
  static Optional<List<Candidate>> along(Family family, Condition condition, Line line) {
    try {
      return new Fibres(family, condition, line).run();
    } catch (PathLimitException | LostPathException outOfReach) {
      return Optional.empty();
    }
  }

  private Optional<List<Candidate>> run() {
    if (condition.test() instanceof Condition.RankLoss) {
      return Optional.empty();
    }
    List<Expression> first = equations(0);
    List<Expression> second = equations(1);
    Optional<List<Candidate>> positions = verticalPositions(first, 0);
    boolean decided = first.equals(second) && !Graph.symbols(first).contains(family.time());
    if (decided || positions.isEmpty() || positions.get().isEmpty()) {
      return positions;
    }
    return verticalPositions(second, 1)
        .map(again -> positions.get().stream().filter(p -> p.isAmong(again)).toList());
  }

  private List<Expression> equations(int version) {
    List<Expression> equations = new ArrayList<>(condition.equations());
    if (condition.test() instanceof Condition.Vanishing vanishing) {
      equations.add(version == 0 ? vanishing.first() : vanishing.second());
    } else {
      equations.addAll(dependentGradients());
    }
    return onLine.apply(equations);
  }

  /** Says that a combination of the gradients vanishes, with multipliers in a random chart. */
  private List<Expression> dependentGradients() {
    RandomGenerator random = new SplittableRandom(family.solving().seed());
    Expression combination = Constant.ZERO;
    Expression chart = Constant.ONE;
    for (int i = 0; i < condition.equations().size(); i++) {
      Symbol multiplier = Symbol.named("#dependence" + i);
      combination = combination.plus(multiplier.times(condition.equations().get(i)));
      chart = chart.plus(multiplier.times(Constant.ofDouble(random.nextDouble(0.5, 1.5))));
    }
    Set<Symbol> variables = new HashSet<>(condition.system().coordinates());
    List<Expression> equations =
        new ArrayList<>(SparseJacobian.gradient(combination, variables::contains).values());
    equations.add(chart);
    return equations;
  }

  private Optional<List<Candidate>> verticalPositions(List<Expression> equations, int version) {
    if (!Graph.symbols(equations).contains(POSITION)) {
      return Optional.of(List.of());
    }
    Expression now = Constant.ofDouble(family.genericTime(version));
    List<Expression> fixed = new Substitution(Map.of(family.time(), now)).apply(equations);
    if (fixed.size() == 1 && Graph.symbols(fixed).equals(Set.of(POSITION))) {
      return zeros(fixed.get(0))
          .map(zeros -> zeros.stream().map(zero -> Candidate.at(zero, condition)).toList());
    }
    return Polynomialization.of(fixed)
        .filter(form -> form.system().unknowns().contains(POSITION) && isSmall(form.system()))
        .map(this::verticalPositions);
  }

  /** The positions on the line at which a function of the position vanishes. */
  private Optional<List<Double>> zeros(Expression function) {
    return Zeros.of(function, POSITION, line.low() / unit, line.high() / unit)
        .map(zeros -> zeros.stream().map(zero -> unit * zero).toList());
  }

  private List<Candidate> verticalPositions(Polynomialization form) {
    Decomposition decomposition =
        Decomposition.of(form.system(), family.solving().withPathLimit(PATH_BUDGET));
    family.log().addFailedPaths(decomposition.failedPaths());
    int index = form.system().unknowns().indexOf(POSITION);
    List<Candidate> positions = new ArrayList<>();
    for (IrreducibleComponent component : decomposition.components()) {
      Complex position = component.witnessPoints().get(0).get(index);
      if (agree(position, position.conjugate())
          && line.includes(unit * position.getReal())
          && agree(position, component.sample(1, 0).get(0).get(index))) {
        confirmable(component, form, unit * position.getReal()).ifPresent(positions::add);
      }
    }
    return positions;
  }

  /** A vertical component is conclusive if it has smooth real points, and nothing without any. */
  private Optional<Candidate> confirmable(
      IrreducibleComponent component, Polynomialization form, double position) {
    if (!condition.conclusive()) {
      return Optional.of(Candidate.near(position, line, condition, condition.evidence()));
    }
    if (component
        .quickRealPoint()
        .flatMap(point -> form.pointAt(point.coordinates()))
        .isPresent()) {
      return Optional.of(Candidate.near(position, line, condition, Evidence.CONCLUSIVE));
    }
    RealPoints real = component.realPoints();
    family.log().addFailedPaths(real.failedPaths());
    return real.points().stream()
        .filter(point -> form.pointAt(point.coordinates()).isPresent())
        .findFirst()
        .map(
            point ->
                Candidate.near(
                    position,
                    line,
                    condition,
                    point.singular() ? Evidence.CLUE : Evidence.CONCLUSIVE));
  }

  private static boolean agree(Complex first, Complex second) {
    return first.subtract(second).norm() <= CONSTANCY * (first.norm() + 1e-5);
  }

  private static boolean isSmall(PolynomialSystem system) {
    return Shape.of(system).stream()
            .mapToDouble(shape -> Math.max(1, shape.degree()))
            .reduce(1, (product, degree) -> product * degree)
        <= LARGEST_TOTAL_DEGREE;
  }
}
