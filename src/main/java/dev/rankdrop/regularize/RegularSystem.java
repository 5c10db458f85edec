package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.structure.Structure;
import java.util.List;

/**
 * A square system that has the model's solutions on one component, and whose system Jacobian is
 * nonsingular at that component's generic points. Its constraints hold all the hidden ones.
 *
 * @param prolongation the system; the model's variables come first, then any that were added
 * @param own the model with the component's own equations, factored and deflated, not embedded
 * @param pivots the embedding holds where none of these vanishes; mostly there are none
 */
public record RegularSystem(Prolongation prolongation, DaeSystem own, List<Expression> pivots) {
  public RegularSystem {
    pivots = List.copyOf(pivots);
  }

  /** A model on which the Σ-method succeeds as it stands. */
  public static RegularSystem of(Structure structure) {
    return new RegularSystem(Prolongation.of(structure), structure.system(), List.of());
  }
}
