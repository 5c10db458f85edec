package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.SizedMatrix;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The system Jacobian of a draft, as expressions and as numbers at the start. */
final class StartJacobian {
  private final Structure structure;
  private final SparseJacobian symbolic;
  private final Evaluator.Result numbers;

  StartJacobian(Draft draft, Structure structure) {
    this.structure = structure;
    symbolic = structure.jacobian();
    Evaluator evaluator = new Evaluator(symbolic.entries(), symbol -> 0);
    numbers = evaluator.at(draft.start().valuesOf(evaluator.symbols()));
  }

  Structure structure() {
    return structure;
  }

  boolean isNonsingular() {
    return structure.fineBlocks().stream().allMatch(this::hasFullRank);
  }

  boolean hasFullRank(Block part) {
    return Ranks.of(numbers(part)).isFull();
  }

  SymbolicMatrix expressions(Block part) {
    return SymbolicMatrix.of(symbolic, part);
  }

  /** A submatrix, with rows and columns numbered by their positions in the part. */
  SizedMatrix numbers(Block part) {
    int[] starts = new int[part.size() + 1];
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < part.size(); i++) {
      int row = part.rows()[i];
      starts[i + 1] = starts[i];
      for (int at = symbolic.rowStarts()[row]; at < symbolic.rowStarts()[row + 1]; at++) {
        if (position(part, at) >= 0) {
          kept.add(at);
          starts[i + 1]++;
        }
      }
    }
    int[] entries = kept.build().toArray();
    return new SizedMatrix(
        part.columns().length,
        starts,
        Arrays.stream(entries).map(at -> position(part, at)).toArray(),
        Arrays.stream(entries).mapToDouble(at -> numbers.values()[at]).toArray(),
        Arrays.stream(entries).mapToDouble(at -> numbers.sizes()[at]).toArray());
  }

  /** The last stage of dummy selection in a fine block: its greatest local offset. */
  int stageCount(Block block) {
    return Arrays.stream(block.rows()).map(structure::c).max().orElse(0)
        - structure.leadTime(block);
  }

  /** A fine block's rows of local offset at least {@code stage}, and the columns that they use. */
  Block stageOf(Block block, int stage) {
    int least = structure.leadTime(block) + stage;
    int[] rows = Arrays.stream(block.rows()).filter(row -> structure.c(row) >= least).toArray();
    int[] used = numbers(new Block(rows, block.columns())).columns();
    return new Block(
        rows, Arrays.stream(used).distinct().sorted().map(j -> block.columns()[j]).toArray());
  }

  private int position(Block part, int entry) {
    return Arrays.binarySearch(part.columns(), symbolic.columns()[entry]);
  }
}
