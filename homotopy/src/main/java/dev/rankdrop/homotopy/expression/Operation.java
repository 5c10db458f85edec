package dev.rankdrop.homotopy.expression;

import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An operator applied to up to three operands. */
public final class Operation extends Expression {
  public static final Expression PI = new Operation(Operator.PI, null, null, null);
  public static final Expression IMAGINARY_UNIT =
      new Operation(Operator.IMAGINARY_UNIT, null, null, null);

  /** How many levels {@link #toString()} shows; the text of a shared graph can be exponential. */
  private static final int DEPTH_SHOWN = 8;

  private final Operator operator;
  private final @Nullable Expression first;
  private final @Nullable Expression second;
  private final @Nullable Expression third;

  Operation(
      Operator operator,
      @Nullable Expression first,
      @Nullable Expression second,
      @Nullable Expression third) {
    super(
        combine(operator, high(first), high(second), high(third), true),
        combine(operator, low(first), low(second), low(third), false));
    this.operator = operator;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  public Operator operator() {
    return operator;
  }

  @Override
  public int arity() {
    return operator.arity();
  }

  @Override
  public Expression operand(int position) {
    Objects.checkIndex(position, arity());
    return Objects.requireNonNull(position == 0 ? first : position == 1 ? second : third);
  }

  /** The exponent of an {@link Operator#INTEGER_POWER}. */
  public int exponent() {
    return ((Constant) operand(1)).value().getNumeratorAsInt();
  }

  /** This operation on the images of its operands; the same object if none changes. */
  public Expression map(UnaryOperator<Expression> image) {
    Expression[] operands = new Expression[arity()];
    boolean changed = false;
    for (int i = 0; i < operands.length; i++) {
      operands[i] = image.apply(operand(i));
      changed |= !operands[i].equals(operand(i));
    }
    return changed ? operator.of(operands) : this;
  }

  /** The top of the graph in prefix form, for debugging. */
  @Override
  public String toString() {
    return toString(DEPTH_SHOWN);
  }

  private String toString(int depth) {
    StringJoiner text = new StringJoiner(", ", operator.name().toLowerCase(Locale.ROOT) + "(", ")");
    for (int i = 0; i < arity(); i++) {
      if (operand(i) instanceof Operation inner) {
        text.add(depth > 0 ? inner.toString(depth - 1) : "...");
      } else {
        text.add(operand(i).toString());
      }
    }
    return text.toString();
  }

  private static long high(@Nullable Expression operand) {
    return operand == null ? 0 : operand.highFingerprint;
  }

  private static long low(@Nullable Expression operand) {
    return operand == null ? 0 : operand.lowFingerprint;
  }

  private static long combine(Operator operator, long a, long b, long c, boolean high) {
    if (a > b && (operator == Operator.ADD || operator == Operator.MULTIPLY)) {
      return combine(operator, b, a, c, high);
    }
    long tag = operator.ordinal();
    return high
        ? Fingerprint.high(Fingerprint.high(Fingerprint.high(tag, a), b), c)
        : Fingerprint.low(Fingerprint.low(Fingerprint.low(tag, a), b), c);
  }
}
