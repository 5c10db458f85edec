package dev.rankdrop.model;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The switches of a piecewise model. Each is a <em>guard</em>: an expression whose sign selects
 * between two smooth expressions. A <em>branch</em> is the set of the guards, by position, that are
 * taken to be positive; on a branch the model is smooth.
 */
public final class Switches {
  /** A guard that is exactly zero takes the sign of the first of this many derivatives. */
  private static final int TIE_BREAKING_ORDER = 3;

  private final Model model;
  private final List<Expression> guards = new ArrayList<>();

  /** The position of each guard as the model writes it; those of equal value share one. */
  private final Map<Expression, Integer> positions = new HashMap<>();

  private Switches(Model model) {
    this.model = model;
    Substitution binding = model.binding();
    Map<Expression, Integer> byValue = new HashMap<>();
    for (Expression node : Graph.nodes(sides(model))) {
      if (isSelection(node)) {
        Expression guard = binding.apply(node.operand(0));
        if (byValue.putIfAbsent(guard, guards.size()) == null) {
          guards.add(guard);
        }
        positions.put(node.operand(0), byValue.get(guard));
        positions.put(guard, byValue.get(guard));
      }
    }
  }

  public static Switches of(Model model) {
    return new Switches(model);
  }

  /** Whether the model is smooth. */
  public boolean isEmpty() {
    return guards.isEmpty();
  }

  /** The guards, with the parameters' values in place; one inside another comes before it. */
  public List<Expression> guards() {
    return Collections.unmodifiableList(guards);
  }

  /** The guards as smooth expressions on a branch. */
  public List<Expression> guardsOn(BitSet branch) {
    Map<Expression, Expression> images = new HashMap<>();
    return guards.stream().map(guard -> resolve(guard, branch, images)).toList();
  }

  /** The guards that matter on a branch; the others stand only in parts that it does not take. */
  public BitSet activeOn(BitSet branch) {
    BitSet active = new BitSet();
    Set<Expression> seen = new HashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(sides(model));
    while (!pending.isEmpty()) {
      Expression node = pending.pop();
      if (!seen.add(node)) {
        continue;
      }
      if (isSelection(node)) {
        active.set(position(node));
        pending.push(node.operand(0));
        pending.push(taken(node, branch));
      } else {
        IntStream.range(0, node.arity()).mapToObj(node::operand).forEach(pending::push);
      }
    }
    return active;
  }

  /** The smooth model on a branch. */
  public Model onBranch(BitSet branch) {
    if (isEmpty()) {
      return model;
    }
    Map<Expression, Expression> images = new HashMap<>();
    return model.mapEquations(side -> resolve(side, branch, images));
  }

  /**
   * The branch that holds just after a point, whose missing values count as zero. So {@code t > 0}
   * holds at {@code t = 0}, unless the model's start takes {@linkplain StartRules#literalConditions
   * conditions literally}.
   */
  public BitSet branchAt(Point point) {
    BitSet branch = new BitSet();
    Map<Expression, Expression> images = new HashMap<>();
    Map<Expression, Double> values = new HashMap<>(point.values());
    values.put(model.time(), point.time());
    Derivation inTime = Derivation.inTime(model.time(), symbol -> false);
    boolean literal =
        model.assumptions().startRules().literalConditions() && point.time() == model.startTime();
    for (int i = 0; i < guards.size(); i++) {
      Expression guard = resolve(guards.get(i), branch, images);
      int orders = literal ? 0 : TIE_BREAKING_ORDER;
      for (int order = 0; order < orders && value(guard, values) == 0; order++) {
        guard = inTime.apply(guard);
      }
      branch.set(i, value(guard, values) > 0);
    }
    return branch;
  }

  /**
   * The branch at the start time, the initial values and the guesses. Where a guard uses a value
   * that these leave open, confirm it by {@link #branchAt} a consistent point.
   */
  public BitSet branchAtStart() {
    Substitution binding = model.binding();
    Map<Symbol, Double> values = new HashMap<>();
    for (List<Assignment> given : List.of(model.guesses(), model.inits())) {
      given.forEach(a -> values.put(a.symbol(), value(binding.apply(a.value()), new HashMap<>())));
    }
    return branchAt(new Point(model.startTime(), values));
  }

  private Expression resolve(Expression root, BitSet branch, Map<Expression, Expression> images) {
    UnaryOperator<Expression> image = operand -> requireNonNull(images.get(operand));
    return Graph.fold(
        root,
        images,
        node -> {
          if (isSelection(node)) {
            return image.apply(taken(node, branch));
          }
          return node instanceof Operation operation ? rebuild(operation, image) : node;
        });
  }

  /** A part that the branch does not take may divide by zero on it, as {@code 1/max(x, 0)} can. */
  private static Expression rebuild(Operation operation, UnaryOperator<Expression> image) {
    try {
      return operation.map(image);
    } catch (ArithmeticException divisionByZero) {
      return Operator.LOG.of(Constant.ZERO);
    }
  }

  private Expression taken(Expression selection, BitSet branch) {
    return selection.operand(branch.get(position(selection)) ? 1 : 2);
  }

  private int position(Expression selection) {
    return requireNonNull(positions.get(selection.operand(0)));
  }

  private static double value(Expression root, Map<Expression, Double> values) {
    return Graph.fold(
        root,
        values,
        node -> {
          if (!(node instanceof Operation operation)) {
            return node instanceof Constant constant ? constant.doubleValue() : 0.0;
          }
          double[] operands = new double[Operator.SELECT.arity()];
          for (int i = 0; i < node.arity(); i++) {
            operands[i] = requireNonNull(values.get(node.operand(i)));
          }
          return operation.operator().evaluate(operands[0], operands[1], operands[2]);
        });
  }

  private static boolean isSelection(Expression node) {
    return node instanceof Operation operation && operation.operator() == Operator.SELECT;
  }

  private static List<Expression> sides(Model model) {
    return Stream.concat(model.equations().stream(), model.initialEquations().stream())
        .flatMap(equation -> Stream.of(equation.left(), equation.right()))
        .toList();
  }
}
