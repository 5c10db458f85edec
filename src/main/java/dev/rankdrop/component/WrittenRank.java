package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.RankTest;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.ConnectedParts;
import dev.rankdrop.structure.SparsityPattern;
import dev.rankdrop.verdict.Degeneration;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rank of the system Jacobian of the model as it was written, on and off its constraints. */
final class WrittenRank {
  /** A margin below this is less than a shake gives a matrix that is singular only nearby. */
  private static final double THIN = Survey.SHAKE * 1e-3;

  private static final int MAX_SHAKES = 3;

  private final Survey survey;
  private final List<Linearization> blocks = new ArrayList<>();
  private final Rank offConstraints;

  WrittenRank(Survey survey) {
    this.survey = survey;
    Prolongation written = survey.written();
    List<Block> parts = new ArrayList<>();
    List<Linearization> diagonal = linearize(written.blocks());
    boolean regular =
        diagonal.stream()
            .allMatch(rows -> Ranks.of(rows.jacobianAt(survey.randomPoint(rows))).isFull());
    parts.addAll(regular ? written.blocks() : connectedParts(written));
    blocks.addAll(regular ? diagonal : linearize(parts));
    offConstraints = rank(blocks, survey::randomPoint, List::of);
  }

  private List<Linearization> linearize(List<Block> parts) {
    return parts.stream().map(b -> survey.written().linearization(0, b, survey.scales())).toList();
  }

  /** A triangular matrix with a singular block may have more rank than its diagonal blocks. */
  private static List<Block> connectedParts(Prolongation system) {
    SparseJacobian jacobian = SparseJacobian.of(system.topBlock(), system.leadingDerivatives());
    int[][] rows = new int[system.size()][];
    int[] starts = jacobian.rowStarts();
    Arrays.setAll(rows, i -> Arrays.copyOfRange(jacobian.columns(), starts[i], starts[i + 1]));
    return ConnectedParts.of(SparsityPattern.of(system.size(), rows));
  }

  Degeneration degeneration(Rank onComponent) {
    if (onComponent.isFull()) {
      return Degeneration.NONE;
    }
    return onComponent.value() < offConstraints.value()
        ? Degeneration.NUMERICAL
        : Degeneration.SYMBOLIC;
  }

  /** The rank at a generic point of the component in which a branch ended. */
  Rank on(Ending ending) {
    if (blocks.stream().allMatch(rows -> survey.unknownsOf(rows.jacobian().entries()).isEmpty())
        && !offConstraints.isFull()) {
      return offConstraints;
    }
    Branch branch = ending.branch();
    Map<Symbol, Double> point = survey.newPoint();
    ending.points().stream().findFirst().ifPresent(point::putAll);
    Set<Symbol> known = Set.copyOf(point.keySet());
    survey.sampler().fill(point, survey.written().coordinates(), 0);
    List<Expression> holding = holding(ending, known);
    if (!known.containsAll(Graph.symbols(holding))) {
      survey.sampler().fill(point, Graph.symbols(holding), 0);
      new Projection(survey.linearize(holding)).apply(point);
    }
    Rank rank = at(point, holding);
    if (rank.value() < offConstraints.value() && !branch.steps().isEmpty()) {
      // The hidden constraints may have led into a special part of the component.
      List<Expression> own = Prolongation.of(branch.own()).allEquations();
      if (shakeAlong(own, point) && !branch.rejects(point)) {
        Rank beside = at(point, own);
        return beside.value() > rank.value() && beside.margin() > THIN ? beside : rank;
      }
    }
    return rank.isFull() && ending.status() == Status.REGULAR
        ? widest(rank, point, branch.system())
        : rank;
  }

  /** A point may lie near a crossing by chance, and its margin says nothing of the component. */
  private Rank widest(Rank first, Map<Symbol, Double> point, Prolongation system) {
    Rank best = first;
    for (int k = 0; k < MAX_SHAKES && best.margin() < THIN && system.dof() > 0; k++) {
      if (shakeAlong(system.constraints(), point)
          && new Projection(system.topBlock(), system.leadingDerivatives(), survey.scales())
              .apply(point)) {
        Rank beside = at(point, system.allEquations());
        best = beside.isFull() && beside.margin() > best.margin() ? beside : best;
      }
    }
    return best;
  }

  private boolean shakeAlong(List<Expression> equations, Map<Symbol, Double> point) {
    List<Expression> entries =
        blocks.stream().flatMap(rows -> rows.jacobian().entries().stream()).toList();
    return survey.shakeAlong(equations, survey.unknownsOf(entries), point);
  }

  /** The equations that define what is known of the component. */
  private List<Expression> holding(Ending ending, Set<Symbol> known) {
    Branch branch = ending.branch();
    if (ending.status() == Status.REGULAR) {
      return branch.system().allEquations();
    }
    Stream<Expression> satisfied =
        Prolongation.of(branch.own()).constraints().stream()
            .filter(equation -> known.containsAll(Graph.symbols(equation)));
    return Stream.concat(satisfied, branch.ownEquations().stream()).distinct().toList();
  }

  private Rank at(Map<Symbol, Double> point, List<Expression> holding) {
    Rank rank = rank(blocks, rows -> point, () -> holding);
    boolean diagonalOnly = offConstraints.isFull() && blocks.size() > 1;
    return rank.isFull() || !diagonalOnly
        ? rank
        : rank(linearize(connectedParts(survey.written())), rows -> point, () -> holding);
  }

  private Rank rank(
      List<Linearization> parts,
      Function<Linearization, Map<Symbol, Double>> point,
      Supplier<List<Expression>> holding) {
    RankTest test = survey.settings().rankTest();
    return Rank.sum(parts.stream().map(rows -> test.at(rows, point.apply(rows), holding)).toList());
  }
}
