package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.regularize.Factoring;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RationalForm;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Structure;
import java.util.Optional;

/**
 * A branch taken as it is written. Where its system Jacobian is nonsingular at the restart, the
 * Σ-method has succeeded and the solution is unique, so no search for components is needed.
 */
final class PlainBranch {
  private final DaeSystem written;
  private final Dynamics dynamics;
  private final Linearization topBlock;

  PlainBranch(DaeSystem written, double time) {
    this.written = written;
    dynamics = new Dynamics(RegularSystem.of(Structure.of(written)));
    Prolongation prolongation = dynamics.system().prolongation();
    topBlock =
        new Linearization(
            prolongation.topBlock(), prolongation.leadingDerivatives(), Scales.of(written, time));
  }

  /** Whether an equation has one factor only; a run can pass a crossing of two only on its own. */
  static boolean isIrreducible(Expression residual) {
    return RationalForm.of(residual)
        .map(RationalForm::numerator)
        .filter(numerator -> !numerator.isZero())
        .map(Factoring::factors)
        .map(factors -> factors.values().stream().mapToInt(Integer::intValue).sum() <= 1)
        .orElse(true);
  }

  /** The restart, unless it needs a state that the last branch lacks or is not plainly regular. */
  Optional<Restart> restart(Point before, Tolerance tolerance) {
    Layout layout = dynamics.layout();
    if (!before.values().keySet().containsAll(layout.symbolsAt(layout.states()))) {
      return Optional.empty();
    }
    return Restart.on(dynamics, written, before, before, tolerance)
        .filter(restart -> isRegularAt(layout.unpack(restart.point())));
  }

  private boolean isRegularAt(Point point) {
    return Ranks.of(topBlock.jacobianAt(point.valuesWithTime(written.time()))).isPlainlyFull();
  }
}
