package dev.rankdrop.homotopy.start.polyhedral;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mixed cells of lifted supports by regeneration (Jensen, <i>Tropical Homotopy
 * Continuation</i>).
 *
 * <p>The search begins with one unit simplex per equation, which have a single mixed cell. Stage k
 * inflates the k-th simplex until it contains the k-th support, and then raises it from far below
 * that support to far above. Whenever a point sinks through a cell, the cell is replaced by one or
 * two neighbours. Cells that keep a vertex of the simplex for ever are dropped; the others enter
 * the next stage. Of two cells that merge only one goes on, so the search is a tree and needs no
 * record of where it has been.
 *
 * <p>Directions are exact integers. Only the order of the collisions is decided in floating point,
 * and a near tie ends the search, so that the caller can lift again.
 */
final class MixedCellSearch {

  /** Collisions closer than this, relative to their time, cannot be put in order. */
  private static final double TIE = 1e-12;

  private static final int STEPS_PER_CHECKPOINT = 1024;

  /** The heights are too special: two points reach a cell at the same time. */
  static final class TieException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private record Node(int stage, MixedCell cell) {}

  private record Collision(int support, int point) {}

  private final LiftedPoint[][] supports;

  /** For each stage: finished supports, one support followed by its simplex, unit simplices. */
  private final LiftedPoint[][][] stages;

  private final Deque<Node> pending = new ArrayDeque<>();
  private final List<MixedCell> cells = new ArrayList<>();
  private long volume;

  MixedCellSearch(LiftedPoint[][] supports, RandomGenerator random) {
    this.supports = supports;
    int n = supports.length;
    LiftedPoint[][] current = new LiftedPoint[n][];
    Arrays.setAll(current, i -> unitSimplex(n, i, random));
    stages = new LiftedPoint[n][][];
    for (int k = 0; k < n; k++) {
      current[k] = withEnclosingSimplex(supports[k], current[k]);
      stages[k] = current.clone();
      current[k] = supports[k];
    }
  }

  /** Heights under which the edge from the origin to one unit vector is the lowest by far. */
  private static LiftedPoint[] unitSimplex(int dimension, int axis, RandomGenerator random) {
    LiftedPoint[] simplex = new LiftedPoint[dimension + 1];
    simplex[0] = new LiftedPoint(new int[0], new int[0], 0);
    for (int j = 0; j < dimension; j++) {
      double height = (j == axis ? 0 : 1) + random.nextDouble();
      simplex[j + 1] = new LiftedPoint(new int[] {j}, new int[] {1}, height);
    }
    return simplex;
  }

  private static LiftedPoint[] withEnclosingSimplex(LiftedPoint[] support, LiftedPoint[] simplex) {
    int degree = Arrays.stream(support).mapToInt(LiftedPoint::degree).reduce(1, Math::max);
    LiftedPoint[] points = Arrays.copyOf(support, support.length + simplex.length);
    for (int j = 0; j < simplex.length; j++) {
      points[support.length + j] = simplex[j].times(degree);
    }
    return points;
  }

  /**
   * All mixed cells, or nothing once their volume reaches {@code volumeLimit} or the search has
   * taken {@code stepLimit} steps.
   *
   * @param checkpoint called now and then; it may throw to cancel the search
   * @throws ArithmeticException if a determinant does not fit 64 bits
   */
  Optional<List<MixedCell>> run(long volumeLimit, long stepLimit, Runnable checkpoint)
      throws TieException {
    enter(0, MixedCell.unitCube(supports.length));
    for (long step = 0; !pending.isEmpty() && step < stepLimit && volume < volumeLimit; step++) {
      if (step % STEPS_PER_CHECKPOINT == 0) {
        checkpoint.run();
      }
      advance(pending.pop());
    }
    return pending.isEmpty() && volume < volumeLimit ? Optional.of(cells) : Optional.empty();
  }

  private void enter(int stage, MixedCell cell) {
    if (stage == supports.length) {
      cells.add(cell);
      volume = Math.addExact(volume, cell.volume());
      return;
    }
    int tail = supports[stage].length + cell.tails()[stage];
    int head = supports[stage].length + cell.heads()[stage];
    pending.push(new Node(stage, cell.withEdge(stage, stages[stage][stage], tail, head)));
  }

  private void advance(Node node) throws TieException {
    int stage = node.stage();
    MixedCell cell = node.cell();
    if (rise(stage, stage, cell.tails()[stage]) + rise(stage, stage, cell.heads()[stage]) == 0) {
      enter(stage + 1, cell);
      return;
    }
    Collision collision = firstCollision(stage, cell);
    if (collision != null) {
      replace(stage, cell, collision);
    }
  }

  /** How fast a point's height grows: 1 on the simplex that this stage raises, else 0. */
  private int rise(int stage, int support, int point) {
    return support == stage && point >= supports[stage].length ? 1 : 0;
  }

  private @Nullable Collision firstCollision(int stage, MixedCell cell) throws TieException {
    double[] normal = cell.normal(stages[stage]);
    long[] direction = cell.adjugate()[stage];
    int tilt = rise(stage, stage, cell.tails()[stage]) - rise(stage, stage, cell.heads()[stage]);
    double determinant = (double) cell.determinant();
    double earliest = Double.POSITIVE_INFINITY;
    double runnerUp = Double.POSITIVE_INFINITY;
    Collision first = null;
    // A cell that does not move can only be hit by a point of the support being regenerated.
    int end = tilt == 0 ? stage + 1 : supports.length;
    for (int i = tilt == 0 ? stage : 0; i < end; i++) {
      LiftedPoint[] points = stages[stage][i];
      int tail = cell.tails()[i];
      double floor = points[tail].level(normal);
      long floorSlope = points[tail].dot(direction);
      for (int p = 0; p < points.length; p++) {
        long slope = Math.subtractExact(points[p].dot(direction), floorSlope);
        int lift = rise(stage, i, p) - rise(stage, i, tail);
        long sinking = Math.subtractExact(-tilt * slope, lift * cell.determinant());
        if (Long.signum(sinking) != Long.signum(cell.determinant())) {
          continue;
        }
        double time = (points[p].level(normal) - floor) * determinant / (double) sinking;
        runnerUp = Math.min(runnerUp, Math.max(time, earliest));
        if (time < earliest) {
          earliest = time;
          first = new Collision(i, p);
        }
      }
    }
    if (first != null && runnerUp - earliest < TIE * (1 + Math.abs(earliest))) {
      throw new TieException();
    }
    return first;
  }

  /**
   * Seen along the other edges, the support's tail lies at 0 and its head at the cell's volume. A
   * point that sinks between them splits the edge; one that sinks outside merges it with the next.
   */
  private void replace(int stage, MixedCell cell, Collision collision) {
    int support = collision.support();
    int point = collision.point();
    LiftedPoint[] points = stages[stage][support];
    int tail = cell.tails()[support];
    int head = cell.heads()[support];
    long[] axis = cell.adjugate()[support];
    long offset = Math.subtractExact(points[point].dot(axis), points[tail].dot(axis));
    long position = Long.signum(cell.determinant()) * offset;
    if (position > 0 && (position <= cell.volume() || tail < point)) {
      pending.push(new Node(stage, cell.withEdge(support, points, tail, point)));
    }
    if (position < cell.volume() && (position >= 0 || head < point)) {
      pending.push(new Node(stage, cell.withEdge(support, points, point, head)));
    }
  }
}
