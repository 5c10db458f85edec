package dev.rankdrop.report;

import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Stage;
import dev.rankdrop.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The author's names for the rows and columns of a structure. */
public record StructureNames(Structure structure) {
  public String equation(int row) {
    return structure.system().labels().get(row);
  }

  public String variable(int column) {
    return structure.system().variables().get(column).name();
  }

  public List<String> equationsOf(Block block) {
    return Arrays.stream(block.rows()).mapToObj(this::equation).toList();
  }

  public List<String> variablesOf(Block block) {
    return Arrays.stream(block.columns()).mapToObj(this::variable).toList();
  }

  public List<String> equationsOf(Stage stage) {
    return differentiated(structure.offsets().c(), stage, this::equation);
  }

  public List<String> unknownsOf(Stage stage) {
    return differentiated(structure.offsets().d(), stage, this::variable);
  }

  private static List<String> differentiated(int[] offsets, Stage stage, IntFunction<String> name) {
    return IntStream.range(0, offsets.length)
        .filter(i -> offsets[i] + stage.k() >= 0)
        .mapToObj(i -> name.apply(i) + "'".repeat(offsets[i] + stage.k()))
        .toList();
  }
}
