package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.Arrays;
import java.util.List;

/** Tells when a pivot of an embedding is on its way to zero, while there is time to change it. */
final class PivotWatch {
  /** A pivot that has shrunk to this share of its largest value is worth choosing again. */
  private static final double SHRUNK = 0.3;

  private final TieredKernel pivots;
  private final double[] values;
  private final double[] largest;

  PivotWatch(Dynamics dynamics, double[] start) {
    List<Expression> expressions = dynamics.system().pivots();
    pivots = new TieredKernel(Tape.of(dynamics.layout().symbols(), expressions));
    values = new double[expressions.size()];
    largest = new double[expressions.size()];
    pivots.evaluate(start, largest);
  }

  /**
   * Whether a pivot has shrunk or changed its sign; if so, its present value is the new measure.
   */
  boolean hasShrunk(double[] point) {
    if (values.length == 0) {
      return false;
    }
    pivots.evaluate(point, values);
    boolean shrunk = false;
    for (int i = 0; i < values.length; i++) {
      shrunk |= values[i] / largest[i] < SHRUNK;
      largest[i] = Math.abs(values[i]) > Math.abs(largest[i]) ? values[i] : largest[i];
    }
    if (shrunk) {
      Arrays.setAll(largest, i -> values[i]);
    }
    return shrunk;
  }
}
