package dev.rankdrop.report;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Cancellation;
import dev.rankdrop.structure.InitialValues;
import dev.rankdrop.structure.LocalOffsets;
import dev.rankdrop.structure.NecessaryDummies;
import dev.rankdrop.structure.Signature;
import dev.rankdrop.structure.Stage;
import dev.rankdrop.structure.Structure;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The result of the Σ-method as text: in full for a small model, as a summary for a large one. */
public final class StructureText {
  private static final int MAX_DETAILED_EQUATIONS = 40;

  /** A wider signature matrix does not fit a screen and is listed by rows. */
  private static final int MAX_MATRIX_COLUMNS = 20;

  private static final int MAX_SUMMARY_ITEMS = 10;
  private static final String INDENT = "  ";

  private final PrintWriter out;
  private final Structure structure;
  private final StructureNames names;

  private StructureText(PrintWriter out, Structure structure) {
    this.out = out;
    this.structure = structure;
    names = new StructureNames(structure);
  }

  /** Writes the report; {@code full} asks for the details whatever the size. */
  public static void write(PrintWriter out, String model, Structure structure, boolean full) {
    out.println(model + ": " + headline(structure));
    out.println("These hold where the system Jacobian is nonsingular, which 'analyze' checks.");
    StructureText text = new StructureText(out, structure);
    if (full || structure.size() <= MAX_DETAILED_EQUATIONS) {
      text.details();
    } else {
      text.summary();
    }
  }

  /** The size, index and degrees of freedom, in a phrase. */
  public static String headline(Structure structure) {
    return "%s, structural index %s, %s"
        .formatted(
            Words.count(structure.size(), "equation"),
            structure.index(),
            Words.count(structure.dof(), "degree of freedom", "degrees of freedom"));
  }

  private void details() {
    if (structure.size() <= MAX_MATRIX_COLUMNS) {
      section("Signature matrix (* marks a transversal of highest value)", signatureMatrix());
    } else {
      section("Signature by rows (* marks a transversal of highest value)", signatureRows());
    }
    cancellations(Integer.MAX_VALUE);
    section(
        "Coarse blocks, in the order of solution",
        blocks(structure.coarseBlocks(), block -> LocalOffsets.ofCoarse(structure, block)));
    section(
        "Fine blocks, in the order of solution",
        blocks(structure.fineBlocks(), block -> LocalOffsets.ofFine(structure, block)));
    section("Solution scheme", scheme());
    section("Initial values", initialValues());
    List<Symbol> dummies = NecessaryDummies.byFineBlocks(structure);
    out.println();
    out.println(dummyCounts(dummies.size()) + (dummies.isEmpty() ? "" : ": " + joined(dummies)));
  }

  private void summary() {
    TextTable table =
        new TextTable()
            .row("signature entries", "" + structure.signature().pattern().entryCount())
            .row("equations by offset c", histogram(Arrays.stream(structure.offsets().c())))
            .row("variables by offset d", histogram(Arrays.stream(structure.offsets().d())))
            .row("coarse blocks by size", sizes(structure.coarseBlocks()))
            .row("fine blocks by size", sizes(structure.fineBlocks()))
            .row(
                "fine blocks by lead time",
                histogram(structure.fineBlocks().stream().mapToInt(structure::leadTime)));
    section("Summary (--full lists everything)", table);
    cancellations(MAX_SUMMARY_ITEMS);
    section("Solution scheme", stageCounts());
    long necessary = Arrays.stream(NecessaryDummies.counts(structure)).asLongStream().sum();
    out.println();
    out.println(dummyCounts(necessary));
  }

  private TextTable signatureMatrix() {
    TextTable table = new TextTable();
    table.row(matrixRow("", names::variable, "c"));
    IntStream.range(0, structure.size())
        .mapToObj(i -> matrixRow(names.equation(i), j -> cell(i, j), "" + structure.c(i)))
        .forEach(table::row);
    return table.row(matrixRow("d", column -> "" + structure.d(column), ""));
  }

  private List<String> matrixRow(String first, Function<Integer, String> cell, String last) {
    List<String> cells = new ArrayList<>(List.of(first));
    IntStream.range(0, structure.size()).boxed().map(cell).forEach(cells::add);
    cells.add(last);
    return cells;
  }

