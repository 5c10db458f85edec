package dev.rankdrop.report;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.InitialValues;
import dev.rankdrop.structure.LocalOffsets;
import dev.rankdrop.structure.NecessaryDummies;
import dev.rankdrop.structure.Structure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The result of the Σ-method as JSON. */
public final class StructureJson {
  /** Larger models get only the keys that every report has, unless all is asked for. */
  private static final int MAX_DETAILED_EQUATIONS = 1000;

  private final Structure structure;
  private final StructureNames names;

  private StructureJson(Structure structure) {
    this.structure = structure;
    names = new StructureNames(structure);
  }

  /** Writes the fields of the report of {@code structure}. */
  public static void write(Json json, String model, Structure structure, boolean full) {
    StructureJson writer = new StructureJson(structure);
    boolean detailed = full || structure.size() <= MAX_DETAILED_EQUATIONS;
    json.field("model", model).object("structure", detailed ? writer::details : writer::summary);
  }

  /** Writes the fields of the {@code structure} object that every report has. */
  public static void summary(Json json, Structure structure) {
    new StructureJson(structure).summary(json);
  }

  private void summary(Json json) {
    offsets(json)
        .objects("coarseBlocks", structure.coarseBlocks(), this::members)
        .objects("fineBlocks", structure.fineBlocks(), this::members);
  }

  private Json offsets(Json json) {
    return json.field("equations", structure.system().labels())
        .field("variables", spelled(structure.system().variables()))
        .field("c", structure.offsets().c())
        .field("d", structure.offsets().d())
        .field("dof", structure.dof())
        .field("index", structure.index());
  }

  private void details(Json json) {
    List<Integer> rows = IntStream.range(0, structure.size()).boxed().toList();
    offsets(json)
        .objects("coarseBlocks", structure.coarseBlocks(), this::coarseBlock)
        .objects("fineBlocks", structure.fineBlocks(), this::fineBlock)
        .field("signature", rows.stream().map(this::signatureRow).toList())
        .field(
            "transversal",
            rows.stream().map(structure.transversal()::columnOf).map(names::variable).toList())
        .objects(
            "cancellations",
            structure.cancellations(),
            (item, one) ->
                item.field("equation", names.equation(one.equation()))
                    .field("derivative", one.symbol().toString()))
        .objects(
            "stages",
            structure.scheme(),
            (item, stage) ->
                item.field("k", stage.k())
                    .field("equations", names.equationsOf(stage))
                    .field("unknowns", names.unknownsOf(stage))
                    .field("free", stage.freeCount()))
        .objects(
            "initialValues",
            InitialValues.needed(structure),
            (item, group) -> item.field("free", group.free()).field("of", spelled(group.symbols())))
        .field("necessaryDummies", spelled(NecessaryDummies.byFineBlocks(structure)))
        .field("necessaryByStages", spelled(NecessaryDummies.byStages(structure)));
  }

  private Map<String, Integer> signatureRow(int row) {
    Map<String, Integer> orders = new LinkedHashMap<>();
    for (int column : structure.signature().pattern().columnsOf(row)) {
      orders.put(names.variable(column), structure.signature().order(row, column));
    }
    return orders;
  }

  private void coarseBlock(Json json, Block block) {
    LocalOffsets local = LocalOffsets.ofCoarse(structure, block);
    withOffsets(json, local).field("leadTimes", local.leadTimes(structure));
  }

  private void fineBlock(Json json, Block block) {
    withOffsets(json, LocalOffsets.ofFine(structure, block))
        .field("leadTime", structure.leadTime(block));
  }

  private Json withOffsets(Json json, LocalOffsets local) {
    members(json, local.block());
    return json.field("c", local.c()).field("d", local.d());
  }

  private void members(Json json, Block block) {
    json.field("equations", names.equationsOf(block)).field("variables", names.variablesOf(block));
  }

  private static List<String> spelled(List<Symbol> symbols) {
    return symbols.stream().map(Symbol::toString).toList();
  }
}
