package dev.rankdrop.regularity;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.ArrayList;
import java.util.List;

/** A model on which the Σ-method succeeds, with a solution that is known in closed form. */
final class ClosedForm {
  private final RegularSystem system;
  private final RealKernel coordinates;

  /** The solution has one formula in {@code t} for each variable. */
  ClosedForm(String model, String... solution) {
    DaeSystem equations = ModelReader.parse(model).system();
    system = RegularSystem.of(Structure.of(equations));
    List<Expression> formulas = new ArrayList<>();
    for (Symbol coordinate : system.prolongation().coordinates()) {
      String formula = solution[equations.variables().indexOf(coordinate.withOrder(0))];
      Expression value = ModelReader.parse("var v\nv = " + formula).equations().get(0).right();
      formulas.add(equations.timeDerivative().apply(value, coordinate.order()));
    }
    coordinates = new RealKernel(Tape.of(List.of(equations.time()), formulas));
  }

  RegularSystem system() {
    return system;
  }

  double[] at(double time) {
    double[] point = new double[coordinates.tape().outputCount()];
    coordinates.evaluate(new double[] {time}, point);
    return point;
  }

  Characteristic characteristicAt(double time) {
    Point point = Point.of(time, system.prolongation().coordinates(), at(time));
    return Characteristics.of(system, point).orElseThrow();
  }

  /** What a watcher reports on a run of equal steps. */
  List<CriticalPoint> run(double from, double to, int steps) {
    CriticalWatcher watcher = CriticalWatcher.start(system, from, to);
    List<CriticalPoint> found = new ArrayList<>();
    for (int k = 1; k <= steps; k++) {
      found.addAll(watcher.afterStep(from + (to - from) * k / steps, this::at));
    }
    found.addAll(watcher.finish());
    return found;
  }

  /** What a watcher reports on a run whose steps collapse a given way short of a time. */
  List<CriticalPoint> runInto(double from, double wall, double shortfall) {
    CriticalWatcher watcher = CriticalWatcher.start(system, from, 2 * wall - from);
    List<CriticalPoint> found = new ArrayList<>();
    for (double gap = (wall - from) * 0.8; gap > shortfall; gap *= 0.8) {
      found.addAll(watcher.afterStep(wall - gap, this::at));
      if (gap < 2 * shortfall) {
        found.addAll(watcher.switchTo(system));
      }
    }
    found.addAll(watcher.stalled());
    return found;
  }
}