  private String cell(int row, int column) {
    int order = structure.signature().order(row, column);
    return order == Signature.ABSENT ? "." : order + mark(row, column);
  }

  private String mark(int row, int column) {
    return structure.transversal().columnOf(row) == column ? "*" : "";
  }

  private TextTable signatureRows() {
    TextTable table = new TextTable().row("equation", "c", "d of *", "highest derivatives");
    for (int row = 0; row < structure.size(); row++) {
      List<String> entries = new ArrayList<>();
      for (int column : structure.signature().pattern().columnsOf(row)) {
        int order = structure.signature().order(row, column);
        entries.add(structure.derivative(column, order) + mark(row, column));
      }
      int d = structure.d(structure.transversal().columnOf(row));
      table.row(names.equation(row), "" + structure.c(row), "" + d, joined(entries));
    }
    return table;
  }

  private void cancellations(int limit) {
    List<String> found = new ArrayList<>();
    for (Cancellation one : structure.cancellations()) {
      found.add(one.symbol() + " in " + names.equation(one.equation()));
    }
    if (!found.isEmpty()) {
      out.println(INDENT + "Not counted, because they cancel: " + Words.list(found, limit));
    }
  }

  private TextTable blocks(List<Block> blocks, Function<Block, LocalOffsets> offsetsOf) {
    TextTable table =
        new TextTable().row("lead time", "equations (local c)", "variables (local d)");
    for (Block block : blocks) {
      LocalOffsets local = offsetsOf.apply(block);
      List<Integer> leads = Arrays.stream(local.leadTimes(structure)).boxed().toList();
      table.row(
          leads.stream().distinct().count() == 1 ? "" + leads.get(0) : joined(leads),
          withOffsets(names.equationsOf(block), local.c()),
          withOffsets(names.variablesOf(block), local.d()));
    }
    return table;
  }

  private static String withOffsets(List<String> names, int[] offsets) {
    return IntStream.range(0, offsets.length)
        .mapToObj(i -> names.get(i) + " (" + offsets[i] + ")")
        .collect(Collectors.joining(", "));
  }

  private TextTable scheme() {
    TextTable table = new TextTable().row("stage", "free", "solve", "for");
    for (Stage stage : structure.scheme()) {
      table.row(
          "" + stage.k(),
          "" + stage.freeCount(),
          stage.equationCount() == 0 ? "-" : joined(names.equationsOf(stage)),
          joined(names.unknownsOf(stage)));
    }
    return table;
  }

  private TextTable stageCounts() {
    TextTable table = new TextTable().row("stage", "free", "equations", "unknowns");
    List<Stage> stages = structure.scheme();
    int skipped = Math.max(0, stages.size() - MAX_SUMMARY_ITEMS);
    if (skipped > 0) {
      table.row("(" + skipped + " earlier)");
    }
    for (Stage stage : stages.subList(skipped, stages.size())) {
      table.row(
          "" + stage.k(),
          "" + stage.freeCount(),
          "" + stage.equationCount(),
          "" + stage.unknownCount());
    }
    return table;
  }

  private TextTable initialValues() {
    List<InitialValues> groups = InitialValues.needed(structure);
    TextTable table = new TextTable();
    for (InitialValues group : groups) {
      String symbols = joined(group.symbols());
      if (group.free() == 0) {
        table.row("guess", symbols + " (the equations are nonlinear in them)");
      } else if (group.free() == group.symbols().size()) {
        table.row("init", symbols);
      } else {
        table.row("init", group.free() + " of " + symbols + " (and guess the rest)");
      }
    }
    return groups.isEmpty() ? table.row("none are needed") : table;
  }

  private String dummyCounts(long necessary) {
    long total = Arrays.stream(structure.offsets().c()).asLongStream().sum();
    return "Dummy derivatives: " + total + " in all, " + necessary + " structurally necessary";
  }

  private static String sizes(List<Block> blocks) {
    return histogram(blocks.stream().mapToInt(Block::size));
  }

  private static String histogram(IntStream values) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    List<String> items = new ArrayList<>();
    counts.forEach((value, count) -> items.add(count + " of " + value));
    return Words.list(items, MAX_SUMMARY_ITEMS);
  }

  private void section(String heading, TextTable table) {
    out.println();
    out.println(heading);
    table.print(out, INDENT);
  }

  private static String joined(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
