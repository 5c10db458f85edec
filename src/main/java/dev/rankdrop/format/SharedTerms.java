package dev.rankdrop.format;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the expressions of one model, giving a name to each sizeable term that occurs more than
 * once. Without that, the text of a differentiated equation can be exponentially long.
 */
final class SharedTerms {
  /** A repeated term with fewer nodes than this reads better written out. */
  private static final int SMALLEST_SHARED = 6;

  /** A term nested deeper than this is named too, to keep lines within what readers accept. */
  private static final int DEEPEST_INLINE = 100;

  /**
   * A named term.
   *
   * @param varies whether it depends on the time or a variable
   */
  record Term(String name, String text, boolean varies) {}

  /** The measures of a node as it is written, in which a named term counts as a leaf. */
  private record Extent(int size, int depth, boolean varies) {}

  private final Notation notation;
  private final Set<Expression> parameters = new HashSet<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Map<Expression, Integer> uses = new HashMap<>();
  private final Map<Expression, Extent> extents = new HashMap<>();
  private final Map<Expression, String> names = new HashMap<>();
  private final List<Term> undeclared = new ArrayList<>();
  private final ExpressionPrinter printer = new ExpressionPrinter(this::layout);
  private int lastNumber;

  SharedTerms(Model model, Notation notation) {
    this.notation = notation;
    takenNames.addAll(namesIn(model));
    model.parameters().forEach(parameter -> parameters.add(parameter.symbol()));
    Deque<Expression> pending = new ArrayDeque<>();
    Stream.of(model.parameters(), model.inits(), model.guesses())
        .forEach(list -> list.forEach(assignment -> pending.add(assignment.value())));
    Stream.of(model.equations(), model.initialEquations())
        .forEach(list -> list.forEach(e -> pending.addAll(List.of(e.left(), e.right()))));
    pending.addAll(List.of(model.start(), model.stop()));
    while (!pending.isEmpty()) {
      Expression node = pending.pop();
      if (node.arity() > 0 && uses.merge(node, 1, Integer::sum) == 1) {
        operands(node).forEach(pending::push);
      }
    }
  }

  static Set<String> namesIn(Model model) {
    Set<String> names = new HashSet<>(Set.of(model.time().name()));
    model.parameters().forEach(parameter -> names.add(parameter.symbol().name()));
    model.variables().forEach(variable -> names.add(variable.name()));
    return names;
  }

  String text(Expression expression) {
    return text(List.of(Notation.any(expression)));
  }

  String text(Equation equation) {
    return text(ExpressionPrinter.sides(equation));
  }

  /** The terms named since the last call, each after those that it uses. */
  List<Term> takeNewTerms() {
    List<Term> terms = List.copyOf(undeclared);
    undeclared.clear();
    return terms;
  }

  private String text(List<Notation.Piece> pieces) {
    operands(pieces).forEach(this::nameTermsOf);
    return printer.text(pieces, Integer.MAX_VALUE);
  }

  private void nameTermsOf(Expression root) {
    Deque<Expression> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expression node = pending.element();
      List<Expression> open =
          extents.containsKey(node)
              ? List.of()
              : operands(node).stream().filter(operand -> !extents.containsKey(operand)).toList();
      if (open.isEmpty()) {
        extents.computeIfAbsent(pending.pop(), this::measureAndName);
      } else {
        pending.push(open.get(0));
      }
    }
  }

  private Extent measureAndName(Expression node) {
    int size = 1;
    int depth = 0;
    boolean varies = node instanceof Symbol && !parameters.contains(node);
    List<Expression> operands = operands(node);
    for (int i = 0; i < operands.size(); i++) {
      Extent inner = requireNonNull(extents.get(operands.get(i)));
      size = Math.min(size + inner.size(), SMALLEST_SHARED);
      depth = Math.max(depth, inner.depth() + (i == 0 && isChain(node, operands.get(0)) ? 0 : 1));
      varies |= inner.varies();
    }
    if (depth <= DEEPEST_INLINE && (size < SMALLEST_SHARED || uses.getOrDefault(node, 0) < 2)) {
      return new Extent(size, depth, varies);
    }
    String name = freshName();
    undeclared.add(
        new Term(name, printer.text(List.of(Notation.any(node)), Integer.MAX_VALUE), varies));
    names.put(node, name);
    return new Extent(1, 0, varies);
  }

  /** Whether a node only lengthens the sum or product that is its first operand. */
  private boolean isChain(Expression node, Expression first) {
    Notation.Binding binding = notation.of(node).binding();
    return (binding == Notation.Binding.SUM || binding == Notation.Binding.PRODUCT)
        && notation.of(first).binding() == binding;
  }

  private String freshName() {
    String name;
    do {
      name = "term" + ++lastNumber;
    } while (takenNames.contains(name));
    return name;
  }

  private Notation.Layout layout(Expression node) {
    String name = names.get(node);
    return name == null ? notation.of(node) : Notation.word(Notation.Binding.ATOM, name);
  }

  /** The operands as they are written: {@code abs(x)} has one, where its selection has three. */
  private List<Expression> operands(Expression node) {
    return node.arity() == 0 ? List.of() : operands(notation.of(node).pieces());
  }

  private static List<Expression> operands(List<Notation.Piece> pieces) {
    List<Expression> operands = new ArrayList<>();
    for (Notation.Piece piece : pieces) {
      if (piece instanceof Notation.Slot slot) {
        operands.add(slot.operand());
      }
    }
    return operands;
  }
}
