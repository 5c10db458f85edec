package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The result of the Σ-method of Pryce, "A Simple Structural Analysis Method for DAEs", on the true
 * signature. Equations and variables are known by their positions in the system.
 *
 * @param system the system that was analysed, rewritten so that no derivative above the signature
 *     occurs in it; differentiate this one
 * @param cancellations the derivatives that were written and do not count
 * @param offsets the canonical offsets
 * @param coarseBlocks the irreducible blocks of the signature matrix, in the order of solution
 * @param fineBlocks those of the system Jacobian, in the order of solution
 */
public record Structure(
    DaeSystem system,
    List<Cancellation> cancellations,
    Signature signature,
    Offsets offsets,
    List<Block> coarseBlocks,
    List<Block> fineBlocks) {

  /**
   * Analyses a system. Symbols that are not its variables count as generic constants.
   *
   * @throws StructurallySingularException if the signature matrix has no transversal
   */
  public static Structure of(DaeSystem system) {
    return of(system, OffsetAlgorithm.DEFAULT);
  }

  /** Analyses a system, finding its offsets in the given way. */
  public static Structure of(DaeSystem system, OffsetAlgorithm algorithm) {
    TrueSignature read = TrueSignature.of(system);
    Signature signature = read.signature();
    SparsityPattern pattern = signature.pattern();
    Matching matching = Matching.maximum(pattern);
    if (!matching.isPerfect()) {
      throw new StructurallySingularException(
          system, DulmageMendelsohn.of(pattern), read.cancellations());
    }
    List<Block> coarse = BlockTriangularForm.blocks(pattern, matching);
    Offsets offsets = algorithm.offsets(signature, new int[pattern.columnCount()], coarse);
    List<Block> fine =
        BlockTriangularForm.blocks(
            signature.tightPattern(offsets.c(), offsets.d()), offsets.transversal());
    return new Structure(read.system(), read.cancellations(), signature, offsets, coarse, fine);
  }

  /** The number of equations, and of variables. */
  public int size() {
    return offsets.c().length;
  }

  /** How often an equation is differentiated. */
  public int c(int equation) {
    return offsets.c()[equation];
  }

  /** The highest derivative of a variable in the differentiated equations. */
  public int d(int variable) {
    return offsets.d()[variable];
  }

  /** The degrees of freedom, provided that the system Jacobian is nonsingular. */
  public int dof() {
    return offsets.value();
  }

  /** The structural index, which bounds the true one where the system Jacobian is nonsingular. */
  public int index() {
    return offsets.index();
  }

  /** A transversal of highest value. */
  public Matching transversal() {
    return offsets.transversal();
  }

  /** A variable's derivative of the given order. */
  public Symbol derivative(int variable, int order) {
    return system.variables().get(variable).withOrder(order);
  }

  /**
   * A fine block's global offsets less its local ones, which are those that it has when it stands
   * alone. The difference is the same for all its equations and variables.
   */
  public int leadTime(Block fineBlock) {
    int lead = Integer.MAX_VALUE;
    for (int row : fineBlock.rows()) {
      lead = Math.min(lead, c(row));
    }
    return lead;
  }

  /** The stages of the solution scheme, up to stage 0. */
  public List<Stage> scheme() {
    return Stage.scheme(offsets.c(), offsets.d());
  }

  /** Where the system Jacobian has entries: σ = d − c. */
  public SparsityPattern jacobianPattern() {
    return signature.tightPattern(offsets.c(), offsets.d());
  }

  /** Builds the system Jacobian: the derivative of equation i in derivative d − c of variable j. */
  public SparseJacobian jacobian() {
    SparsityPattern pattern = jacobianPattern();
    int[] starts = new int[size() + 1];
    IntList columns = new IntList();
    List<Expression> entries = new ArrayList<>();
    for (int row = 0; row < size(); row++) {
      Map<Symbol, Expression> gradient =
          SparseJacobian.gradient(system.residuals().get(row), symbol -> true);
      for (int column : pattern.columnsOf(row)) {
        Expression entry = gradient.get(derivative(column, d(column) - c(row)));
        if (entry != null) {
          columns.add(column);
          entries.add(entry);
        }
      }
      starts[row + 1] = entries.size();
    }
    return new SparseJacobian(size(), starts, columns.toArray(), List.copyOf(entries));
  }
}
