package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.NullSpace;
import dev.rankdrop.structure.Block;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.Rank;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * The embedding of Yang, Wu and Reid, "Index Reduction for Degenerated Differential-Algebraic
 * Equations by Embedding and Real Numerical Algebraic Geometry", on the dependent rows of one
 * block.
 *
 * <p>The paper copies the equations with new unknowns u for the pivot derivatives and constants ξ
 * for the others; the copies of the dependent rows are then the hidden constraints. Here u is
 * eliminated wherever that is possible, and the rows are taken at the lowest order at which they
 * are dependent. The hidden constraint can then replace its row, and the system keeps its size.
 */
public final class Embedding {

  /** Marks a dependent row among the counts of the relations in which each row takes part. */
  private static final int DEPENDENT = -1;

  /** How many priorities the rows of one offset may have. */
  private static final int PRIORITY_LEVELS = 64;

  private static final MathContext CONSTANT_DIGITS = new MathContext(3);

  private final Prolongation system;
  private final int stage;
  private final int[] equations;
  private final Linearization rows;
  private final Map<Symbol, Double> point;
  private final DMatrixRMaj matrix;
  private final List<Symbol> addedUnknowns = new ArrayList<>();

  /**
   * Prepares the embedding of a block at a stage of the solution scheme.
   *
   * @param rows the block's equations and unknowns at that stage
   * @param point where the rank is deficient
   */
  public Embedding(
      Prolongation system, Block block, int stage, Linearization rows, Map<Symbol, Double> point) {
    this.system = system;
    this.stage = stage;
    this.rows = rows;
    this.point = point;
    equations = system.rowsAt(stage, block);
    matrix = rows.jacobianAt(point).equilibrated().dense();
  }

  /**
   * One replacement for each missing unit of rank.
   *
   * @param zeroWillDo whether the rows are dependent on the whole set that precedes them; where
   *     they are linear too, ξ may then be zero and need not be near the point
   */
  public List<Replacement> replacements(Rank rank, boolean zeroWillDo) {
    List<NullSpace.Relation> relations = new NullSpace(matrix, rank).relations(priorities());
    int[] uses = new int[equations.length];
    relations.forEach(relation -> relation.support().forEach(row -> uses[row]++));
    relations.forEach(relation -> uses[relation.row()] = DEPENDENT);
    return relations.stream().map(relation -> replace(relation, uses, zeroWillDo)).toList();
  }

  /**
   * The row to replace is the least differentiated, and if possible a nonlinear one. Among those it
   * is the one whose gradient holds the most symbols, since the kept rows' gradients make the
   * pivot.
   */
  private int[] priorities() {
    int[] priorities = new int[equations.length];
    for (int row = 0; row < equations.length; row++) {
      int offset = system.c(equations[row]);
      Expression written = system.derivative(equations[row], 0);
      List<Symbol> unknowns = unknownsAt(offset);
      Set<Symbol> held = gradientSymbols(written, unknowns);
      int symbols = Collections.disjoint(held, unknowns) ? 0 : held.size();
      priorities[row] = offset * PRIORITY_LEVELS - Math.min(symbols, PRIORITY_LEVELS - 1);
    }
    return priorities;
  }

  /** Whether an equation holds the unknowns linearly. */
  public static boolean isLinear(Expression row, List<Symbol> unknowns) {
    return Collections.disjoint(gradientSymbols(row, unknowns), unknowns);
  }

  private static Set<Symbol> gradientSymbols(Expression row, List<Symbol> unknowns) {
    return Graph.symbols(SparseJacobian.gradient(row, Set.copyOf(unknowns)::contains).values());
  }

  /** The block's unknowns at the stage at which an equation with this offset first occurs. */
  private List<Symbol> unknownsAt(int offset) {
    return columnsAt(offset)
        .mapToObj(rows.unknowns()::get)
        .map(unknown -> unknown.withOrder(unknown.order() - stage - offset))
        .toList();
  }

  private IntStream columnsAt(int offset) {
    return IntStream.range(0, matrix.numCols)
        .filter(column -> rows.unknowns().get(column).order() - stage - offset >= 0);
  }

