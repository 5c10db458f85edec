package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Finds where functions of a trajectory change sign.
 *
 * <p>A function may vary much faster than the solution does, so the watch has a stride of its own,
 * which it keeps short enough for every function to be nearly linear or far from zero within it. A
 * value within the tolerance of zero has no sign; that keeps noise from counting as a change.
 */
final class SignWatch {
  /** Irrational, so that no periodic function looks linear at the three samples for long. */
  private static final double PROBE = (3 - Math.sqrt(5)) / 2;

  /** How far a function may bend, as a share of its change or of its distance from zero. */
  private static final double MAX_BEND = 0.1;

  /** On dense output a function is nonzero only so many tolerances from zero. */
  private static final double NOISE_MARGIN = 100;

  private static final double SHORTEST_STRIDE = 1e-9;
  private static final double FIRST_STRIDE = 1e-6;
  private static final int MAX_ROOT_EVALUATIONS = 10_000;

  /**
   * A change of sign.
   *
   * @param functions those that change at this time
   * @param clean whether one of them had clearly been on its old side, and not only at zero
   */
  record Change(double time, BitSet functions, boolean clean) {}

  /** The values of the functions at a time, and for each the band around zero that has no sign. */
  private record Sample(double time, double[] values, double[] bands) {
    int sign(int function) {
      return Math.abs(values[function]) > bands[function] ? (int) Math.signum(values[function]) : 0;
    }
  }

  private final RealKernel kernel;
  private final Tolerance tolerance;
  private final double shortestStride;
  private final int[] signs;
  private final BitSet confirmed = new BitSet();

  /** Those that have touched zero and not yet left it, so that noise is no second touch. */
  private final BitSet touched = new BitSet();

  private double stride;
  private Sample last;

  /**
   * Starts to watch at a point.
   *
   * @param signs the side on which each function is taken to be, or zero to wait and see
   */
  SignWatch(
      Layout layout,
      List<Expression> functions,
      int[] signs,
      double[] start,
      Tolerance tolerance,
      double span) {
    kernel = new RealKernel(Tape.of(layout.symbols(), functions));
    this.signs = signs.clone();
    this.tolerance = tolerance;
    shortestStride =
        Math.max(SHORTEST_STRIDE * span, 4 * Math.ulp(Math.abs(Layout.timeOf(start)) + span));
    stride = Math.max(shortestStride, FIRST_STRIDE * span);
    last = sample(start);
    noteSigns(last);
  }

  /** A watch for zeros from either side, on dense output that is not projected. */
  static SignWatch forZeros(
      Layout layout, List<Expression> functions, double[] start, Tolerance tolerance, double span) {
    double relative = Math.min(Tolerance.MAX_RELATIVE, NOISE_MARGIN * tolerance.relative());
    Tolerance wider = new Tolerance(relative, relative * tolerance.floor());
    return new SignWatch(layout, functions, new int[functions.size()], start, wider, span);
  }

  /** The functions that are clearly on their wrong side at a point. */
  BitSet violatedAt(double[] point) {
    return violated(sample(point));
  }

  /** The functions that are clearly not zero at a point. */
  BitSet nonzeroAt(double[] point) {
    Sample sample = sample(point);
    BitSet nonzero = new BitSet();
    for (int i = 0; i < signs.length; i++) {
      nonzero.set(i, sample.sign(i) != 0);
    }
    return nonzero;
  }

  /** The functions whose exact value at a point is not on their side; zero is not positive. */
  BitSet beyondAt(double[] point) {
    double[] values = sample(point).values();
    BitSet beyond = new BitSet();
    for (int i = 0; i < signs.length; i++) {
      beyond.set(i, signs[i] > 0 ? values[i] <= 0 : values[i] > 0);
    }
    return beyond;
  }

  /**
   * The next change within the latest step; null once the step is exhausted.
   *
   * @param settle turns dense output into the point at which the change is to be exact
   */
  @Nullable Change nextChange(Step step, UnaryOperator<double[]> settle) {
    return nextChange(step, settle, touch -> {});
  }

  /** Tells where in the latest step a function changes sign, or reaches zero and turns back. */
  void forEachZero(Step step, Consumer<Change> onZero) {
    for (Change change; (change = nextChange(step, point -> point, onZero)) != null; ) {
      onZero.accept(change);
    }
  }

