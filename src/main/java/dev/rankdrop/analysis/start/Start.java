package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import java.util.List;

/**
 * A consistent point from which a solution starts.
 *
 * @param system the component's system, with pivots that suit this point
 * @param chosen the values that neither the equations nor the given and guessed values determine
 * @param distance the Euclidean distance from the guessed values
 * @param regular whether the system Jacobian is nonsingular here, so that the solution is unique
 * @param adjustment by what share of their size redundant given values had to move in order to
 *     agree; zero unless they were rounded
 */
public record Start(
    Component component,
    RegularSystem system,
    Point point,
    List<Symbol> chosen,
    double distance,
    boolean regular,
    double adjustment) {
  public Start {
    chosen = List.copyOf(chosen);
  }

  /** This start, at another distance from the guessed values. */
  Start at(double other) {
    return new Start(component, system, point, chosen, other, regular, adjustment);
  }

  /** The point with exactly these derivatives; NaN stands for one that does not exist. */
  public Point restatedIn(List<Symbol> symbols) {
    boolean complete = point.values().keySet().containsAll(symbols);
    Point extended = complete ? point : system.prolong(point, symbols);
    return Point.of(point.time(), symbols, extended.valuesOf(symbols));
  }
}
