package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.ParameterHomotopy;
import dev.rankdrop.homotopy.solve.Solution;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All regular roots of a family of square systems, as its coefficients move. */
final class MovingRoots {
  /** A root this ill-conditioned is about to meet another, or to leave for infinity. */
  private static final double MAX_CONDITION = 1e8;

  private final SolveResult generic;
  private final ComplexVector genericPlace;
  private final ParameterHomotopy homotopy;
  private List<ComplexVector> roots = List.of();
  private ComplexVector place;

  /** Solves the system at a random complex place, where it has as many roots as it can have. */
  MovingRoots(
      PolynomialSystem system, List<Symbol> symbols, ComplexVector place, SolveOptions options) {
    generic = solveAt(system, symbols, place, options);
    homotopy = new ParameterHomotopy(system, symbols, options);
    genericPlace = place;
    this.place = place;
  }

  static SolveResult solveAt(
      PolynomialSystem system, List<Symbol> symbols, ComplexVector place, SolveOptions options) {
    Map<Symbol, Expression> values = new HashMap<>();
    for (int k = 0; k < symbols.size(); k++) {
      values.put(symbols.get(k), Sections.constant(place.re(k), place.im(k)));
    }
    List<Expression> equations = new Substitution(values).apply(system.equations());
    return Solver.solve(new PolynomialSystem(system.unknowns(), equations), options);
  }

  SolveResult generic() {
    return generic;
  }

  List<ComplexVector> roots() {
    return roots;
  }

  /** Brings the roots from the generic place; tells whether all arrive, regular and distinct. */
  boolean startAt(ComplexVector target) {
    roots = generic.regular().stream().map(Solution::point).toList();
    place = genericPlace;
    return moveTo(target);
  }

  /** Moves the roots on in a straight line, with the same answer. */
  boolean moveTo(ComplexVector target) {
    List<PathEnd> ends = homotopy.move(roots, place, target);
    roots = ends.stream().map(PathEnd::point).toList();
    place = target;
    return ends.stream().allMatch(end -> end.isRegular() && end.condition() < MAX_CONDITION);
  }
}
