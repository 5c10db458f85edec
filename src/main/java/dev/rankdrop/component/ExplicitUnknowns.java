package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.SizedMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds unknowns for which some equations can be solved at every point. The solutions are then the
 * graph of a function, however nonlinear the equations are in the rest, and need no search.
 */
final class ExplicitUnknowns {
  private final Linearization rows;
  private final Survey survey;
  private final List<Map<Integer, Expression>> columns = new ArrayList<>();
  private final Set<Integer> open = new TreeSet<>();
  private final List<Symbol> solved = new ArrayList<>();

  private ExplicitUnknowns(Linearization rows, Survey survey) {
    this.rows = rows;
    this.survey = survey;
    SparseJacobian jacobian = rows.jacobian();
    rows.unknowns().forEach(unknown -> columns.add(new HashMap<>()));
    for (int i = 0; i < jacobian.rowCount(); i++) {
      open.add(i);
      for (int e = jacobian.rowStarts()[i]; e < jacobian.rowStarts()[i + 1]; e++) {
        columns.get(jacobian.columns()[e]).put(i, jacobian.entries().get(e));
      }
    }
  }

  static Optional<List<Symbol>> of(Linearization rows, Survey survey) {
    ExplicitUnknowns search = new ExplicitUnknowns(rows, survey);
    // Unknowns that are linear throughout come first: solving for others nests the functions.
    boolean found = search.solveRestLinearly();
    if (!found) {
      search.peel();
      found = search.solveRestLinearly();
    }
    return found ? Optional.of(search.solved) : Optional.empty();
  }

  /**
   * Sets aside each equation that is the last to hold some unknown, with a constant coefficient.
   */
  private void peel() {
    for (int before = -1; before != open.size(); ) {
      before = open.size();
      for (int j = 0; j < columns.size(); j++) {
        Map<Integer, Expression> column = columns.get(j);
        column.keySet().retainAll(open);
        if (column.size() == 1
            && isConstant(column)
            && !survey.vanishes(column.values().iterator().next(), survey.newPoint())) {
          open.removeAll(column.keySet());
          solved.add(rows.unknowns().get(j));
        }
      }
    }
  }

  /** Whether the constant columns of the open equations have full rank. */
  private boolean solveRestLinearly() {
    List<Symbol> linear =
        IntStream.range(0, columns.size())
            .filter(j -> !columns.get(j).isEmpty() && isConstant(columns.get(j)))
            .mapToObj(rows.unknowns()::get)
            .toList();
    if (open.isEmpty() || linear.size() < open.size()) {
      return open.isEmpty();
    }
    List<Expression> rest = open.stream().map(rows.equations()::get).toList();
    SizedMatrix matrix =
        new Linearization(rest, linear, survey.scales()).jacobianAt(survey.newPoint());
    return Ranks.of(matrix).isPlainlyFull() && solved.addAll(linear);
  }

  private boolean isConstant(Map<Integer, Expression> column) {
    return survey.unknownsOf(column.values()).isEmpty();
  }
}
