package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.NecessaryDummies;
import dev.rankdrop.structure.Structure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * Universal dummy derivatives, Algorithms 7 and 8 of McKenzie's thesis. At each stage every
 * candidate becomes a dummy, and the stage's matrix is made square by new equations that define new
 * states as linear forms in the candidates. The forms are orthogonal to the stage's rows at the
 * start. Their coefficients are parameters, and are all that a later change of pivots must touch.
 *
 * <p>In the reduced form, a stage with the same candidates as the one before takes over its forms.
 */
final class UniversalForm {
  private static final MathContext COEFFICIENT_DIGITS = new MathContext(6);

  private final Draft draft;
  private final StartJacobian jacobian;
  private final Structure structure;
  private final PivotConditions conditions;
  private final int[] dummyCounts;
  private final List<Symbol> stateDummies = new ArrayList<>();
  private final List<Symbol> states = new ArrayList<>();

  /** Consecutive stages of a fine block that have the same candidates and share their forms. */
  private record Run(Block block, int first, int last) {}

  private UniversalForm(Draft draft, StartJacobian jacobian) {
    this.draft = draft;
    this.jacobian = jacobian;
    structure = jacobian.structure();
    conditions = new PivotConditions(draft, structure);
    dummyCounts = NecessaryDummies.counts(structure);
  }

  static void apply(Draft draft, StartJacobian jacobian, boolean reduced) {
    DummySelection.required(jacobian); // Dependent rows would leave no square matrix to be had.
    UniversalForm form = new UniversalForm(draft, jacobian);
    for (Block block : form.structure.fineBlocks()) {
      form.runsOf(block, reduced).forEach(form::squareUp);
    }
    if (!form.states.isEmpty()) {
      draft.note(
          "New states: %s. Their coefficients are parameters, chosen for the start."
              .formatted(Notes.list(form.states)));
    }
    DummyForm.introduce(draft, form.structure, form.dummyCounts, form.stateDummies);
    form.conditions.note("With these coefficients, the dummies");
  }

  private List<Run> runsOf(Block block, boolean reduced) {
    List<Run> runs = new ArrayList<>();
    int[] previous = {};
    for (int stage = 1; stage <= jacobian.stageCount(block); stage++) {
      int[] candidates = jacobian.stageOf(block, stage).columns();
      boolean continues = reduced && Arrays.equals(candidates, previous);
      runs.add(new Run(block, continues ? runs.remove(runs.size() - 1).first() : stage, stage));
      previous = candidates;
    }
    return runs;
  }

  private void squareUp(Run run) {
    List<double[]> forms = new ArrayList<>();
    SortedMap<Integer, SortedMap<Integer, Expression>> formRows = new TreeMap<>();
    for (int stage = run.first(); stage <= run.last(); stage++) {
      Block part = jacobian.stageOf(run.block(), stage);
      for (double[] form : complement(jacobian.numbers(part).dense(), forms)) {
        forms.add(form);
        String name = draft.unusedName("z" + (states.size() + 1));
        SortedMap<Integer, Expression> coefficients = addCoefficients(name, part.columns(), form);
        formRows.put(addState(name, coefficients, run, stage), coefficients);
      }
      SymbolicMatrix square = jacobian.expressions(part);
      square.rows().putAll(formRows);
      conditions.require(square);
      Arrays.stream(part.columns()).forEach(column -> dummyCounts[column]++);
    }
  }

  /** An orthonormal basis of what is orthogonal to the rows and to the forms so far. */
  private static List<double[]> complement(DMatrixRMaj rows, List<double[]> forms) {
    int missing = rows.numCols - rows.numRows - forms.size();
    if (missing == 0) {
      return List.of();
    }
    DMatrixRMaj spanned =
        forms.isEmpty()
            ? rows
            : CommonOps_DDRM.concatRowsMulti(rows, new DMatrixRMaj(forms.toArray(double[][]::new)));
    DMatrixRMaj basis = SingularOps_DDRM.nullspaceQR(spanned, missing);
    return Arrays.stream(CommonOps_DDRM.columnsToVector(basis, null))
        .map(DMatrixRMaj::getData)
        .toList();
  }

  private SortedMap<Integer, Expression> addCoefficients(
      String state, int[] columns, double[] form) {
    SortedMap<Integer, Expression> coefficients = new TreeMap<>();
    for (int j = 0; j < columns.length; j++) {
      String name = state + "_" + structure.derivative(columns[j], 0).name();
      BigDecimal value = BigDecimal.valueOf(form[j]).round(COEFFICIENT_DIGITS);
      coefficients.put(columns[j], draft.addParameter(name, Constant.of(value)));
    }
    return coefficients;
  }

  /** Adds the state with its equation and that one's derivatives; returns the equation's row. */
  private int addState(
      String name, SortedMap<Integer, Expression> coefficients, Run run, int firstStage) {
    int below = structure.leadTime(run.block()) + run.last();
    Expression form = Constant.ZERO;
    for (Map.Entry<Integer, Expression> term : coefficients.entrySet()) {
      Symbol candidate = structure.derivative(term.getKey(), structure.d(term.getKey()) - below);
      form = form.plus(term.getValue().times(candidate));
    }
    Symbol state = draft.addVariable(name, form);
    states.add(state);
    int row = draft.addEquation("define_" + state.name(), form, state);
    DummyForm.appendDerivatives(draft, row, run.last());
    for (int order = run.last() - firstStage + 2; order <= run.last(); order++) {
      stateDummies.add(state.withOrder(order));
    }
    return row;
  }
}
