package dev.rankdrop.rank;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The natural size of each variable and derivative of a system, whatever its units. The terms of a
 * sum should be alike in size and the argument of a function near one; a least-squares fit of the
 * logarithms comes as close to that as it can.
 */
public final class Scales implements ToDoubleFunction<Symbol> {
  /** How much more a function's argument counts than a term of a sum. */
  private static final double ARGUMENT_WEIGHT = 10;

  /** The pull towards size one, which settles what the equations leave open. */
  private static final double RIDGE = 0.1;

  /** Sizes within this many binary orders of one are taken to be one. */
  private static final int DEAD_ZONE = 3;

  private static final int MAX_BINARY_ORDERS = 100;

  /** The position of the rate of change among the fit's unknowns. */
  private static final int RATE = 0;

  private final Symbol time;
  private final Map<String, Integer> positions = new HashMap<>();
  private final double[] logarithms;

  /** A logarithm of a size as an affine function of the fit's unknowns. */
  private record Size(double offset, Map<Integer, Double> weights) {
    static final Size ONE = new Size(0, Map.of());

    Size times(Size other, double exponent) {
      Map<Integer, Double> sum = new HashMap<>(weights);
      other.weights.forEach((at, weight) -> sum.merge(at, exponent * weight, Double::sum));
      return new Size(offset + exponent * other.offset, sum);
    }
  }

  private Scales(DaeSystem system, double now) {
    time = system.time();
    system.variables().forEach(variable -> positions.put(variable.name(), positions.size() + 1));
    Balance balance = new Balance(now);
    system.residuals().forEach(balance::read);
    logarithms = balance.fit.solve(balance.unknownCount);
  }

  /** The sizes near the given time. */
  public static Scales of(DaeSystem system, double time) {
    return new Scales(system, time);
  }

  /** A power of two; zero for the time, which is exact. */
  @Override
  public double applyAsDouble(Symbol symbol) {
    if (symbol.equals(time)) {
      return 0;
    }
    Integer position = positions.get(symbol.name());
    long own = position == null ? 0 : rounded(logarithms[position]);
    long orders = own + symbol.order() * rounded(logarithms[RATE]);
    return Math.scalb(1.0, (int) Math.max(-MAX_BINARY_ORDERS, Math.min(MAX_BINARY_ORDERS, orders)));
  }

  private static long rounded(double logarithm) {
    return Math.abs(logarithm) > DEAD_ZONE ? Math.round(logarithm) : 0;
  }

  /** Collects the conditions of the fit from the equations. */
  private final class Balance {
    private final SparseFit fit = new SparseFit();
    private final Map<Expression, Size> sizes = new HashMap<>();
    private final double now;
    private int unknownCount = positions.size() + 1;

    Balance(double now) {
      this.now = now;
      for (int position = 0; position < unknownCount; position++) {
        fit.add(Map.of(position, RIDGE), 0);
      }
    }

    void read(Expression residual) {
      Graph.fold(residual, sizes, this::sizeOf);
    }

    private Size sizeOf(Expression node) {
      if (node instanceof Symbol symbol && !symbol.equals(time)) {
        int position = positions.getOrDefault(symbol.name(), RATE);
        return new Size(0, Map.of(position, 1.0)).times(unknown(RATE), symbol.order());
      }
      if (!(node instanceof Operation operation)) {
        double value =
            node instanceof Constant constant ? constant.doubleValue() : Math.max(1, now);
        double logarithm = Math.log(Math.abs(value)) / Math.log(2);
        return Double.isFinite(logarithm) ? new Size(logarithm, Map.of()) : Size.ONE;
      }
      Size first = known(node, 0);
      Size second = known(node, 1);
      return switch (operation.operator()) {
        case ADD, SUBTRACT -> balanced(first, second);
        case SELECT -> second;
        case NEGATE -> first;
        case MULTIPLY -> first.times(second, 1);
        case DIVIDE -> first.times(second, -1);
        case INTEGER_POWER -> Size.ONE.times(first, operation.exponent());
        case SQRT -> Size.ONE.times(first, 0.5);
        case POWER, LOG, ATAN2 -> unknown(unknownCount++);
        case EXP, SINH, COSH -> nearOne(first) ? unknown(unknownCount++) : Size.ONE;
        default -> {
          nearOne(first);
          yield Size.ONE;
        }
      };
    }

    private Size known(Expression node, int position) {
      return position < node.arity()
          ? sizes.getOrDefault(node.operand(position), Size.ONE)
          : Size.ONE;
    }

    private Size unknown(int position) {
      return new Size(0, Map.of(position, 1.0));
    }

    /** A sum stands for its first term, which each further term should match. */
    private Size balanced(Size first, Size second) {
      Size ratio = first.times(second, -1);
      fit.add(ratio.weights(), -ratio.offset());
      return first.weights().isEmpty() && second.weights().isEmpty()
          ? new Size(Math.max(first.offset(), second.offset()), Map.of())
          : first;
    }

    /** Asks for an argument of size one, and tells whether it depends on any variable. */
    private boolean nearOne(Size argument) {
      Size weighted = Size.ONE.times(argument, ARGUMENT_WEIGHT);
      fit.add(weighted.weights(), -weighted.offset());
      return !argument.weights().isEmpty();
    }
  }
}
