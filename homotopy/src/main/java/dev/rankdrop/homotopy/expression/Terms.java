package dev.rankdrop.homotopy.expression;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Multiplies a polynomial out in its unknowns. Whatever is free of them stays whole, as a
 * coefficient, so a term is dropped only if its coefficient folds to the constant zero.
 */
public final class Terms {
  private final Set<Symbol> unknowns;
  private final Map<Expression, Map<Monomial, Expression>> expanded = new HashMap<>();
  private final Map<Expression, Integer> usesLeft = new HashMap<>();
  private long budget;

  private Terms(Set<Symbol> unknowns, long budget) {
    this.unknowns = unknowns;
    this.budget = budget;
  }

  /**
   * The coefficient of each monomial; empty if the expression is not a polynomial in the unknowns,
   * or takes more operations on terms than the budget allows.
   */
  public static Optional<Map<Monomial, Expression>> of(
      Expression polynomial, Set<Symbol> unknowns, long budget) {
    try {
      return Optional.of(new Terms(unknowns, budget).expand(polynomial));
    } catch (ArithmeticException outOfReach) {
      return Optional.empty();
    }
  }

  private Map<Monomial, Expression> expand(Expression root) {
    List<Expression> nodes = Graph.nodes(List.of(root));
    for (Expression node : nodes) {
      for (int i = 0; i < node.arity(); i++) {
        usesLeft.merge(node.operand(i), 1, Integer::sum);
      }
    }
    for (Expression node : nodes) {
      if (node instanceof Symbol symbol && unknowns.contains(symbol)) {
        expanded.put(node, term(Monomial.of(symbol, 1), Constant.ONE));
      } else if (node instanceof Operation operation && holdsUnknowns(operation)) {
        expanded.put(node, combine(operation));
      }
    }
    return Objects.requireNonNullElse(expanded.get(root), term(Monomial.ONE, root));
  }

  private boolean holdsUnknowns(Operation operation) {
    for (int i = 0; i < operation.arity(); i++) {
      if (expanded.containsKey(operation.operand(i))) {
        return true;
      }
    }
    return false;
  }

  private Map<Monomial, Expression> combine(Operation operation) {
    Map<Monomial, Expression> first = take(operation.operand(0));
    return switch (operation.operator()) {
      case ADD -> sum(first, take(operation.operand(1)));
      case SUBTRACT -> sum(first, negative(take(operation.operand(1))));
      case NEGATE -> negative(first);
      case MULTIPLY -> product(first, take(operation.operand(1)));
      case DIVIDE -> quotient(first, operation.operand(1));
      case INTEGER_POWER -> power(first, operation.exponent());
      default -> throw new ArithmeticException("not a polynomial");
    };
  }

  /** Terms that the caller may change. Only the last user is spared a copy, so sums stay linear. */
  private Map<Monomial, Expression> take(Expression operand) {
    Map<Monomial, Expression> terms = expanded.get(operand);
    if (terms == null) {
      return term(Monomial.ONE, operand);
    }
    if (usesLeft.merge(operand, -1, Integer::sum) == 0) {
      expanded.remove(operand);
      return terms;
    }
    spend(terms.size());
    return new LinkedHashMap<>(terms);
  }

  private Map<Monomial, Expression> sum(Map<Monomial, Expression> a, Map<Monomial, Expression> b) {
    spend(b.size());
    b.forEach((monomial, coefficient) -> add(a, monomial, coefficient));
    return a;
  }

  private Map<Monomial, Expression> negative(Map<Monomial, Expression> terms) {
    spend(terms.size());
    terms.replaceAll((monomial, coefficient) -> coefficient.negate());
    return terms;
  }

  private Map<Monomial, Expression> product(
      Map<Monomial, Expression> a, Map<Monomial, Expression> b) {
    spend((long) a.size() * b.size());
    Map<Monomial, Expression> product = new LinkedHashMap<>();
    a.forEach((m, c) -> b.forEach((n, d) -> add(product, m.times(n), c.times(d))));
    return product;
  }

  private Map<Monomial, Expression> quotient(Map<Monomial, Expression> terms, Expression divisor) {
    if (expanded.containsKey(divisor)) {
      throw new ArithmeticException("not a polynomial");
    }
    return product(terms, term(Monomial.ONE, Constant.ONE.dividedBy(divisor)));
  }

  private Map<Monomial, Expression> power(Map<Monomial, Expression> base, int exponent) {
    Map<Monomial, Expression> power = base;
    for (int k = 1; k < exponent && !power.isEmpty(); k++) {
      power = product(power, base);
    }
    return power;
  }

  private static Map<Monomial, Expression> term(Monomial monomial, Expression coefficient) {
    Map<Monomial, Expression> terms = new LinkedHashMap<>();
    add(terms, monomial, coefficient);
    return terms;
  }

  private static void add(Map<Monomial, Expression> terms, Monomial monomial, Expression more) {
    if (terms.merge(monomial, more, Expression::plus).isZero()) {
      terms.remove(monomial);
    }
  }

  private void spend(long operations) {
    budget -= operations;
    if (budget < 0) {
      throw new ArithmeticException("the expansion is too large");
    }
  }
}
