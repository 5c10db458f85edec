package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of polynomials, ready for evaluation and for the Gauss-Newton method. */
final class Equations {
  /** How far from a point, in its units, the typical size of a gradient is sampled. */
  private static final double NEIGHBOURHOOD = 0.1;

  /** Enough for the linear convergence to a multiple root. */
  private static final int MOST_NEWTON_STEPS = 80;

  /** Directions in which the gradients are weaker than this take no part in a Newton step. */
  private static final double WEAKEST_DIRECTION = 1e-12;

  /** A Newton step longer than this, in the units of the point, is shortened. */
  private static final double LONGEST_STEP = 1;

  /** Values are computed in double-double where terms exceed the gradient by more than this. */
  private static final double HARMLESS_CANCELLATION = 16;

  private final Space space;
  private final List<Expression> expressions;
  private @Nullable ComplexEvaluator evaluator;

  Equations(Space space, List<Expression> expressions) {
    this.space = space;
    this.expressions = List.copyOf(new LinkedHashSet<>(expressions));
  }

  Space space() {
    return space;
  }

  List<Expression> expressions() {
    return expressions;
  }

  /** These equations followed by those of the given ones that are new. */
  Equations and(List<Expression> more) {
    List<Expression> all = new ArrayList<>(expressions);
    all.addAll(more);
    return new Equations(space, all);
  }

  Linearization at(ComplexVector point) {
    return at(point, Slice.NONE);
  }

  /** The linearization of these equations, followed by those of a slice. */
  synchronized Linearization at(ComplexVector point, Slice slice) {
    int count = expressions.size() + slice.hyperplanes().size();
    double[] units = Vectors.units(point);
    double[] weights = new double[count];
    double[] noise = new double[count];
    List<ComplexVector> rows = new ArrayList<>();
    ComplexVector values = ComplexVector.EMPTY;
    if (!expressions.isEmpty()) {
      List<ComplexVector> nearby = gradients(neighbourOf(point));
      List<ComplexVector> here = gradients(point);
      double[] termSizes = evaluator().termSizes(point);
      boolean cancels = false;
      for (int i = 0; i < expressions.size(); i++) {
        ComplexVector row = Vectors.times(here.get(i), units);
        double typical = Vectors.length(row) + Vectors.length(Vectors.times(nearby.get(i), units));
        // The floor keeps an equation whose terms cancel identically from magnifying its noise.
        double size = typical + Math.sqrt(Linearization.ROUNDOFF) * termSizes[i];
        weights[i] = size > 0 ? 1 / size : 1;
        noise[i] = Linearization.ROUNDOFF * (1 + weights[i] * termSizes[i]);
        rows.add(Vectors.times(row, weights[i]));
        cancels |= weights[i] * termSizes[i] > HARMLESS_CANCELLATION;
      }
      values = cancels ? evaluator().preciseValues(point) : evaluator().values(point);
    }
    for (ComplexVector hyperplane : slice.hyperplanes()) {
      ComplexVector row = Vectors.times(hyperplane, units);
      weights[rows.size()] = 1 / Vectors.length(row);
      noise[rows.size()] = 2 * Linearization.ROUNDOFF;
      rows.add(Vectors.times(row, weights[rows.size()]));
      values = values.concat(ComplexVector.of(Slice.value(hyperplane, point)));
    }
    return new Linearization(point, Vectors.times(values, weights), rows, noise);
  }

  /** Runs the Gauss-Newton method on a slice until it stalls, and linearizes where it ends. */
  Linearization refine(ComplexVector start, Slice slice) {
    return iterate(start, slice, false);
  }

  /** Runs the Gauss-Newton method with real steps from the real part of a point. */
  Linearization refineReal(ComplexVector start) {
    return refineReal(start, Slice.NONE);
  }

  Linearization refineReal(ComplexVector start, Slice slice) {
    return iterate(Vectors.realPart(start), slice, true);
  }

  /** The modulus of each equation's value at a generic point of unit size, or one if it is zero. */
  synchronized double[] typicalValues() {
    ComplexVector values = evaluator().values(space.genericDirection());
    double[] sizes = new double[values.size()];
    Arrays.setAll(sizes, i -> values.abs(i) > 0 ? values.abs(i) : 1);
    return sizes;
  }

  private Linearization iterate(ComplexVector start, Slice slice, boolean real) {
    Linearization current = at(start, slice);
    double previous = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MOST_NEWTON_STEPS; count++) {
      ComplexVector step = (real ? current.overTheReals() : current).correction(WEAKEST_DIRECTION);
      double length = step.norm();
      boolean stalled = length >= previous && current.vanishes(0);
      if (stalled || !(length > Linearization.ROUNDOFF)) {
        break;
      }
      previous = length;
      ComplexVector point = current.point();
      double damping = Math.min(1, LONGEST_STEP / length);
      current =
          at(Vectors.along(point, -damping, Vectors.times(step, Vectors.units(point))), slice);
    }
    return current;
  }

  private ComplexVector neighbourOf(ComplexVector point) {
    return Vectors.along(
        point, NEIGHBOURHOOD, Vectors.times(space.genericDirection(), Vectors.units(point)));
  }

  private List<ComplexVector> gradients(ComplexVector point) {
    double[] entries = evaluator().jacobian(point);
    int width = 2 * point.size();
    List<ComplexVector> rows = new ArrayList<>();
    for (int i = 0; i < expressions.size(); i++) {
      rows.add(ComplexVector.of(Arrays.copyOfRange(entries, i * width, (i + 1) * width)));
    }
    return rows;
  }

  private ComplexEvaluator evaluator() {
    if (evaluator == null) {
      evaluator = ComplexEvaluator.of(space.scaled(expressions), space.unknowns());
    }
    return evaluator;
  }
}
