package dev.rankdrop.structure;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A transversal of highest value, by shortest augmenting paths: Dijkstra's algorithm on costs that
 * row and column potentials keep nonnegative. The signature must have a transversal.
 */
final class Assignment {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Signature signature;
  private final SparsityPattern pattern;
  private final Matching matching;
  private final int[] rowPotential;
  private final int[] columnPotential;
  private final int[] distance;
  private final int[] reachedFromRow;
  private final IntList reached = new IntList();
  private final PriorityQueue<Candidate> candidates = new PriorityQueue<>();

  /**
   * Among equally near columns, a free one ends the search, and otherwise the oldest goes first.
   */
  private record Candidate(int distance, int age, int column) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return distance != other.distance
          ? Integer.compare(distance, other.distance)
          : Integer.compare(age, other.age);
    }
  }

  private Assignment(Signature signature) {
    this.signature = signature;
    pattern = signature.pattern();
    int size = pattern.rowCount();
    matching = new Matching(size, size);
    rowPotential = new int[size];
    columnPotential = signature.highestOrders(rowPotential);
    distance = new int[size];
    Arrays.fill(distance, UNREACHED);
    reachedFromRow = new int[size];
  }

  static Matching highestValueTransversal(Signature signature) {
    Assignment assignment = new Assignment(signature);
    for (int row = 0; row < signature.pattern().rowCount(); row++) {
      int column = assignment.nearestFreeColumn(row);
      assignment.updatePotentials(row, assignment.distance[column]);
      assignment.matching.augment(column, assignment.reachedFromRow);
    }
    return assignment.matching;
  }

  private int nearestFreeColumn(int freeRow) {
    candidates.clear();
    reached.clear();
    relax(freeRow, 0);
    while (true) {
      Candidate nearest = candidates.remove();
      int owner = matching.rowOf(nearest.column());
      if (owner == Matching.NONE) {
        return nearest.column();
      }
      if (nearest.distance() == distance[nearest.column()]) {
        relax(owner, nearest.distance());
      }
    }
  }

  private void relax(int row, int rowDistance) {
    for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
      int column = pattern.column(entry);
      int through =
          rowDistance + columnPotential[column] - rowPotential[row] - signature.orderAt(entry);
      if (through < distance[column]) {
        if (distance[column] == UNREACHED) {
          reached.add(column);
        }
        distance[column] = through;
        reachedFromRow[column] = row;
        int age = matching.rowOf(column) == Matching.NONE ? 0 : reached.size();
        candidates.add(new Candidate(through, age, column));
      }
    }
  }

  private void updatePotentials(int freeRow, int pathLength) {
    rowPotential[freeRow] += pathLength;
    for (int i = 0; i < reached.size(); i++) {
      int column = reached.get(i);
      if (distance[column] < pathLength) {
        columnPotential[column] += pathLength - distance[column];
        rowPotential[matching.rowOf(column)] += pathLength - distance[column];
      }
      distance[column] = UNREACHED;
    }
  }
}
