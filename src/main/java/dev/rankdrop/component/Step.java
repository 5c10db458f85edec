package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Block;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The equations of one block at one stage of the solution scheme, and what they determine. */
final class Step {
  /** How the equations hold their unknowns. */
  enum Kind {
    /**
     * Some unknowns are functions of the rest, everywhere: no rank can drop, and nothing splits.
     */
    EXPLICIT,
    LINEAR,
    NONLINEAR
  }

  private final int index;
  private final int stage;
  private final Block block;
  private final int[] positions;
  private final int[] undifferentiated;
  private final Linearization rows;
  private final Kind kind;
  private final Projection solver;

  Step(int index, int stage, Block block, Prolongation system, Survey survey) {
    this.index = index;
    this.stage = stage;
    this.block = block;
    positions = system.rowsAt(stage, block);
    undifferentiated = Arrays.stream(positions).filter(i -> system.c(i) + stage == 0).toArray();
    rows = system.linearization(stage, block, survey.scales());
    boolean linear = Collections.disjoint(Set.copyOf(rows.unknowns()), rows.jacobianSymbols());
    boolean constant = !system.system().varies(rows.jacobian().entries());
    Optional<List<Symbol>> explicit =
        constant || undifferentiated.length == 0
            ? Optional.empty()
            : ExplicitUnknowns.of(rows, survey);
    kind = explicit.isPresent() ? Kind.EXPLICIT : linear ? Kind.LINEAR : Kind.NONLINEAR;
    solver =
        explicit
            .map(unknowns -> new Projection(rows.equations(), unknowns, survey.scales()))
            .orElseGet(() -> new Projection(rows));
  }

  /** The position in the order of solution. */
  int index() {
    return index;
  }

  int stage() {
    return stage;
  }

  Block block() {
    return block;
  }

  Kind kind() {
    return kind;
  }

  Linearization rows() {
    return rows;
  }

  /** The positions of its equations in the system. */
  int[] positions() {
    return positions;
  }

  /** The positions of those that occur here as they are written. */
  int[] undifferentiated() {
    return undifferentiated;
  }

  /** Solves for the unknowns from the values that the point has. */
  boolean solve(Map<Symbol, Double> point) {
    return solver.apply(point);
  }
}
