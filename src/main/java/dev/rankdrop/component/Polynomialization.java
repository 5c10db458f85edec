package dev.rankdrop.component;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * Equations as a polynomial system. A quotient gets an unknown for the reciprocal, a root one for
 * its value, and an angle that occurs only in sines and cosines is replaced by those.
 */
public final class Polynomialization {
  /** The largest multiple of an angle, and the largest order of a root. */
  private static final int MAX_MULTIPLE = 12;

  private final List<Symbol> originals;
  private final Map<Expression, Expression> images = new HashMap<>();
  private final Set<Expression> varying = new HashSet<>();
  private final Map<Symbol, Expression> meanings = new LinkedHashMap<>();
  private final Map<Expression, Symbol> standIns = new HashMap<>();
  private final Map<Symbol, Rotation> angles = new HashMap<>();
  private final List<Symbol> roots = new ArrayList<>();
  private final List<Expression> equations = new ArrayList<>();
  private final List<Symbol> unknowns = new ArrayList<>();
  private boolean polynomial = true;

  /** The cosine and sine of an angle. */
  private record Rotation(Expression cos, Expression sin) {
    Rotation then(Rotation next, int direction) {
      Expression sine = direction < 0 ? next.sin.negate() : next.sin;
      return new Rotation(
          cos.times(next.cos).minus(sin.times(sine)), sin.times(next.cos).plus(cos.times(sine)));
    }
  }

  private Polynomialization(List<Expression> given) {
    originals = List.copyOf(Graph.symbols(given));
    varying.addAll(originals);
    for (Expression equation : given) {
      equations.add(Graph.fold(equation, images, this::imageOf));
    }
    originals.stream().filter(symbol -> !angles.containsKey(symbol)).forEach(unknowns::add);
    unknowns.addAll(meanings.keySet());
    polynomial &= Collections.disjoint(Graph.symbols(equations), angles.keySet());
  }

  /** The polynomial form of equations in all their symbols, if they have one. */
  public static Optional<Polynomialization> of(List<Expression> equations) {
    return Optional.of(new Polynomialization(equations)).filter(form -> form.polynomial);
  }

  public PolynomialSystem system() {
    return new PolynomialSystem(unknowns, equations);
  }

  /** The symbols of the equations as they were given. */
  public List<Symbol> originals() {
    return originals;
  }

  /** The polynomial system's coordinates of a point. */
  public double[] coordinatesOf(Map<Symbol, Double> point) {
    return unknowns.stream()
        .mapToDouble(unknown -> RealKernel.valueOf(meanings.getOrDefault(unknown, unknown), point))
        .toArray();
  }

  /** The values of the original symbols, unless the coordinates take a root with the wrong sign. */
  public Optional<Map<Symbol, Double>> pointAt(double[] coordinates) {
    Map<Symbol, Double> values = Point.of(0, unknowns, coordinates).values();
    if (roots.stream().anyMatch(root -> RealKernel.valueOf(root, values) <= 0)) {
      return Optional.empty();
    }
    Map<Symbol, Double> point = new HashMap<>();
    for (Symbol symbol : originals) {
      Rotation angle = angles.get(symbol);
      Expression value = angle == null ? symbol : Operator.ATAN2.of(angle.sin, angle.cos);
      point.put(symbol, RealKernel.valueOf(value, values));
    }
    return Optional.of(point);
  }

  /** A polynomial in the new unknowns as an expression in the original symbols. */
  public Expression restore(Expression expression) {
    return new Substitution(meanings).apply(expression);
  }

  private Expression imageOf(Expression node) {
    if (!(node instanceof Operation operation)
        || IntStream.range(0, node.arity()).noneMatch(i -> varying.contains(node.operand(i)))) {
      return node;
    }
    varying.add(node);
    Expression last = node.operand(node.arity() - 1);
    return switch (operation.operator()) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, INTEGER_POWER -> operation.map(this::known);
      case DIVIDE ->
          varying.contains(last)
              ? known(node.operand(0)).times(reciprocal(last, known(last)))
              : operation.map(this::known);
      case SQRT -> power(last, BigFraction.ONE_HALF);
      case POWER -> last instanceof Constant c ? power(node.operand(0), c.value()) : giveUp();
      case SIN -> rotation(last).sin;
      case COS -> rotation(last).cos;
      case TAN -> rotation(last).sin.times(reciprocal(Operator.COS.of(last), rotation(last).cos));
      default -> giveUp();
    };
  }

  private Expression known(Expression operand) {
    return Objects.requireNonNull(images.get(operand));
  }

  private Expression giveUp() {
    polynomial = false;
    return Constant.ONE;
  }

  /** The unknown that stands for an expression; a new one is tied to the rest by an equation. */
  private Symbol standIn(Expression meaning, Function<Symbol, List<Expression>> ties) {
    Symbol symbol = standIns.get(meaning);
    if (symbol == null) {
      symbol = Symbol.named("\0" + standIns.size());
      standIns.put(meaning, symbol);
      meanings.put(symbol, meaning);
      equations.addAll(ties.apply(symbol));
    }
    return symbol;
  }

  private Expression reciprocal(Expression divisor, Expression image) {
    return standIn(
        Constant.ONE.dividedBy(divisor),
        inverse -> List.of(inverse.times(image).minus(Constant.ONE)));
  }

  private Expression power(Expression base, BigFraction exponent) {
    if (exponent.getDenominator().compareTo(BigInteger.valueOf(MAX_MULTIPLE)) > 0
        || exponent.abs().doubleValue() > MAX_MULTIPLE) {
      return giveUp();
    }
    int order = exponent.getDenominatorAsInt();
    Expression meaning = base.power(Constant.of(new BigFraction(1, order)));
    Symbol root = standIn(meaning, value -> List.of(value.power(order).minus(known(base))));
    roots.add(root);
    // The reciprocal cuts the real set where the root changes sign, so each side gets its points.
    Expression inverse = reciprocal(meaning, root);
    int numerator = exponent.getNumeratorAsInt();
    return (numerator < 0 ? inverse : root).power(Math.abs(numerator));
  }

  /** The rotation by a sum of whole multiples of unknowns and a constant. */
  private Rotation rotation(Expression angle) {
    Map<Symbol, Expression> multiples = SparseJacobian.gradient(angle, symbol -> true);
    Map<Symbol, Expression> zeros = new HashMap<>();
    Rotation result = new Rotation(Constant.ONE, Constant.ZERO);
    for (Map.Entry<Symbol, Expression> term : multiples.entrySet()) {
      if (!(term.getValue() instanceof Constant multiple)
          || !multiple.isInt()
          || Math.abs(multiple.doubleValue()) > MAX_MULTIPLE) {
        return new Rotation(giveUp(), Constant.ZERO);
      }
      zeros.put(term.getKey(), Constant.ZERO);
      int count = multiple.value().getNumeratorAsInt();
      for (int k = 0; k < Math.abs(count); k++) {
        result = result.then(angles.computeIfAbsent(term.getKey(), this::onCircle), count);
      }
    }
    Expression phase = new Substitution(zeros).apply(angle);
    return result.then(new Rotation(Operator.COS.of(phase), Operator.SIN.of(phase)), 1);
  }

  private Rotation onCircle(Symbol angle) {
    Symbol cos = standIn(Operator.COS.of(angle), unknown -> List.of());
    Symbol sin =
        standIn(
            Operator.SIN.of(angle),
            unknown -> List.of(cos.power(2).plus(unknown.power(2)).minus(Constant.ONE)));
    return new Rotation(cos, sin);
  }
}