  private @Nullable Change nextChange(
      Step step, UnaryOperator<double[]> settle, Consumer<Change> onTouch) {
    while (signs.length > 0 && last.time() < step.endTime()) {
      double time = Math.min(step.endTime(), last.time() + stride);
      Sample next = sample(step.at(time));
      Sample probe = sample(step.at(last.time() + PROBE * (time - last.time())));
      if (stride > shortestStride && !isResolved(probe, next)) {
        stride = Math.max(shortestStride, (time - last.time()) / 2);
        continue;
      }
      BitSet violated = violated(next);
      if (!violated.isEmpty()) {
        violated.and(beyondAt(settle.apply(step.at(time))));
      }
      if (!violated.isEmpty()) {
        return locate(t -> settle.apply(step.at(t)), next, violated);
      }
      confirmed.stream().forEach(i -> touch(i, probe, next).ifPresent(onTouch));
      stride = Math.max(stride, 2 * (time - last.time()));
      last = next;
      noteSigns(next);
    }
    return null;
  }

  private Sample sample(double[] point) {
    double[] values = new double[signs.length];
    double[] bands = new double[signs.length];
    double[] errors = new double[point.length];
    Arrays.setAll(errors, slot -> Math.abs(point[slot]) + tolerance.floor());
    errors[point.length - 1] = Math.abs(Layout.timeOf(point));
    kernel.evaluate(point, values);
    kernel.termSizes(errors, bands);
    Arrays.setAll(bands, i -> tolerance.relative() * bands[i]);
    return new Sample(Layout.timeOf(point), values, bands);
  }

  private boolean isResolved(Sample probe, Sample next) {
    for (int i = 0; i < signs.length; i++) {
      double before = last.values()[i];
      double after = next.values()[i];
      double bend = Math.abs(probe.values()[i] - before - PROBE * (after - before));
      double room = Math.max(Math.abs(after - before), Math.min(Math.abs(before), Math.abs(after)));
      if (bend > MAX_BEND * room + probe.bands()[i]) {
        return false;
      }
    }
    return true;
  }

  /** Looks at the vertex of the parabola through the three samples. */
  private Optional<Change> touch(int function, Sample probe, Sample next) {
    double before = last.values()[function];
    double rise = next.values()[function] - before;
    double curvature = (before + PROBE * rise - probe.values()[function]) / (PROBE * (1 - PROBE));
    double vertex = (curvature - rise) / (2 * curvature);
    double lowest = before - curvature * vertex * vertex;
    if (!(signs[function] * curvature > 0 && vertex > 0 && vertex <= 1)
        || Math.abs(lowest) > probe.bands()[function]
        || touched.get(function)) {
      return Optional.empty();
    }
    touched.set(function);
    BitSet touching = new BitSet();
    touching.set(function);
    return Optional.of(
        new Change(last.time() + vertex * (next.time() - last.time()), touching, true));
  }

  private BitSet violated(Sample sample) {
    BitSet violated = new BitSet();
    for (int i = 0; i < signs.length; i++) {
      violated.set(i, signs[i] * sample.sign(i) < 0);
    }
    return violated;
  }

  private void noteSigns(Sample sample) {
    for (int i = 0; i < signs.length; i++) {
      if (signs[i] == 0) {
        signs[i] = sample.sign(i);
      }
      if (signs[i] * sample.sign(i) > 0) {
        confirmed.set(i);
        touched.clear(i);
      }
    }
  }

  private Change locate(DoubleFunction<double[]> pointAt, Sample next, BitSet violated) {
    BitSet changed = new BitSet();
    double earliest = Double.POSITIVE_INFINITY;
    double[] roots = new double[signs.length];
    for (int i : violated.stream().toArray()) {
      roots[i] = root(pointAt, i, next.time());
      earliest = Math.min(earliest, roots[i]);
    }
    for (int i : violated.stream().toArray()) {
      if (roots[i] <= earliest + shortestStride) {
        changed.set(i);
        signs[i] = -signs[i];
      }
    }
    Change change = new Change(earliest, changed, changed.intersects(confirmed));
    confirmed.andNot(changed);
    last = sample(pointAt.apply(earliest));
    return change;
  }

  private double root(DoubleFunction<double[]> pointAt, int function, double until) {
    double from = last.time();
    if (!(signs[function] * sample(pointAt.apply(from)).values()[function] > 0)) {
      return from;
    }
    return new BrentSolver(Math.ulp(1.0), Math.ulp(until - from), 0)
        .solve(MAX_ROOT_EVALUATIONS, t -> sample(pointAt.apply(t)).values()[function], from, until);
  }
}
