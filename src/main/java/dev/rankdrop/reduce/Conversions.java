package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The symbolic repairs of Tan, Nedialkov and Pryce, "Conversion Methods for Improving Structural
 * Analysis of Differential-Algebraic Equation Systems". Each sweep converts every fine block whose
 * Jacobian is identically singular, and lowers the value of the signature matrix, until none is
 * left.
 */
final class Conversions {
  private final Draft draft;
  private final Repair method;

  private record SingularBlock(Block block, SymbolicMatrix jacobian) {}

  private Conversions(Draft draft, Repair method) {
    this.draft = draft;
    this.method = method;
  }

  /**
   * Converts the draft, and returns its structure.
   *
   * @throws ReductionException if the conditions of the permitted methods fail on some block
   */
  static Structure apply(Draft draft, Repair method) {
    Conversions conversions = new Conversions(draft, method);
    Structure structure = SpecialValues.structureOf(draft);
    for (var singular = conversions.singularBlocks(structure);
        !singular.isEmpty();
        singular = conversions.singularBlocks(structure)) {
      structure =
          conversions.buildInSpecialValues(singular)
              ? SpecialValues.structureOf(draft)
              : conversions.sweep(structure, singular);
    }
    return structure;
  }

  private List<SingularBlock> singularBlocks(Structure structure) {
    SparseJacobian jacobian = structure.jacobian();
    Substitution binding = new Substitution(draft.parameterValues());
    return structure.fineBlocks().stream()
        .map(block -> new SingularBlock(block, SymbolicMatrix.of(jacobian, block)))
        .filter(candidate -> isSingular(candidate.jacobian().map(binding::apply)))
        .toList();
  }

  /** Whether some block turned out to be singular only for the parameters' present values. */
  private boolean buildInSpecialValues(List<SingularBlock> singular) {
    for (SingularBlock one : singular) {
      SymbolicMatrix matrix = one.jacobian();
      if (!isSingular(matrix)) {
        SpecialValues.buildIn(
            draft, matrix.entries(), values -> isSingular(matrix.map(values::apply)));
        return true;
      }
    }
    return false;
  }

  private static boolean isSingular(SymbolicMatrix matrix) {
    return !matrix.leftNullVectors().isEmpty();
  }

  private Structure sweep(Structure before, List<SingularBlock> singular) {
    for (SingularBlock one : singular) {
      choose(before, one).orElseThrow(() -> declined(one.block())).apply();
    }
    Structure after = SpecialValues.structureOf(draft);
    if (after.dof() >= before.dof()) {
      throw new ReductionException(
          "a conversion did not lower the value of the signature matrix, because a cancellation"
              + " could not be proved");
    }
    return after;
  }

  /** Table 4.1 of the paper: global equivalence comes first, and then LC, which adds nothing. */
  private Optional<Conversion> choose(Structure structure, SingularBlock singular) {
    Block block = singular.block();
    List<Conversion> found = new ArrayList<>();
    if (method != Repair.ES) {
      found.addAll(
          steps(singular.jacobian(), u -> LinearCombination.of(draft, structure, block, u)));
    }
    if (method != Repair.LC && found.stream().noneMatch(Conversion::isGlobal)) {
      found.addAll(
          steps(
              singular.jacobian().transpose(),
              v -> ExpressionSubstitution.of(draft, structure, block, v)));
    }
    return found.stream()
        .filter(Conversion::isGlobal)
        .findFirst()
        .or(() -> found.stream().findFirst());
  }

  private static List<Conversion> steps(
      SymbolicMatrix matrix, Function<NullVector, Optional<Conversion>> method) {
    return matrix.leftNullVectors().stream()
        .flatMap(vector -> NullVector.of(vector).flatMap(method).stream())
        .toList();
  }

  private ReductionException declined(Block block) {
    List<String> labels =
        Arrays.stream(block.rows()).mapToObj(row -> draft.equation(row).label()).toList();
    return new ReductionException(
        (method == Repair.AUTO ? "neither LC nor ES applies" : method + " does not apply")
            + " to the equations "
            + Notes.list(labels)
            + ": each null vector holds derivatives of too high an order, has no pivot at the"
            + " start, or is too large to expand");
  }
}
