package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.track.Homotopy;
import dev.rankdrop.homotopy.track.PathStart;
import dev.rankdrop.homotopy.track.Tracker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Moves roots of a family of square systems from one value of the parameters to another, along the
 * straight segment between them (Morgan and Sommese, <i>Coefficient-Parameter Polynomial
 * Continuation</i>).
 *
 * <p>From all the roots at random complex parameters, the paths reach every isolated root at any
 * other value. A segment between two real values may pass through a singularity, so go by way of a
 * complex one. The family is compiled once; an instance is thread-safe and cheap to use many times.
 */
public final class ParameterHomotopy {
  private final int parameterCount;
  private final Tracker tracker;

  /**
   * Compiles a family.
   *
   * @param family square, and polynomial in the unknowns
   * @param parameters its other symbols, which may also occur in divisors and exponentials
   */
  public ParameterHomotopy(PolynomialSystem family, List<Symbol> parameters, SolveOptions options) {
    parameterCount = parameters.size();
    List<Symbol> ends = new ArrayList<>(parameters);
    Map<Symbol, Expression> segment = new HashMap<>();
    for (Symbol target : parameters) {
      Symbol origin = Symbol.named("#origin of " + target);
      ends.add(origin);
      segment.put(target, target.plus(Solver.TIME.times(origin.minus(target))));
    }
    List<Expression> equations = new Substitution(segment).apply(family.equations());
    Homotopy homotopy = Homotopy.of(equations, family.unknowns(), Solver.TIME, ends);
    tracker = new Tracker(homotopy, options.tracking());
  }

  /** Where each of some distinct regular roots at {@code from} arrives at {@code to}, in order. */
  public List<PathEnd> move(List<ComplexVector> roots, ComplexVector from, ComplexVector to) {
    ComplexVector ends = ends(from, to);
    List<PathStart> starts = new ArrayList<>();
    for (ComplexVector root : roots) {
      starts.add(new PathStart(root, ends));
    }
    return tracker.track(starts);
  }

  /** The regular root to which Newton's method converges quickly from a point, if there is one. */
  public Optional<PathEnd> refine(ComplexVector point, ComplexVector parameters) {
    return tracker.refine(point, ends(parameters, parameters));
  }

  private ComplexVector ends(ComplexVector from, ComplexVector to) {
    if (from.size() != parameterCount || to.size() != parameterCount) {
      throw new IllegalArgumentException("the family has " + parameterCount + " parameters");
    }
    return to.concat(from);
  }
}
