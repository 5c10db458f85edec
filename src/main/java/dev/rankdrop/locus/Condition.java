package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Block;
import java.util.List;
import java.util.Optional;

/**
 * Something that holds on a whole component, at all times, where a model degenerates.
 *
 * @param system the system that it belongs to
 * @param equations those that tie the variables of the condition together; there may be none
 * @param caveats it is a mere clue where one of these holds: it was derived by dividing by them
 */
record Condition(
    Prolongation system,
    List<Expression> equations,
    Test test,
    Evidence evidence,
    List<Condition> caveats) {
  /** Grounds for a closer look. */
  static Condition clue(Prolongation system, List<Expression> equations, Test test) {
    return new Condition(system, equations, test, Evidence.CLUE, List.of());
  }

  /** What has to happen on the equations. */
  sealed interface Test {}

  /**
   * An expression vanishes. Where it rests on a random choice, there are two independent versions,
   * and only the zeros that they share count.
   */
  record Vanishing(Expression first, Expression second) implements Test {}

  /** A block of the system Jacobian, too large for a determinant, loses rank. */
  record RankLoss(Block block) implements Test {}

  /** The equations have a singular point. Only there can their real set change its shape. */
  record SingularPoint() implements Test {}

  boolean conclusive() {
    return evidence == Evidence.CONCLUSIVE;
  }

  /** The condition as an equation in the parameters alone, if that is all that it is. */
  Optional<Expression> inParametersAlone(List<Symbol> parameters) {
    return test instanceof Vanishing vanishing
            && vanishing.first().equals(vanishing.second())
            && parameters.containsAll(Graph.symbols(vanishing.first()))
        ? Optional.of(vanishing.first())
        : Optional.empty();
  }
}
