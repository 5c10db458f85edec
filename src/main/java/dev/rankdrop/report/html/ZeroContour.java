package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.report.html.Plot.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The curve on which a function of two variables vanishes, by marching squares. Each crossing is
 * refined by bisection, which also tells a zero from a pole.
 */
final class ZeroContour {
  private static final int CELLS = 120;
  private static final int BISECTIONS = 16;

  /** Keeps the grid off the axes and diagonals, where models like to vanish exactly. */
  private static final double SHIFT_ACROSS = 0.381966;

  private static final double SHIFT_UP = 0.707107;

  private final DoubleBinaryOperator function;

  private ZeroContour(DoubleBinaryOperator function) {
    this.function = function;
  }

  /** Short segments that together make up the curve inside the axes. */
  static List<List<Spot>> trace(DoubleBinaryOperator function, Axis across, Axis up) {
    var contour = new ZeroContour(function);
    List<List<Spot>> segments = new ArrayList<>();
    Sample[] below = contour.sampleRow(0, across, up);
    for (int row = 1; row <= CELLS + 1; row++) {
      Sample[] above = contour.sampleRow(row, across, up);
      for (int i = 0; i <= CELLS; i++) {
        contour.crossCell(List.of(below[i], below[i + 1], above[i + 1], above[i]), segments);
      }
      below = above;
    }
    return segments;
  }

  /** The same for an expression in the two given symbols and no other. */
  static List<List<Spot>> trace(Expression expression, List<Symbol> plane, Axis across, Axis up) {
    var kernel = new RealKernel(Tape.of(plane, List.of(expression)));
    double[] value = new double[1];
    DoubleBinaryOperator function =
        (x, y) -> {
          kernel.evaluate(new double[] {x, y}, value);
          return value[0];
        };
    return trace(function, across, up);
  }

  private record Sample(Spot spot, double value) {
    boolean isPositive() {
      return value > 0;
    }
  }

  private Sample[] sampleRow(int row, Axis across, Axis up) {
    double y = up.valueAt((row - SHIFT_UP) / CELLS);
    Sample[] samples = new Sample[CELLS + 2];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = sample(across.valueAt((i - SHIFT_ACROSS) / CELLS), y);
    }
    return samples;
  }

  private void crossCell(List<Sample> corners, List<List<Spot>> segments) {
    List<Spot> crossings = new ArrayList<>();
    for (int side = 0; side < corners.size(); side++) {
      Sample from = corners.get(side);
      Sample to = corners.get((side + 1) % corners.size());
      if (from.isPositive() != to.isPositive()) {
        Sample crossing = bisect(from, to);
        if (Math.abs(crossing.value()) < Math.max(Math.abs(from.value()), Math.abs(to.value()))) {
          crossings.add(crossing.spot());
        }
      }
    }
    for (int i = 0; i + 1 < crossings.size(); i += 2) {
      segments.add(List.of(crossings.get(i), crossings.get(i + 1)));
    }
  }

  private Sample bisect(Sample from, Sample to) {
    Sample near = from;
    Sample far = to;
    for (int i = 0; i < BISECTIONS; i++) {
      Sample middle =
          sample((near.spot().x() + far.spot().x()) / 2, (near.spot().y() + far.spot().y()) / 2);
      if (middle.isPositive() == near.isPositive()) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return near;
  }

  private Sample sample(double x, double y) {
    return new Sample(new Spot(x, y), function.applyAsDouble(x, y));
  }
}
