package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;

/** A square system H(x, t) whose roots move as t goes from 1 to 0, compiled for tracking. */
public final class Homotopy {
  /** The highest Taylor coefficient that the predictors use. */
  static final int ORDER = 4;

  final CompiledSystem system;

  private Homotopy(CompiledSystem system) {
    this.system = system;
  }

  /**
   * Compiles a homotopy.
   *
   * @param equations polynomial in the unknowns; time and parameters may also occur in divisors and
   *     exponentials
   * @param parameters symbols whose values each path brings along
   */
  public static Homotopy of(
      List<Expression> equations, List<Symbol> unknowns, Symbol time, List<Symbol> parameters) {
    if (equations.size() != unknowns.size() || unknowns.isEmpty()) {
      throw new IllegalArgumentException(
          "a homotopy must be square and not empty, but this has "
              + equations.size()
              + " equations in "
              + unknowns.size()
              + " unknowns");
    }
    return new Homotopy(new CompiledSystem(equations, unknowns, time, parameters, ORDER));
  }

  /** The compiled equations. */
  public CompiledSystem compiled() {
    return system;
  }
}
