package dev.rankdrop.structure.exact;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A quick proof that a short expression depends on a symbol: its value changes by more than
 * rounding when the symbol's does. It builds no derivatives and no maps, which matters when there
 * are a million equations.
 */
final class ShortFormula {
  /** The proof takes one evaluation for each symbol, so beyond this a gradient is cheaper. */
  private static final int MAX_NODES = 100;

  private static final SamplePoint BASE = new SamplePoint(0);

  /** The nodes of the tree, breadth first, so that the operands of each stand side by side. */
  private final List<Expression> nodes;

  private final Ball[] base;

  private ShortFormula(List<Expression> nodes) {
    this.nodes = nodes;
    base = new Ball[nodes.size()];
    int operands = nodes.size();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      operands -= nodes.get(i).arity();
      base[i] = evaluate(nodes.get(i), base, operands);
    }
  }

  /** Nothing if the expression, written out as a tree, is long. */
  static Optional<ShortFormula> of(Expression expression) {
    List<Expression> nodes = new ArrayList<>(MAX_NODES / 4);
    nodes.add(expression);
    for (int i = 0; i < nodes.size() && nodes.size() <= MAX_NODES; i++) {
      for (int position = 0; position < nodes.get(i).arity(); position++) {
        nodes.add(nodes.get(i).operand(position));
      }
    }
    return nodes.size() <= MAX_NODES ? Optional.of(new ShortFormula(nodes)) : Optional.empty();
  }

  /** The highest derivative written of each symbol. */
  List<Symbol> highestWritten() {
    List<Symbol> highest = new ArrayList<>();
    for (Expression node : nodes) {
      if (node instanceof Symbol symbol) {
        int at = 0;
        while (at < highest.size() && !highest.get(at).name().equals(symbol.name())) {
          at++;
        }
        if (at == highest.size()) {
          highest.add(symbol);
        } else if (highest.get(at).order() < symbol.order()) {
          highest.set(at, symbol);
        }
      }
    }
    return highest;
  }

  /** Whether the dependence is certain; if not, it may still exist. */
  boolean surelyDependsOn(Symbol symbol) {
    Ball[] moved = base.clone();
    boolean[] changed = new boolean[moved.length];
    int operands = nodes.size();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Expression node = nodes.get(i);
      operands -= node.arity();
      for (int position = 0; position < node.arity(); position++) {
        changed[i] |= changed[operands + position];
      }
      if (changed[i]) {
        moved[i] = evaluate(node, moved, operands);
      } else if (node.equals(symbol)) {
        moved[i] = new Ball(base[i].value() / 2, 0);
        changed[i] = true;
      }
    }
    return moved[0].differsFrom(base[0]);
  }

  private static Ball evaluate(Expression node, Ball[] balls, int operands) {
    int arity = node.arity();
    return Ball.of(
        node,
        BASE,
        arity > 0 ? balls[operands] : Ball.UNUSED,
        arity > 1 ? balls[operands + 1] : Ball.UNUSED,
        arity > 2 ? balls[operands + 2] : Ball.UNUSED);
  }
}
