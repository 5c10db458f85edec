package dev.rankdrop.homotopy.expression;

/** What an {@link Operation} does with its operands. */
public enum Operator {
  PI(0),
  IMAGINARY_UNIT(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  /** A power whose second operand is a whole constant of at least two. */
  INTEGER_POWER(2),
  /** Any other power, defined for a positive base. */
  POWER(2),
  SQRT(1),
  EXP(1),
  LOG(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  /** The angle of the point whose ordinate is the first operand and abscissa the second. */
  ATAN2(2),
  SINH(1),
  COSH(1),
  TANH(1),
  /** The second operand where the first, the guard, is positive; elsewhere the third. */
  SELECT(3);

  private final int arity;

  Operator(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** This operator applied to the operands, with exact constants and identities folded. */
  public Expression of(Expression... operands) {
    if (operands.length != arity) {
      throw new IllegalArgumentException(this + " takes " + arity + " operands");
    }
    return Folding.apply(this, operands);
  }

  /** The real value at the operands, of which those past the arity are ignored. */
  public double evaluate(double a, double b, double c) {
    return switch (this) {
      case PI -> Math.PI;
      case IMAGINARY_UNIT -> Double.NaN;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case INTEGER_POWER, POWER -> Math.pow(a, b);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case SELECT -> a > 0 ? b : c;
    };
  }
}
