package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Second differences of the sum of some witness points, as their slice moves parallel to itself.
 * They vanish if and only if the points are all those of some components.
 *
 * <p>A small curve looks like straight lines from afar, and a large one from nearby. So there is
 * one difference for a shift of unit size, and another for a shift as large as the points.
 *
 * @param differences the real and imaginary part for each shift
 * @param errors a bound on the error of the difference for each shift
 */
record Trace(double[] differences, double[] errors) {
  /** How far a difference may exceed the estimated errors of its points and still count as zero. */
  private static final double SAFETY = 16;

  /** Points no larger than this are served by the unit shift alone. */
  private static final double ORDINARY_SIZE = 3;

  /** Random shifts of the sizes that suit a witness set. */
  static List<Complex> shifts(WitnessSet set, RandomGenerator random) {
    double[] sizes = set.points().stream().mapToDouble(p -> p.point().norm()).sorted().toArray();
    double median = sizes[sizes.length / 2];
    ComplexVector phases = ComplexVector.random(2, random);
    return median > ORDINARY_SIZE
        ? List.of(phases.get(0), phases.get(1).multiply(median))
        : List.of(phases.get(0));
  }

  /** The trace of each of some points of a witness set. */
  static List<Trace> of(WitnessSet set, List<WitnessPoint> points, List<Complex> shifts) {
    List<Trace> traces = new ArrayList<>();
    points.forEach(
        unused -> traces.add(new Trace(new double[2 * shifts.size()], new double[shifts.size()])));
    for (int s = 0; s < shifts.size(); s++) {
      List<WitnessPoint> ahead = set.move(points, set.slice().shifted(shifts.get(s)));
      List<WitnessPoint> behind = set.move(points, set.slice().shifted(shifts.get(s).negate()));
      for (int i = 0; i < points.size(); i++) {
        ComplexVector outer = Vectors.along(ahead.get(i).point(), 1, behind.get(i).point());
        ComplexVector bend = Vectors.along(outer, -2, points.get(i).point());
        Complex difference = Vectors.dot(set.space().genericDirection(), bend);
        Trace trace = traces.get(i);
        trace.differences[2 * s] = difference.getReal();
        trace.differences[2 * s + 1] = difference.getImaginary();
        trace.errors[s] = error(ahead.get(i)) + 2 * error(points.get(i)) + error(behind.get(i));
      }
    }
    return traces;
  }

  /** Whether the sum of the chosen traces is zero. */
  static boolean cancel(List<Trace> traces, int[] chosen) {
    for (int s = 0; s < traces.get(0).errors.length; s++) {
      double re = 0;
      double im = 0;
      double error = 0;
      for (int index : chosen) {
        Trace trace = traces.get(index);
        re += trace.differences[2 * s];
        im += trace.differences[2 * s + 1];
        error += trace.errors[s];
      }
      if (re * re + im * im > error * error) {
        return false;
      }
    }
    return true;
  }

  Trace plus(Trace other) {
    return new Trace(sum(differences, other.differences), sum(errors, other.errors));
  }

  private static double[] sum(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] + second[i]).toArray();
  }

  private static double error(WitnessPoint point) {
    return SAFETY * point.accuracy() * (1 + point.point().norm());
  }
}
