package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Model;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.structure.Structure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the start into a finished draft: one {@code init} for each degree of freedom, so that no
 * solver finds it overdetermined, and a {@code guess} for the rest, so that each finds the same
 * root.
 */
final class ConsistentStart {
  /** One digit less than a double has, so that 0.6 does not come out as 0.5999999999999999. */
  private static final MathContext DIGITS = new MathContext(15);

  /** A value this small beside its natural size is what rounding left of a zero. */
  private static final double NOISE = 1e-15;

  private ConsistentStart() {}

  static Model attach(Draft draft, Structure structure) {
    Optional<DummySelection> selection = DummySelection.of(new StartJacobian(draft, structure));
    if (selection.isEmpty()) {
      draft.note("The constraints are singular at the start, so it is given by guesses alone.");
    }
    int[] written = structure.signature().highestOrders(new int[structure.size()]);
    Scales scales =
        Scales.of(
            draft.toModel(List.of(), List.of()).system(),
            draft.start().valueOf(structure.system().time()));
    List<Assignment> inits = new ArrayList<>();
    List<Assignment> guesses = new ArrayList<>();
    for (int j = 0; j < structure.size(); j++) {
      int states = selection.isPresent() ? structure.d(j) - selection.get().counts()[j] : 0;
      for (int order = 0; order < Math.max(states, written[j] + 1); order++) {
        (order < states ? inits : guesses)
            .add(valueOf(structure.derivative(j, order), draft, scales));
      }
    }
    return draft.toModel(inits, guesses);
  }

  private static Assignment valueOf(Symbol symbol, Draft draft, Scales scales) {
    double value = draft.start().valueOf(symbol);
    if (!Double.isFinite(value)) {
      throw new ReductionException(symbol + " has no finite value at the start");
    }
    boolean noise = Math.abs(value) < NOISE * scales.applyAsDouble(symbol);
    return new Assignment(symbol, Constant.of(BigDecimal.valueOf(noise ? 0 : value).round(DIGITS)));
  }
}
