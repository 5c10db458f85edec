package dev.rankdrop.structure.exact;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * Evaluates modulo a prime, with a random residue for each symbol and for each distinct call of a
 * function. By the Schwartz–Zippel lemma, a rational function of degree D that is not zero gives
 * zero with a probability below D / 2^126.
 */
final class Residues {
  /** A prime of 127 bits with no pattern, so that no model's coefficient is a multiple of it. */
  private static final BigInteger PRIME = new BigInteger("141592653589793238462643383279502884199");

  private final Map<Expression, BigInteger> residues = new HashMap<>();
  private final Map<List<?>, BigInteger> calls = new HashMap<>();
  private final Random random = new Random(0);

  private Residues() {}

  /** Whether the last node, of a list with operands before operations, has the residue zero. */
  static boolean lastVanishes(List<Expression> nodes) {
    Residues field = new Residues();
    BigInteger last = BigInteger.ONE;
    try {
      for (Expression node : nodes) {
        last = field.evaluate(node).mod(PRIME);
        field.residues.put(node, last);
      }
    } catch (ArithmeticException divisionByZero) {
      return false;
    }
    return last.signum() == 0;
  }

  private BigInteger evaluate(Expression node) {
    if (node instanceof Constant constant) {
      return quotient(constant.value().getNumerator(), constant.value().getDenominator());
    }
    if (!(node instanceof Operation operation)) {
      return fresh();
    }
    List<BigInteger> of = new ArrayList<>();
    for (int i = 0; i < node.arity(); i++) {
      of.add(Objects.requireNonNull(residues.get(node.operand(i))));
    }
    return switch (operation.operator()) {
      case ADD -> of.get(0).add(of.get(1));
      case SUBTRACT -> of.get(0).subtract(of.get(1));
      case MULTIPLY -> of.get(0).multiply(of.get(1));
      case DIVIDE -> quotient(of.get(0), of.get(1));
      case NEGATE -> of.get(0).negate();
      case INTEGER_POWER -> of.get(0).modPow(of.get(1), PRIME);
      case SELECT -> of.get(2).add(call(operation, of.subList(0, 1)).multiply(jump(of)));
      default -> call(operation, of);
    };
  }

  private static BigInteger jump(List<BigInteger> guardAndBranches) {
    return guardAndBranches.get(1).subtract(guardAndBranches.get(2));
  }

  private static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? dividend : dividend.multiply(divisor.modInverse(PRIME));
  }

  private BigInteger call(Operation operation, List<BigInteger> arguments) {
    return calls.computeIfAbsent(List.of(operation.operator(), arguments), key -> fresh());
  }

  private BigInteger fresh() {
    return new BigInteger(PRIME.bitLength(), random);
  }
}
