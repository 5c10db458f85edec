package dev.rankdrop.homotopy.eval;

/**
 * Factors a square matrix in place, in every lane of a kernel, and solves with it.
 *
 * <p>Pivots are compared as if rows and columns were equilibrated (Skeel, <i>Scaling for Numerical
 * Stability in Gaussian Elimination</i>). Each lane has its own row order. An exchange is the one
 * thing that is done lane by lane, so the diagonal entry is kept unless another is much larger. A
 * singular matrix gives entries that are not finite.
 */
public final class LuSolver {
  /**
   * How much larger than the diagonal entry another must be, in squared modulus, to displace it.
   */
  private static final double DIAGONAL_HANDICAP = 400;

  /** The turn between successive entries of a probe; it resonates with no small denominator. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final Kernel kernel;
  private final int matrix;
  private final int size;
  private final int rowNorms;
  private final int rowWeights;
  private final int scratch;
  private final double[] probe;

  /** Triples of step, row and lane, in the order in which they were made. */
  private final int[] exchanges;

  private int exchangesEnd;

  /** A solver for the matrix that is stored column after column from the given slot. */
  public LuSolver(Kernel kernel, int matrix, int size) {
    this.kernel = kernel;
    this.matrix = matrix;
    this.size = size;
    rowNorms = kernel.allocate(size);
    rowWeights = kernel.allocate(size);
    scratch = kernel.allocate(size);
    exchanges = new int[3 * size * kernel.lanes()];
    probe = new double[2 * size];
    for (int i = 0; i < size; i++) {
      probe[2 * i] = Math.cos(GOLDEN_ANGLE * (i + 1) * (i + 1));
      probe[2 * i + 1] = Math.sin(GOLDEN_ANGLE * (i + 1) * (i + 1));
    }
  }

  /** Factors the matrix, given the squared typical sizes of the unknowns. */
  public void factor(int squaredSizes) {
    for (int row = 0; row < size; row++) {
      kernel.squaredNorm(rowNorms + row, matrix + row, size, squaredSizes, size);
    }
    weighRows();
    exchangesEnd = 0;
    for (int step = 0; step < size; step++) {
      choosePivots(step);
      eliminate(step);
    }
  }

  /** Factors a matrix close to the last one, with the same row order. */
  public void refactor() {
    for (int i = 0; i < exchangesEnd; i += 3) {
      exchangeRows(exchanges[i], exchanges[i + 1], exchanges[i + 2]);
    }
    for (int step = 0; step < size; step++) {
      eliminate(step);
    }
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(int vector) {
    for (int i = 0; i < exchangesEnd; i += 3) {
      swap(vector + exchanges[i], vector + exchanges[i + 1], exchanges[i + 2]);
    }
    kernel.substitute(matrix, size, vector);
  }

  /**
   * Stores an estimate of the squared condition number of the equilibrated matrix: the squared norm
   * of the solution for one patternless right-hand side.
   */
  public void estimateCondition(int target, int weights) {
    for (int row = 0; row < size; row++) {
      for (int lane = 0; lane < kernel.lanes(); lane++) {
        double norm = Math.sqrt(kernel.re(rowNorms + row, lane));
        kernel.set(scratch + row, lane, norm * probeRe(row), norm * probeIm(row));
      }
    }
    solve(scratch);
    kernel.squaredNorm(target, scratch, 1, weights, size);
  }

  /** The real part of an entry of a fixed vector of unit numbers with no pattern. */
  public double probeRe(int index) {
    return probe[2 * index];
  }

  /** The imaginary part that belongs to {@link #probeRe}. */
  public double probeIm(int index) {
    return probe[2 * index + 1];
  }

  private void weighRows() {
    for (int row = 0; row < size; row++) {
      for (int lane = 0; lane < kernel.lanes(); lane++) {
        kernel.set(rowWeights + row, lane, 1 / kernel.re(rowNorms + row, lane), 0);
      }
    }
  }

  private void choosePivots(int step) {
    int diagonal = matrix + step * size + step;
    kernel.findPivot(scratch, diagonal, rowWeights + step, size - step, DIAGONAL_HANDICAP);
    for (int lane = 0; lane < kernel.lanes(); lane++) {
      int row = step + (int) kernel.re(scratch, lane);
      if (row != step) {
        exchangeRows(step, row, lane);
        swap(rowWeights + step, rowWeights + row, lane);
        exchanges[exchangesEnd++] = step;
        exchanges[exchangesEnd++] = row;
        exchanges[exchangesEnd++] = lane;
      }
    }
  }

  private void eliminate(int step) {
    kernel.eliminate(matrix + step * size + step, size, size - step - 1);
  }

  private void exchangeRows(int first, int second, int lane) {
    for (int column = matrix; column < matrix + size * size; column += size) {
      swap(column + first, column + second, lane);
    }
  }

  private void swap(int a, int b, int lane) {
    double re = kernel.re(a, lane);
    double im = kernel.im(a, lane);
    kernel.set(a, lane, kernel.re(b, lane), kernel.im(b, lane));
    kernel.set(b, lane, re, im);
  }
}