  private Replacement replace(NullSpace.Relation relation, int[] uses, boolean zeroWillDo) {
    int offset = system.c(equations[relation.row()]);
    List<Symbol> unknowns = unknownsAt(offset);
    List<Integer> support =
        Stream.concat(relation.support().stream(), Stream.of(relation.row())).toList();
    List<Expression> traced = support.stream().map(row -> traced(row, offset)).toList();
    boolean linear = traced.stream().allMatch(row -> isLinear(row, unknowns));
    Optional<Expression> combined =
        linear ? Optional.empty() : combine(relation.row(), offset, uses);
    List<Integer> members =
        combined.isPresent() ? candidates(relation.row(), offset, uses) : support;
    Elimination elimination =
        new Elimination(combined.map(List::of).orElse(traced), unknowns, numbers(support, offset));

    Map<Symbol, Double> added = new LinkedHashMap<>();
    Substitution embed =
        copying(unknowns, elimination.unsolvedUnknowns(), zeroWillDo && linear, added);
    Combination combination =
        new Combination(embed.apply(elimination.remainder()), positions(members.stream()));
    List<Integer> rivals =
        positions(
            relation.support().stream()
                .filter(row -> uses[row] == 1 && system.c(equations[row]) == offset));
    int replaced =
        combination.simplest(equations[relation.row()], added.isEmpty() ? rivals : List.of());

    List<Expression> pivots = new ArrayList<>(List.of(combination.multiplier(replaced)));
    if (!combination.isCleared() || !added.isEmpty()) {
      pivots.addAll(combination.untraced(embed.apply(elimination.divisors())));
    }
    pivots.removeIf(pivot -> Graph.symbols(pivot).isEmpty());
    Dependency dependency =
        new Dependency(
            terms(combination, offset),
            replaced,
            elimination.freeUnknowns().stream().filter(Graph.symbols(traced)::contains).toList(),
            Remainders.shorten(combination.remainder(), () -> constraintsBefore(offset)));
    boolean cancels = Collections.disjoint(Graph.symbols(elimination.remainder()), unknowns);
    return new Replacement(
        dependency,
        pivots,
        combination.untraced(embed.apply(elimination.unsolvedEquations())),
        added,
        cancels && added.isEmpty() && !system.system().varies(pivots));
  }

  private List<Integer> positions(Stream<Integer> blockRows) {
    return blockRows.map(row -> equations[row]).toList();
  }

  private double[][] numbers(List<Integer> blockRows, int offset) {
    return blockRows.stream()
        .map(row -> columnsAt(offset).mapToDouble(j -> matrix.get(row, j)).toArray())
        .toArray(double[][]::new);
  }

  /**
   * The paper's substitution: a new unknown u for each unsolved one, and a constant ξ for the rest.
   *
   * @param added receives each new unknown with its value at the point
   */
  private Substitution copying(
      List<Symbol> unknowns, List<Symbol> unsolved, boolean zero, Map<Symbol, Double> added) {
    Map<Symbol, Expression> images = new HashMap<>();
    unknowns.forEach(unknown -> images.put(unknown, zero ? Constant.ZERO : near(unknown)));
    for (Symbol unknown : unsolved) {
      List<Symbol> taken =
          Stream.concat(system.system().variables().stream(), addedUnknowns.stream()).toList();
      Symbol copy = Replacement.unusedName(unknown.name() + "_copy", taken);
      addedUnknowns.add(copy);
      images.put(unknown, copy);
      added.put(copy, point.getOrDefault(unknown, 0.0));
    }
    return new Substitution(images);
  }

  /** A row at the stage at which an equation with this offset first occurs, less its tracer. */
  private Expression traced(int row, int offset) {
    int equation = equations[row];
    return system
        .derivative(equation, system.c(equation) - offset)
        .minus(Combination.tracer(equation));
  }

  /** Exact arithmetic needs no support, in which rounding may hide the rows with tiny entries. */
  private Optional<Expression> combine(int dependent, int offset, int[] uses) {
    List<Expression> traced =
        candidates(dependent, offset, uses).stream().map(row -> traced(row, offset)).toList();
    return LikeTerms.cancel(traced, Set.copyOf(unknownsAt(offset)), system.system());
  }

  /** Every row that may take part in a relation, and last its dependent one. */
  private List<Integer> candidates(int dependent, int offset, int[] uses) {
    IntStream independent =
        IntStream.range(0, equations.length)
            .filter(row -> uses[row] != DEPENDENT && system.c(equations[row]) >= offset);
    return IntStream.concat(independent, IntStream.of(dependent)).boxed().toList();
  }

  /** The block's equations at the stages before an equation with this offset first occurs. */
  private List<Expression> constraintsBefore(int offset) {
    List<Expression> constraints = new ArrayList<>();
    for (int equation : equations) {
      for (int order = system.c(equation) - offset - 1; order >= 0; order--) {
        constraints.add(system.derivative(equation, order));
      }
    }
    return constraints;
  }

  private List<Dependency.Term> terms(Combination combination, int offset) {
    return combination.equations().stream()
        .sorted()
        .map(
            equation ->
                new Dependency.Term(
                    equation,
                    system.system().labels().get(equation),
                    system.c(equation) - offset,
                    combination.multiplier(equation)))
        .filter(term -> !term.multiplier().isZero())
        .toList();
  }

  private Expression near(Symbol unknown) {
    double value = point.getOrDefault(unknown, rows.scale().applyAsDouble(unknown));
    return Constant.of(BigDecimal.valueOf(value).round(CONSTANT_DIGITS));
  }
}
