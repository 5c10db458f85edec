package dev.rankdrop.homotopy.start;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.track.TrackOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The start system xᵢ^dᵢ = cᵢ, where dᵢ is the degree of the target's equation i. The cᵢ are random
 * unit numbers, since roots of unity are too often roots of the target as well.
 */
public final class TotalDegreeStart implements StartSystem {
  /** Up to this many unknowns, all their subsets can be tried in a few milliseconds. */
  private static final int MOST_UNKNOWNS_FOR_SUBSETS = 16;

  private final List<Symbol> unknowns;
  private final List<Shape> shapes;
  private final ComplexVector constants;

  /** The start for a square system whose equations have the given shapes and positive degrees. */
  public TotalDegreeStart(List<Symbol> unknowns, List<Shape> shapes, long seed) {
    this.unknowns = List.copyOf(unknowns);
    this.shapes = List.copyOf(shapes);
    constants = ComplexVector.random(shapes.size(), new SplittableRandom(seed));
  }

  @Override
  public StartKind kind() {
    return StartKind.TOTAL_DEGREE;
  }

  @Override
  public long pathCount() {
    long count = 1;
    for (Shape shape : shapes) {
      count = Counts.multiply(count, shape.degree());
    }
    return count;
  }

  @Override
  public List<Expression> equations() {
    List<Expression> equations = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      equations.add(unknowns.get(i).power(shapes.get(i).degree()).minus(constants.toExpression(i)));
    }
    return equations;
  }

  @Override
  public List<Optional<ComplexVector>> roots(long[] indices, TrackOptions options) {
    List<Optional<ComplexVector>> roots = new ArrayList<>();
    double[] parts = new double[2 * shapes.size()];
    double[] phases = new double[shapes.size()];
    for (int i = 0; i < phases.length; i++) {
      phases[i] = Math.atan2(constants.im(i), constants.re(i));
    }
    for (long index : indices) {
      long digits = index;
      for (int i = 0; i < shapes.size(); i++) {
        int degree = shapes.get(i).degree();
        double angle = (phases[i] + 2 * Math.PI * (int) (digits % degree)) / degree;
        parts[2 * i] = Math.cos(angle);
        parts[2 * i + 1] = Math.sin(angle);
        digits /= degree;
      }
      roots.add(Optional.of(ComplexVector.of(parts)));
    }
    return roots;
  }

  /**
   * Whether it is known that no start system made from the supports has fewer paths. That is so
   * when a generic system with these supports has no root at infinity: whichever k unknowns are
   * nonzero, at least k equations keep a term of their top degree.
   */
  public boolean isSharp() {
    if (unknowns.size() > MOST_UNKNOWNS_FOR_SUBSETS) {
      return false;
    }
    int[][] leading = new int[shapes.size()][];
    for (int i = 0; i < leading.length; i++) {
      leading[i] = unknownsOfLeadingTerms(shapes.get(i));
    }
    for (int nonzero = 1; nonzero < 1 << unknowns.size(); nonzero++) {
      if (survivors(leading, nonzero) < Integer.bitCount(nonzero)) {
        return false;
      }
    }
    return true;
  }

  private static int[] unknownsOfLeadingTerms(Shape shape) {
    return shape.terms().stream()
        .filter(term -> term.degree() == shape.degree())
        .mapToInt(TotalDegreeStart::unknownsOf)
        .distinct()
        .toArray();
  }

  private static int unknownsOf(Shape.Term term) {
    int set = 0;
    for (int j = 0; j < term.exponents().length; j++) {
      set |= term.exponents()[j] > 0 ? 1 << j : 0;
    }
    return set;
  }

  private static int survivors(int[][] leading, int nonzero) {
    int survivors = 0;
    for (int[] terms : leading) {
      for (int term : terms) {
        if ((term & ~nonzero) == 0) {
          survivors++;
          break;
        }
      }
    }
    return survivors;
  }
}
