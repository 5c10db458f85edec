package dev.rankdrop.homotopy.solve.certify;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.solve.certify.Certificate.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Krawczyk's test (Breiding, Rose and Timme, <i>Certifying Zeros of Polynomial Systems Using
 * Interval Arithmetic</i>).
 *
 * <p>Let x be a point, Y any matrix and X a box around zero. If K = −Y F(x) + (I − Y F′(x + X)) X
 * lies in the interior of X, then F has exactly one root in x + X; it is regular and lies in x + K.
 * If F and x are real and X is its own mirror image, the conjugate of that root is a root in the
 * same box, so the root is real.
 */
final class Krawczyk {
  /** How often the box is grown to hold the last K before the test is given up. */
  private static final int MAX_INFLATIONS = 8;

  private static final double INFLATION = 1.5;

  /** Keeps a box open around a coordinate that is exactly right, and clear of slow subnormals. */
  private static final double LEAST_RADIUS = 1e-100;

  private final int size;
  private final Tape equations;
  private final IntervalKernel values;
  private final SparseJacobian pattern;
  private final IntervalKernel derivatives;
  private final boolean realCoefficients;

  Krawczyk(PolynomialSystem system) {
    size = system.unknowns().size();
    equations = Tape.of(system.unknowns(), system.equations());
    values = new IntervalKernel(equations);
    pattern = SparseJacobian.of(system.equations(), system.unknowns());
    derivatives = new IntervalKernel(Tape.of(system.unknowns(), pattern.entries()));
    realCoefficients = !Graph.nodes(system.equations()).contains(Operation.IMAGINARY_UNIT);
  }

  /** The strongest verdict that the point or its real part yields. */
  Certificate certify(ComplexVector point) {
    if (!Arrays.stream(point.toArray()).allMatch(Double::isFinite)) {
      return Certificate.NONE;
    }
    Certificate best = Certificate.NONE;
    for (boolean exact : new boolean[] {false, true}) {
      Certificate found = test(point, exact);
      if (found.verdict() == Verdict.ROOT && realCoefficients) {
        Certificate onAxis = test(ComplexVector.ofReal(point.realParts()), exact);
        found = onAxis.verdict() == Verdict.REAL ? onAxis : found;
      }
      if (found.verdict() == Verdict.REAL || found.verdict() == Verdict.NOT_REAL) {
        return found;
      }
      best = found.isDistinctRoot() ? found : best;
    }
    return best;
  }

  private Certificate test(ComplexVector point, boolean exactResidual) {
    Rectangle[] centre = new Rectangle[size];
    Arrays.setAll(centre, j -> Rectangle.of(point.re(j), point.im(j)));
    Optional<Rectangle[]> residual =
        exactResidual
            ? ExactKernel.evaluate(equations, point)
            : Optional.of(values.evaluate(centre));
    return residual
        .flatMap(atCentre -> enclose(centre, atCentre))
        .map(box -> new Certificate(verdict(centre, box), List.of(box)))
        .orElse(Certificate.NONE);
  }

  private Verdict verdict(Rectangle[] centre, Rectangle[] box) {
    if (realCoefficients && Arrays.stream(centre).allMatch(x -> x.im().isZero())) {
      return Verdict.REAL;
    }
    boolean offAxis = Arrays.stream(box).anyMatch(x -> x.im().isDisjointFrom(Interval.ZERO));
    return offAxis ? Verdict.NOT_REAL : Verdict.ROOT;
  }

  /** The box x + K, if the test succeeds. */
  private Optional<Rectangle[]> enclose(Rectangle[] centre, Rectangle[] residual) {
    Rectangle[][] inverse = approximateInverse(derivatives.evaluate(centre));
    Rectangle[] newtonStep = new Rectangle[size];
    Arrays.setAll(newtonStep, i -> dot(inverse[i], residual).negate());
    Rectangle[] image = newtonStep;
    for (int attempt = 0; attempt < MAX_INFLATIONS; attempt++) {
      Rectangle[] trial = inflate(image, centre);
      Rectangle[] entries = derivatives.evaluate(add(centre, trial));
      Rectangle[] next = new Rectangle[size];
      Arrays.setAll(next, i -> newtonStep[i].plus(dot(defect(i, inverse[i], entries), trial)));
      Rectangle[] box = add(centre, next);
      if (IntStream.range(0, size)
          .allMatch(i -> box[i].minus(centre[i]).isStrictlyInside(trial[i]))) {
        return Optional.of(box);
      }
      image = next;
    }
    return Optional.empty();
  }

  /** The margin leaves room for rounding x + K outward. */
  private Rectangle[] inflate(Rectangle[] image, Rectangle[] centre) {
    Rectangle[] trial = new Rectangle[size];
    for (int j = 0; j < size; j++) {
      double margin = 8 * Math.ulp(centre[j].magnitude()) + LEAST_RADIUS;
      trial[j] = Rectangle.square(INFLATION * image[j].magnitude() + margin);
    }
    return trial;
  }

  /** One row of I − Y F′. */
  private Rectangle[] defect(int row, Rectangle[] inverseRow, Rectangle[] entries) {
    Rectangle[] defect = new Rectangle[size];
    Arrays.setAll(defect, j -> j == row ? Rectangle.ONE : Rectangle.ZERO);
    for (int k = 0; k < size; k++) {
      for (int at = pattern.rowStarts()[k]; at < pattern.rowStarts()[k + 1]; at++) {
        int column = pattern.columns()[at];
        defect[column] = defect[column].minus(inverseRow[k].times(entries[at]));
      }
    }
    return defect;
  }

  /** The proof does not rest on this matrix: a poor one only makes the test fail. */
  private Rectangle[][] approximateInverse(Rectangle[] entries) {
    // A + iB is inverted in its real form, [A, −B; B, A].
    DMatrixRMaj matrix = new DMatrixRMaj(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      for (int at = pattern.rowStarts()[i]; at < pattern.rowStarts()[i + 1]; at++) {
        int j = pattern.columns()[at];
        matrix.set(i, j, entries[at].re().middle());
        matrix.set(size + i, size + j, entries[at].re().middle());
        matrix.set(size + i, j, entries[at].im().middle());
        matrix.set(i, size + j, -entries[at].im().middle());
      }
    }
    CommonOps_DDRM.invert(matrix);
    Rectangle[][] inverse = new Rectangle[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inverse[i][j] = Rectangle.of(matrix.get(i, j), matrix.get(size + i, j));
      }
    }
    return inverse;
  }

  private static Rectangle dot(Rectangle[] left, Rectangle[] right) {
    Rectangle sum = Rectangle.ZERO;
    for (int j = 0; j < left.length; j++) {
      sum = sum.plus(left[j].times(right[j]));
    }
    return sum;
  }

  private static Rectangle[] add(Rectangle[] left, Rectangle[] right) {
    Rectangle[] sum = new Rectangle[left.length];
    Arrays.setAll(sum, j -> left[j].plus(right[j]));
    return sum;
  }
}
