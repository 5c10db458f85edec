package example;

import dev.rankdrop.ModelBuilder;
import dev.rankdrop.Rankdrop;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.Solver;
import dev.rankdrop.model.Point;

/** Builds a degenerate model in code and simulates it, then solves a polynomial system. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) {
    simulateCoupledTanks();
    intersectCurves();
  }

  /** Both equations hold x' + y', so their difference is the hidden constraint y = t. */
  private static void simulateCoupledTanks() {
    var builder = new ModelBuilder("tanks").span(0, 2);
    Symbol x = builder.variable("x");
    Symbol y = builder.variable("y");
    var inflow = x.withOrder(1).plus(y.withOrder(1));
    builder.equation("supply", inflow, Constant.of(3));
    builder.equation("meter", inflow.plus(y), builder.time().plus(Constant.of(3)));
    builder.init(x, 1);

    Rankdrop tanks = Rankdrop.of(builder.build());
    System.out.print(tanks.analysisText());
    Point end = tanks.simulate().get(0).result().last();
    System.out.println("x(2) = " + Math.round(end.values().get(x)));
  }

  /** Chebyshev's cubic meets the unit circle in six real points. */
  private static void intersectCurves() {
    PolynomialSystem system = SystemReader.parse("x^2 + y^2 - 1; y - 4*x^3 + 3*x;");
    SolveResult result = Solver.solve(system);
    System.out.println(result.real().size() + " real roots");
  }
}
