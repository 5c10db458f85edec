package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.RationalForm;
import dev.rankdrop.structure.exact.PreciseMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * All real zeros of a function of one variable between two ends, each to the last digit, however
 * close, small or multiple they are.
 *
 * <p>The range is halved until interval arithmetic shows that some derivative has no zero on a
 * piece. By Rolle's theorem, the zeros of each derivative then separate those of the one before.
 */
final class Zeros {
  /** The highest multiplicity of a zero of a function that is no polynomial. */
  private static final int HIGHEST_ORDER = 4;

  private static final int MOST_PIECES = 20_000;

  /** What is nearer to zero than this counts as zero; the ends should be of about unit size. */
  private static final double SHORTEST = 1e-28;

  /** Enough to see a zero of the highest order across the shortest piece. */
  private static final int DIGITS = 120;

  /** A zero is this many units in the last place from the number that stands for it, at most. */
  private static final int LAST_PLACES = 4;

  private final Symbol variable;
  private final List<Expression> derivatives = new ArrayList<>();
  private final PreciseMath precise = new PreciseMath(DIGITS);
  private final SortedSet<Double> found = new TreeSet<>();
  private int pieces;

  private Zeros(Expression function, Symbol variable) {
    this.variable = variable;
    Optional<Polynomial> polynomial =
        RationalForm.of(function).map(RationalForm::numerator).filter(this::isPolynomial);
    derivatives.add(polynomial.map(RationalForm::expression).orElse(function));
    Derivation derivation = Derivation.withRespectTo(variable);
    for (int k = 0; k < polynomial.map(Polynomial::degree).orElse(HIGHEST_ORDER); k++) {
      Expression next = derivation.apply(derivatives.get(k));
      derivatives.add(polynomial.isPresent() ? RationalForm.simplify(next) : next);
    }
  }

  /** The zeros, ascending; nothing if they are too many, or cannot be told apart. */
  static Optional<List<Double>> of(Expression function, Symbol variable, double from, double to) {
    Zeros zeros = new Zeros(function, variable);
    try {
      return zeros.search(from, to) ? Optional.of(List.copyOf(zeros.found)) : Optional.empty();
    } catch (ArithmeticException beyondPreciseArithmetic) {
      return Optional.empty();
    }
  }

  private boolean isPolynomial(Polynomial polynomial) {
    return polynomial.atoms().stream()
        .allMatch(atom -> atom.equals(variable) || Graph.symbols(atom).isEmpty());
  }

  private boolean search(double from, double to) {
    if (from < 0 && to > 0) {
      return search(from, 0) && search(0, to);
    }
    Enclosure values = Enclosure.of(derivatives.get(0), from, to);
    if (values.excludesZero()) {
      return true;
    }
    for (int order = 1; order < derivatives.size() && values.continuous(); order++) {
      Enclosure slopes = Enclosure.of(derivatives.get(order), from, to);
      if (!slopes.continuous()) {
        break;
      }
      if (slopes.excludesZero()) {
        descend(order, from, to).forEach(this::add);
        return true;
      }
    }
    double middle = middle(from, to);
    if (from == 0 || to == 0) {
      middle = to - from < SHORTEST ? 0 : (from + to) / 16;
    }
    if (middle != from && middle != to) {
      return ++pieces < MOST_PIECES && search(from, middle) && search(middle, to);
    }
    // Without a derivative this is a pole, or else the edge of the domain of a root.
    if (values.isBounded()) {
      add(middle);
    }
    return true;
  }

  private void add(double zero) {
    found.add(Math.abs(zero) < SHORTEST ? 0 : zero);
  }

  /** The zeros on a piece where the derivative of some order has none. */
  private List<Double> descend(int order, double from, double to) {
    List<Double> zeros = List.of();
    for (int k = order - 1; k >= 0; k--) {
      Expression function = derivatives.get(k);
      List<Double> ends = new ArrayList<>(zeros);
      ends.add(to);
      zeros = new ArrayList<>();
      double left = from;
      int before = roundedSign(function, from);
      if (before == 0) {
        zeros.add(from);
      }
      for (double right : ends) {
        int after = roundedSign(function, right);
        if (after == 0 && right > left) {
          zeros.add(right);
        } else if (before * after < 0) {
          zeros.add(bisect(function, left, right, before));
        }
        left = right;
        before = after;
      }
    }
    return zeros;
  }

  private double bisect(Expression function, double from, double to, int signAtFrom) {
    for (double middle = middle(from, to); middle != from && middle != to; ) {
      Enclosure value = Enclosure.of(function, middle, middle);
      int sign =
          value.excludesZero() ? (value.low() > 0 ? 1 : -1) : valueAt(function, middle).signum();
      if (sign == 0) {
        return middle;
      } else if (sign == signAtFrom) {
        from = middle;
      } else {
        to = middle;
      }
      middle = middle(from, to);
    }
    return valueAt(function, from).abs().compareTo(valueAt(function, to).abs()) < 0 ? from : to;
  }

  /** The sign at a place, or zero if the rounding of that place could account for the value. */
  private int roundedSign(Expression function, double place) {
    double step = LAST_PLACES * Math.ulp(place);
    Enclosure near = Enclosure.of(function, place - step, place + step);
    if (near.excludesZero()) {
      return near.low() > 0 ? 1 : -1;
    }
    BigDecimal value = valueAt(function, place);
    if (place == 0 || !near.continuous()) {
      return value.signum();
    }
    BigDecimal change = valueAt(function, place + step).subtract(value);
    return value.abs().compareTo(change.abs()) <= 0 ? 0 : value.signum();
  }

  private BigDecimal valueAt(Expression function, double place) {
    BigDecimal exact = new BigDecimal(place, precise.context());
    return precise.valueOf(function, new HashMap<>(Map.of(variable, exact)));
  }

  /** Halves the count of the doubles between two of one sign, so 64 steps reach any magnitude. */
  private static double middle(double from, double to) {
    long bits =
        (Double.doubleToLongBits(Math.abs(from)) + Double.doubleToLongBits(Math.abs(to))) >>> 1;
    return Math.copySign(Double.longBitsToDouble(bits), from + to);
  }
}
