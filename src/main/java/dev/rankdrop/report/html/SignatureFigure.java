package dev.rankdrop.report.html;

import dev.rankdrop.report.Words;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The signature matrix in block triangular order: with its orders if small, as dots if large. */
final class SignatureFigure {
  private static final int MAX_LABELLED_SIZE = 30;
  private static final double LABELLED_CELL = 26;
  private static final int PATTERN_PIXELS = 480;
  private static final int MAX_LABEL_LENGTH = 24;
  private static final double LETTER_WIDTH = 7;
  private static final double OFFSET_MARGIN = 34;

  private final Structure structure;
  private final int size;
  private final boolean labelled;
  private final double cell;

  /** Where each equation and variable is drawn. */
  private final int[] rowPlace;

  private final int[] columnPlace;

  private SignatureFigure(Structure structure) {
    this.structure = structure;
    size = structure.size();
    labelled = size <= MAX_LABELLED_SIZE;
    cell = labelled ? LABELLED_CELL : (double) PATTERN_PIXELS / size;
    int[] coarsePlace = places(structure.coarseBlocks(), Block::rows);
    int[] coarseStart = new int[size];
    for (Block block : structure.coarseBlocks()) {
      Arrays.stream(block.rows()).forEach(row -> coarseStart[row] = coarsePlace[block.rows()[0]]);
    }
    List<Block> nested =
        structure.fineBlocks().stream()
            .sorted(Comparator.comparingInt(block -> coarseStart[block.rows()[0]]))
            .toList();
    rowPlace = places(nested, Block::rows);
    columnPlace = places(nested, Block::columns);
  }

  static Element of(Structure structure) {
    return new SignatureFigure(structure).figure();
  }

  private int[] places(List<Block> blocks, Function<Block, int[]> members) {
    int[] places = new int[size];
    int next = 0;
    for (Block block : blocks) {
      for (int member : members.apply(block)) {
        places[member] = next++;
      }
    }
    return places;
  }

  private Element figure() {
    double left = labelled ? margin(structure.system().labels()) : 2;
    double top = labelled ? margin(structure.system().variables()) : 2;
    double side = size * cell;
    Element matrix =
        Element.of("g")
            .with("transform", "translate(" + left + " " + top + ")")
            .add(
                Plot.box(0, 0, side, side).with("fill", "none").with("stroke", "#d1d5db"),
                blocks(structure.fineBlocks()).with("fill", "#dbeafe").with("stroke", "#93b8e0"),
                blocks(structure.coarseBlocks()).with("fill", "none").with("stroke", Plot.INK))
            .add(labelled ? List.of(entries(), margins()) : List.of(pattern()));
    Element svg =
        Plot.canvas(left + side + OFFSET_MARGIN, top + side + OFFSET_MARGIN, "Signature matrix");
    return Page.figure(svg.add(matrix), caption());
  }

  private String caption() {
    return (labelled
            ? "The order of each variable in each equation; bold entries enter the system Jacobian. "
            : "Where the signature matrix has entries. ")
        + Words.count(structure.coarseBlocks().size(), "coarse block")
        + " outlined, "
        + Words.count(structure.fineBlocks().size(), "fine block")
        + " shaded.";
  }

  private Element blocks(List<Block> blocks) {
    Element group = Element.of("g");
    for (Block block : blocks) {
      double side = block.size() * cell;
      if (side >= 2) {
        double corner = cell * Arrays.stream(block.rows()).map(i -> rowPlace[i]).min().orElse(0);
        group.add(Plot.box(corner, corner, side, side));
      }
    }
    return group;
  }

  private Element entries() {
    Element group = Element.of("g");
    for (int row = 0; row < size; row++) {
      for (int column : structure.signature().pattern().columnsOf(row)) {
        int order = structure.signature().order(row, column);
        boolean inJacobian = order == structure.d(column) - structure.c(row);
        group.add(
            inCell("" + order, rowPlace[row], columnPlace[column])
                .with("font-weight", inJacobian ? "bold" : "normal")
                .with("fill", inJacobian ? Plot.INK : Tone.DEAD.colour()));
      }
    }
    return group;
  }

  private Element margins() {
    Element group =
        Element.of(
            "g",
            inCell("c", -1, size).with("font-style", "italic"),
            inCell("d", size, -1).with("font-style", "italic"));
    for (int i = 0; i < size; i++) {
      String equation = shortened(structure.system().labels().get(i));
      String variable = shortened(structure.system().variables().get(i));
      group.add(
          Plot.label(equation, -6, middle(rowPlace[i]) + 4, "end"),
          Plot.label(variable, 6, middle(columnPlace[i]) + 4, "start")
              .with("transform", "rotate(-90)"),
          inCell("" + structure.c(i), rowPlace[i], size),
          inCell("" + structure.d(i), size, columnPlace[i]));
    }
    return group;
  }

  /** One square for each entry, or for each pixel that holds any. */
  private Element pattern() {
    int squares = Math.min(size, PATTERN_PIXELS);
    BitSet filled = new BitSet();
    for (int row = 0; row < size; row++) {
      for (int column : structure.signature().pattern().columnsOf(row)) {
        long down = (long) rowPlace[row] * squares / size;
        long across = (long) columnPlace[column] * squares / size;
        filled.set((int) (down * squares + across));
      }
    }
    var path = new StringBuilder();
    filled.stream().forEach(i -> path.append("M" + i % squares + " " + i / squares + "h1v1h-1z"));
    return Element.of("path")
        .with("d", path.toString())
        .with("transform", "scale(" + (double) PATTERN_PIXELS / squares + ")");
  }

  private Element inCell(String text, int row, int column) {
    return Plot.label(text, middle(column), middle(row) + 4, "middle");
  }

  private double middle(int place) {
    return (place + 0.5) * cell;
  }

  private static double margin(List<?> labels) {
    IntStream lengths = labels.stream().mapToInt(label -> shortened(label).length());
    return Math.max(LABELLED_CELL, LETTER_WIDTH * lengths.max().orElse(0) + 12);
  }

  private static String shortened(Object label) {
    String text = label.toString();
    return text.codePointCount(0, text.length()) <= MAX_LABEL_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LABEL_LENGTH - 1)) + "…";
  }
}
