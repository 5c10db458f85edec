package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds unknowns for which some equations can be solved at every point. The solutions are then the
 * graph of a function, however nonlinear the equations are in the rest, and need no search.
 */
final class ExplicitUnknowns {
  private ExplicitUnknowns() {}

  static Optional<List<Symbol>> of(Linearization rows, Survey survey) {
    SparseJacobian jacobian = rows.jacobian();
    List<List<Integer>> rowsOf = new ArrayList<>();
    rows.unknowns().forEach(unknown -> rowsOf.add(new ArrayList<>()));
    for (int i = 0; i < jacobian.rowCount(); i++) {
      for (int e = jacobian.rowStarts()[i]; e < jacobian.rowStarts()[i + 1]; e++) {
        rowsOf.get(jacobian.columns()[e]).add(i);
      }
    }
    Set<Integer> open =
        IntStream.range(0, jacobian.rowCount())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    List<Symbol> solved = new ArrayList<>();
    List<Symbol> constantColumns = new ArrayList<>();
    for (int before = -1; before != open.size() && !open.isEmpty(); ) {
      before = open.size();
      constantColumns.clear();
      for (int j = 0; j < rowsOf.size(); j++) {
        int column = j;
        List<Integer> users = rowsOf.get(j).stream().filter(open::contains).toList();
        List<Expression> entries = users.stream().map(i -> jacobian.entry(i, column)).toList();
        if (users.isEmpty() || !survey.unknownsOf(entries).isEmpty()) {
          continue;
        }
        if (users.size() == 1 && !survey.vanishes(entries.get(0), survey.newPoint())) {
          open.remove(users.get(0));
          solved.add(rows.unknowns().get(j));
        } else {
          constantColumns.add(rows.unknowns().get(j));
        }
      }
    }
    if (open.isEmpty()) {
      return Optional.of(solved);
    }
    if (constantColumns.size() < open.size()) {
      return Optional.empty();
    }
    List<Expression> rest = open.stream().map(rows.equations()::get).toList();
    Linearization constant = new Linearization(rest, constantColumns, survey.scales());
    solved.addAll(constantColumns);
    return Rank.of(constant.jacobianAt(survey.newPoint())).isPlainlyFull()
        ? Optional.of(solved)
        : Optional.empty();
  }
}
