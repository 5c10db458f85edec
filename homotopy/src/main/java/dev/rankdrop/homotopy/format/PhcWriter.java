package dev.rankdrop.homotopy.format;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.expression.Terms;
import dev.rankdrop.homotopy.solve.Solution;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a system and its solutions as one file, in the form in which PHCpack leaves them. */
public final class PhcWriter {
  /** The most operations on terms that multiplying out one equation may take. */
  private static final long EXPANSION_BUDGET = 2_000_000;

  /** PHCpack takes e and i for parts of numbers, and knows only ASCII. */
  private static final String SAFE_NAME = "(?![eEiI])[A-Za-z][A-Za-z0-9_]{0,39}";

  private final Map<Expression, String> names = new LinkedHashMap<>();
  private final List<String> equations = new ArrayList<>();

  /**
   * Multiplies the system out. An unknown whose name PHCpack would misread is called {@code x_} and
   * its position, counted from 1.
   *
   * @throws InputException if an equation has too many terms
   */
  public PhcWriter(PolynomialSystem system) {
    Set<String> taken =
        system.unknowns().stream().map(Symbol::toString).collect(Collectors.toSet());
    for (Symbol unknown : system.unknowns()) {
      String substitute = "x_" + (names.size() + 1);
      while (taken.contains(substitute)) {
        substitute += "_";
      }
      names.put(unknown, unknown.toString().matches(SAFE_NAME) ? unknown.toString() : substitute);
    }
    Set<Symbol> unknowns = Set.copyOf(system.unknowns());
    for (Expression equation : system.equations()) {
      equations.add(
          polynomial(
              Terms.of(equation, unknowns, EXPANSION_BUDGET)
                  .orElseThrow(() -> new InputException("an equation is too long to write out"))));
    }
  }

  /** Writes the equations, then the list of solutions. */
  public void write(PrintWriter out, List<Solution> solutions) {
    out.print(equations.size() + (equations.size() == names.size() ? "" : " " + names.size()));
    out.print("\n" + String.join("", equations));
    names.forEach(
        (unknown, name) -> {
          if (!name.equals(unknown.toString())) {
            out.print("\n" + name + " stands for " + unknown + "\n");
          }
        });
    out.print("\nTHE SOLUTIONS :\n" + solutions.size() + " " + names.size() + "\n");
    out.print("=".repeat(75) + "\n");
    for (int k = 0; k < solutions.size(); k++) {
      out.print("solution " + (k + 1) + " :\n");
      write(out, solutions.get(k));
    }
  }

  private void write(PrintWriter out, Solution solution) {
    out.print("t : " + number(1) + "  " + number(0) + "\n");
    out.print("m : " + solution.multiplicity() + "\nthe solution for t :\n");
    ComplexVector point = solution.point();
    int j = 0;
    for (String name : names.values()) {
      out.print(" " + name + " : " + number(point.re(j)) + "  " + number(point.im(j)) + "\n");
      j++;
    }
    out.printf(
        Locale.ROOT,
        "== err : % .3E = rco : % .3E = res : % .3E ==\n",
        Math.min(solution.accuracy(), 1),
        1 / solution.condition(),
        solution.residual());
  }

  private String polynomial(Map<Monomial, Expression> terms) {
    if (terms.isEmpty()) {
      return " 0;\n";
    }
    ComplexVector values =
        ComplexEvaluator.of(List.copyOf(terms.values()), List.of()).values(ComplexVector.EMPTY);
    List<String> lines = new ArrayList<>();
    for (Monomial monomial : terms.keySet()) {
      int k = lines.size();
      lines.add(coefficient(values.re(k), values.im(k)) + powers(monomial));
    }
    return String.join("\n", lines) + ";\n";
  }

  private static String coefficient(double re, double im) {
    return im == 0 ? signed(re) : " + (" + number(re).strip() + signed(im) + "*i)";
  }

  private static String signed(double value) {
    return (value < 0 ? " -" : " +") + number(Math.abs(value));
  }

  private String powers(Monomial monomial) {
    return monomial.atoms().stream()
        .map(x -> names.get(x) + (monomial.exponentOf(x) > 1 ? "^" + monomial.exponentOf(x) : ""))
        .sorted()
        .map(power -> "*" + power)
        .collect(Collectors.joining());
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "% .16E", value);
  }
}
