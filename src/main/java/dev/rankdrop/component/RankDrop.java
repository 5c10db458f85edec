package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.regularize.Determinant;
import dev.rankdrop.regularize.RationalForm;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where the matrix of a linear step loses rank at real points. If it does nowhere, the step is
 * solved directly. Otherwise the step may have a component of its own over that set, and its poles
 * may cut the main component into pieces.
 *
 * @param possible false only if the rank is sure to stay full
 * @param determinant vanishes where the rank drops, if the matrix is square and small enough
 */
record RankDrop(boolean possible, Optional<Expression> determinant) {
  private static final int MAX_DETERMINANT_SIZE = 24;
  private static final RankDrop NOWHERE = new RankDrop(false, Optional.empty());
  private static final RankDrop UNKNOWN = new RankDrop(true, Optional.empty());

  /** Examines a linear or explicit step, given a sample of the steps before it. */
  static RankDrop of(Walk walk, Branch branch, Step step, Sample sample) {
    Survey survey = walk.search().survey();
    SparseJacobian matrix = step.rows().jacobian();
    // Where differentiated equations alone lose rank, the constraints are singular.
    if (step.kind() == Step.Kind.EXPLICIT
        || step.undifferentiated().length == 0
        || survey.unknownsOf(matrix.entries()).isEmpty()) {
      return NOWHERE;
    }
    if (matrix.rowCount() != matrix.columnCount()) {
      return UNKNOWN;
    }
    if (SaddlePoint.describes(step, survey)) {
      return NOWHERE;
    }
    return Optional.of(matrix)
        .filter(square -> square.rowCount() <= MAX_DETERMINANT_SIZE)
        .flatMap(Determinant::of)
        .map(form -> essentialPart(form.numerator(), branch))
        .map(
            zero ->
                hasRealZero(zero, walk, branch, sample)
                    ? new RankDrop(true, Optional.of(zero))
                    : NOWHERE)
        .orElse(UNKNOWN);
  }

  /** The product of the divisors written in a small system's step, if it has a real zero. */
  static Optional<Expression> poles(Walk walk, Branch branch, Step step, Sample sample) {
    if (branch.system().size() > MAX_DETERMINANT_SIZE) {
      return Optional.empty();
    }
    List<Expression> written =
        Arrays.stream(step.undifferentiated())
            .mapToObj(row -> branch.system().derivative(row, 0))
            .toList();
    return Graph.nodes(written).stream()
        .filter(
            node -> node instanceof Operation quotient && quotient.operator() == Operator.DIVIDE)
        .map(quotient -> quotient.operand(1))
        .distinct()
        .filter(
            divisor ->
                Collections.disjoint(Graph.symbols(divisor), step.rows().unknowns())
                    && hasRealZero(divisor, walk, branch, sample))
        .reduce(Expression::times);
  }

  /** The simple product of the factors that vary and that no pivot of an embedding accounts for. */
  private static Expression essentialPart(Polynomial determinant, Branch branch) {
    // Where a pivot vanishes, the model is regular and another pivot serves.
    for (Expression pivot : branch.pivots()) {
      Polynomial dividend = determinant;
      determinant =
          RationalForm.of(pivot)
              .flatMap(form -> dividend.dividedBy(form.numerator()))
              .orElse(dividend);
    }
    Expression whole = RationalForm.equation(determinant);
    return EquationFactors.of(whole, branch.own(), true).stream()
        .reduce(Constant.ONE, Expression::times);
  }

  /** False only if that is sure. */
  private static boolean hasRealZero(
      Expression determinant, Walk walk, Branch branch, Sample sample) {
    Survey survey = walk.search().survey();
    List<Symbol> unknowns = survey.unknownsOf(List.of(determinant));
    if (unknowns.isEmpty() || Signs.isDefinite(determinant)) {
      return false;
    }
    List<Expression> earlier = Scheme.equationsOf(walk.scheme().stepsBehind(unknowns));
    if (earlier.size() > GlobalSearch.MAX_UNKNOWNS) {
      return true;
    }
    Map<Expression, Expression> own = new HashMap<>();
    sample
        .rounded()
        .forEach((row, equation) -> own.put(branch.system().derivative(row, 0), equation));
    List<Expression> equations =
        Stream.concat(earlier.stream().map(e -> own.getOrDefault(e, e)), Stream.of(determinant))
            .toList();
    // What lies in the singular points of the steps before, such as a crossing, is not listed.
    Linearization before = survey.linearize(earlier);
    Predicate<Map<Symbol, Double>> counts =
        zero -> Ranks.of(before.jacobianAt(zero)).isPlainlyFull() && !branch.rejects(zero);
    Map<Symbol, Double> nearest = new HashMap<>(sample.first());
    if (new Projection(survey.linearize(equations)).apply(nearest) && counts.test(nearest)) {
      return true;
    }
    GlobalSearch.Result zeros =
        walk.search().global().of(equations, GlobalSearch.Points.ONE_PER_COMPONENT);
    return !zeros.complete()
        || zeros.pieces().stream()
            .flatMap(
                piece -> Stream.concat(piece.points().stream(), piece.singularPoints().stream()))
            .anyMatch(counts);
  }
}
