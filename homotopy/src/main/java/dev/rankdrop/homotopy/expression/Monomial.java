package dev.rankdrop.homotopy.expression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product of powers of atoms, which are symbols or any other subexpressions left unexpanded. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(new Expression[0], new int[0]);

  private static final Comparator<Expression> ATOM_ORDER =
      Comparator.<Expression>comparingLong(atom -> atom.highFingerprint)
          .thenComparingLong(atom -> atom.lowFingerprint);

  private final Expression[] atoms;
  private final int[] exponents;

  private Monomial(Expression[] atoms, int[] exponents) {
    this.atoms = atoms;
    this.exponents = exponents;
  }

  /** One atom to a power that is not negative. */
  public static Monomial of(Expression atom, int exponent) {
    return exponent == 0 ? ONE : new Monomial(new Expression[] {atom}, new int[] {exponent});
  }

  /** The atoms that have a positive exponent. */
  public List<Expression> atoms() {
    return List.of(atoms);
  }

  public int exponentOf(Expression atom) {
    int at = Arrays.binarySearch(atoms, atom, ATOM_ORDER);
    return at < 0 ? 0 : exponents[at];
  }

  public int degree() {
    int degree = 0;
    for (int exponent : exponents) {
      degree = Math.addExact(degree, exponent);
    }
    return degree;
  }

  public Monomial times(Monomial other) {
    return merge(other, 1);
  }

  public boolean divides(Monomial other) {
    for (int i = 0; i < atoms.length; i++) {
      if (exponents[i] > other.exponentOf(atoms[i])) {
        return false;
      }
    }
    return true;
  }

  /** The quotient by a monomial that {@link #divides} this one. */
  public Monomial dividedBy(Monomial divisor) {
    return merge(divisor, -1);
  }

  private Monomial merge(Monomial other, int sign) {
    Expression[] merged = new Expression[atoms.length + other.atoms.length];
    int[] sums = new int[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < atoms.length || j < other.atoms.length; ) {
      int side = nextSide(i, other, j);
      merged[count] = side <= 0 ? atoms[i] : other.atoms[j];
      int mine = side <= 0 ? exponents[i++] : 0;
      sums[count] = Math.addExact(mine, side >= 0 ? sign * other.exponents[j++] : 0);
      count += sums[count] == 0 ? 0 : 1;
    }
    return new Monomial(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  /** Negative if this monomial's next atom comes first, positive if the other's does. */
  private int nextSide(int i, Monomial other, int j) {
    if (i == atoms.length || j == other.atoms.length) {
      return i == atoms.length ? 1 : -1;
    }
    return ATOM_ORDER.compare(atoms[i], other.atoms[j]);
  }

  /** A lexicographic order, which multiplication preserves. */
  @Override
  public int compareTo(Monomial other) {
    for (int i = 0; i < atoms.length || i < other.atoms.length; i++) {
      int side = nextSide(i, other, i);
      if (side != 0 || exponents[i] != other.exponents[i]) {
        return side != 0 ? -side : Integer.compare(exponents[i], other.exponents[i]);
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(atoms) + Arrays.hashCode(exponents);
  }
}
