package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Block;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Traces expressions back through the solution scheme, to the equations that bind them. */
final class Ancestry {
  /** A block at a stage of the scheme. */
  private record Step(int block, int stage) {}

  private final Family family;
  private final Prolongation system;
  private final Map<Symbol, Step> firstSteps = new HashMap<>();

  Ancestry(Family family, Prolongation system) {
    this.family = family;
    this.system = system;
    for (int b = 0; b < system.blocks().size(); b++) {
      for (int column : system.blocks().get(b).columns()) {
        firstSteps.put(system.system().variables().get(column), new Step(b, -system.d(column)));
      }
    }
  }

  /** The equations that determine the variables of some expressions, and theirs in turn. */
  List<Expression> equationsBehind(List<Expression> expressions) {
    Set<Step> steps =
        new TreeSet<>(Comparator.comparingInt(Step::stage).thenComparingInt(Step::block));
    Deque<Symbol> pending = new ArrayDeque<>(Graph.symbols(expressions));
    while (!pending.isEmpty()) {
      Symbol symbol = pending.pop();
      Step lowest = firstSteps.get(symbol.withOrder(0));
      if (lowest != null) {
        Step step = new Step(lowest.block(), lowest.stage() + symbol.order());
        if (steps.add(step)) {
          pending.addAll(Graph.symbols(equationsOf(step)));
        }
      }
    }
    return family.withConstantParameters(
        steps.stream().flatMap(step -> equationsOf(step).stream()).toList());
  }

  /** A block's equations at a stage, and all that determine their variables. */
  List<Expression> equationsBehind(Block block, int stage) {
    return equationsBehind(List.<Expression>copyOf(system.unknownsAt(stage, block)));
  }

  private List<Expression> equationsOf(Step step) {
    return system.equationsAt(step.stage(), system.blocks().get(step.block()));
  }
}
