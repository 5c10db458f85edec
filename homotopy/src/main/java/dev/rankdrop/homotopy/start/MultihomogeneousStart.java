package dev.rankdrop.homotopy.start;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.eval.ComplexLinearSolver;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.track.TrackOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * A start system whose equations are products of random linear factors, each in one group of
 * unknowns, with as many factors in a group as the target's equation has degree there (Morgan and
 * Sommese, <i>A Homotopy for Solving General Polynomial Systems that Respects m-Homogeneous
 * Structures</i>). A root solves one factor of each equation.
 */
public final class MultihomogeneousStart implements StartSystem {
  private final List<Symbol> unknowns;
  private final Partition partition;
  private final long seed;

  private MultihomogeneousStart(List<Symbol> unknowns, Partition partition, long seed) {
    this.unknowns = List.copyOf(unknowns);
    this.partition = partition;
    this.seed = seed;
  }

  /**
   * The start on the best partition that a local search finds from the hint, from a single group,
   * from groups within which no two unknowns are multiplied, and from a group for each unknown.
   *
   * @param hint groups of unknowns; those left out form one more
   */
  public static MultihomogeneousStart of(
      List<Symbol> unknowns, List<Shape> shapes, List<List<Symbol>> hint, long seed) {
    int[] hinted = new int[unknowns.size()];
    int[] apart = new int[unknowns.size()];
    for (int j = 0; j < apart.length; j++) {
      apart[j] = j;
      for (int g = 0; g < hint.size(); g++) {
        hinted[j] = hint.get(g).contains(unknowns.get(j)) ? g + 1 : hinted[j];
      }
    }
    Partition best = Partition.of(new int[apart.length], shapes).orElseThrow().improved(shapes);
    int[] linear = unmultiplied(shapes, apart.length);
    for (int[] labels : hint.isEmpty() ? List.of(apart, linear) : List.of(hinted, apart, linear)) {
      Optional<Partition> start = Partition.of(labels, shapes);
      Partition found = start.isPresent() ? start.get().improved(shapes) : best;
      best = found.count() < best.count() ? found : best;
    }
    return new MultihomogeneousStart(unknowns, best, seed);
  }

  /**
   * Labels that differ for unknowns that share a term, by greedy colouring. Moves of single
   * unknowns seldom reach such a partition, since those on the way are worse.
   */
  private static int[] unmultiplied(List<Shape> shapes, int size) {
    int[] labels = new int[size];
    for (int j = 0; j < size; j++) {
      BitSet taken = new BitSet();
      for (Shape shape : shapes) {
        for (Shape.Term term : shape.terms()) {
          for (int earlier = 0; earlier < j && term.exponents()[j] > 0; earlier++) {
            if (term.exponents()[earlier] > 0) {
              taken.set(labels[earlier]);
            }
          }
        }
      }
      labels[j] = taken.nextClearBit(0);
    }
    return labels;
  }

  @Override
  public StartKind kind() {
    return StartKind.MULTIHOMOGENEOUS;
  }

  @Override
  public long pathCount() {
    return partition.count();
  }

  @Override
  public List<Expression> equations() {
    List<Expression> equations = new ArrayList<>();
    for (ComplexVector[][] equation : factors()) {
      Expression product = Constant.ONE;
      for (int g = 0; g < equation.length; g++) {
        for (ComplexVector factor : equation[g]) {
          product = product.times(linearForm(factor));
        }
      }
      equations.add(product);
    }
    return equations;
  }

  @Override
  public List<Optional<ComplexVector>> roots(long[] indices, TrackOptions options) {
    ComplexVector[][][] factors = factors();
    int size = unknowns.size();
    int[] group = new int[size];
    int[] factor = new int[size];
    double[] matrix = new double[2 * size * size];
    double[] constants = new double[2 * size];
    ComplexLinearSolver solver = new ComplexLinearSolver(size);
    List<Optional<ComplexVector>> roots = new ArrayList<>();
    for (long index : indices) {
      partition.unrank(index, group, factor);
      for (int i = 0; i < size; i++) {
        double[] row = factors[i][group[i]][factor[i]].toArray();
        System.arraycopy(row, 0, matrix, 2 * size * i, 2 * size);
        System.arraycopy(row, 2 * size, constants, 2 * i, 2);
      }
      solver.factor(matrix);
      roots.add(solver.solve(ComplexVector.of(constants)));
    }
    return roots;
  }

  /** By equation, group and number: a coefficient for every unknown, then the right-hand side. */
  private ComplexVector[][][] factors() {
    RandomGenerator random = new SplittableRandom(seed);
    ComplexVector[][][] factors = new ComplexVector[unknowns.size()][partition.sizes.length][];
    for (int i = 0; i < factors.length; i++) {
      for (int g = 0; g < factors[i].length; g++) {
        factors[i][g] = new ComplexVector[partition.degrees[i][g]];
        for (int k = 0; k < factors[i][g].length; k++) {
          factors[i][g][k] = draw(random, g);
        }
      }
    }
    return factors;
  }

  /** A factor in one group, scaled to be near one where the unknowns are. */
  private ComplexVector draw(RandomGenerator random, int group) {
    double[] parts = ComplexVector.random(unknowns.size() + 1, random).toArray();
    for (int i = 0; i < parts.length; i++) {
      boolean occurs = i / 2 == unknowns.size() || partition.groupOf[i / 2] == group;
      parts[i] = occurs ? parts[i] / Math.sqrt(partition.sizes[group] + 1) : 0;
    }
    return ComplexVector.of(parts);
  }

  private Expression linearForm(ComplexVector coefficients) {
    Expression form = coefficients.toExpression(unknowns.size()).negate();
    for (int j = 0; j < unknowns.size(); j++) {
      form = form.plus(coefficients.toExpression(j).times(unknowns.get(j)));
    }
    return form;
  }
}
