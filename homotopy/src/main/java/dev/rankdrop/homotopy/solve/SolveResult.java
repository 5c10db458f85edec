package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;

/**
 * The roots of a system, with an account of the search.
 *
 * @param solutions the distinct finite roots, the regular ones first
 * @param start the kind of start system that was used
 */
public record SolveResult(
    List<Symbol> unknowns, List<Solution> solutions, PathCounts paths, StartKind start, long seed) {
  public SolveResult {
    unknowns = List.copyOf(unknowns);
    solutions = List.copyOf(solutions);
  }

  public List<Solution> regular() {
    return solutions.stream().filter(Solution::regular).toList();
  }

  public List<Solution> singular() {
    return solutions.stream().filter(solution -> !solution.regular()).toList();
  }

  /** The solutions that are both regular and real. */
  public List<Solution> real() {
    return solutions.stream().filter(solution -> solution.regular() && solution.real()).toList();
  }

  /** Whether every path was followed to its end. */
  public boolean isComplete() {
    return paths.failed() == 0;
  }
}
