package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.regularize.Determinant;
import dev.rankdrop.regularize.RationalForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Whether the matrix of a linear step can lose rank at a real point. If it cannot, the step is
 * solved directly. If it can, the step may have a component of its own over that set, and its poles
 * may cut a component into pieces, so it needs a search like a nonlinear one.
 */
final class RankDrop {
  private static final int MAX_DETERMINANT_SIZE = 24;

  private final Scheme scheme;
  private final Survey survey;
  private final GlobalSearch search;

  RankDrop(Scheme scheme, Survey survey, GlobalSearch search) {
    this.scheme = scheme;
    this.survey = survey;
    this.search = search;
  }

  /** False only if the rank is sure to stay full, given a point on the steps before. */
  boolean isPossible(Step step, List<Expression> pivots, Map<Symbol, Double> point) {
    SparseJacobian matrix = step.rows().jacobian();
    // Where differentiated equations alone lose rank, the constraints are singular.
    if (step.undifferentiated().length == 0 || survey.unknownsOf(matrix.entries()).isEmpty()) {
      return false;
    }
    int size = matrix.rowCount();
    if (size != matrix.columnCount()) {
      return true;
    }
    if (SaddlePoint.describes(step, survey)) {
      return false;
    }
    if (size > MAX_DETERMINANT_SIZE) {
      return true;
    }
    return Determinant.of(matrix)
        .map(form -> hasRealZero(without(pivots, form.numerator()), point))
        .orElse(true);
  }

  /** Where the pivot of an embedding vanishes, the model is regular and another pivot serves. */
private static Expression without(List<Expression> pivots, Polynomial determinant) {
for (Expression pivot : pivots) {
Polynomial dividend = determinant;
determinant = RationalForm.of(pivot).flatMap(form -> dividend.dividedBy(form.numerator())).orElse(dividend); }
return RationalForm.equation(determinant); }

private boolean hasRealZero(Expression determinant, Map<Symbol, Double> point) {
    List<Symbol> unknowns = survey.unknownsOf(List.of(determinant));
    if (unknowns.isEmpty()) {
      return false;
    }
    List<Expression> equations = new ArrayList<>(Scheme.equationsOf(scheme.stepsBehind(unknowns)));
    equations.add(determinant);
    if (new Projection(survey.linearize(equations)).apply(new HashMap<>(point))) {
      return true;
    }
    GlobalSearch.Result zeros = search.of(equations);
    return !zeros.complete()
        || zeros.pieces().stream()
            .anyMatch(piece -> !piece.points().isEmpty() || !piece.singularPoints().isEmpty());
  }
}
