package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes one model in the {@code .dae} format. */
final class DaeWriter {
  /** A list of declarations goes on to a new statement past this width. */
  private static final int LINE_WIDTH = 100;

  /** A higher derivative is written with {@code der}, since primes become hard to count. */
  private static final int MAX_PRIMES = 4;

  private final Model model;
  private final SharedTerms terms;
  private final StringBuilder text = new StringBuilder();

  /** The keyword of the last line, while more items may join it. */
  private String openKeyword = "";

  private int lineStart;

  DaeWriter(Model model) {
    this.model = model;
    Set<String> names = SharedTerms.namesIn(model);
    String pi =
        Stream.of("pi", "π", "PI").filter(name -> !names.contains(name)).findFirst().orElse("Pi");
    this.terms = new SharedTerms(model, new Notation(Language.DAE, DaeWriter::spell, pi));
  }

  String write() {
    // The time comes first, unless its span needs the parameters.
    boolean plainSpan = Graph.symbols(List.of(model.start(), model.stop())).isEmpty();
    if (plainSpan) {
      writeTime();
    }
    writeAssignments("param", model.parameters());
    if (!plainSpan) {
      writeTime();
    }
    model.variables().forEach(variable -> item("var", spell(variable)));
    line("");
    for (int i = 0; i < model.equations().size(); i++) {
      Equation equation = model.equations().get(i);
      String label =
          ModelWriter.hasOwnLabel(model, i)
              ? Names.spell(equation.label(), Language.DAE) + ": "
              : "";
      line(label + terms.text(equation));
    }
    line("");
    writeAssignments("init", model.inits());
    model.initialEquations().forEach(equation -> line("init " + terms.text(equation)));
    writeAssignments("guess", model.guesses());
    return text.toString().strip() + "\n";
  }

  private void writeTime() {
    line(
        "time "
            + spell(model.time())
            + " = "
            + terms.text(model.start())
            + " .. "
            + terms.text(model.stop()));
  }

  private void writeAssignments(String keyword, List<Assignment> assignments) {
    for (Assignment assignment : assignments) {
      item(keyword, spell(assignment.symbol()) + " = " + terms.text(assignment.value()));
    }
  }

  private void item(String keyword, String item) {
    declareTerms();
    if (keyword.equals(openKeyword) && text.length() - lineStart + item.length() < LINE_WIDTH - 1) {
      text.append(", ").append(item);
    } else {
      startLine(keyword + " " + item);
      openKeyword = keyword;
    }
  }

  private void line(String statement) {
    declareTerms();
    startLine(statement);
  }

  private void declareTerms() {
    terms.takeNewTerms().forEach(term -> startLine("let " + term.name() + " = " + term.text()));
  }

  private void startLine(String statement) {
    lineStart = text.append('\n').length();
    text.append(statement);
    openKeyword = "";
  }

  private static String spell(Symbol symbol) {
    String name = Names.spell(symbol.name(), Language.DAE);
    return symbol.order() > MAX_PRIMES
        ? "der(" + name + ", " + symbol.order() + ")"
        : name + "'".repeat(symbol.order());
  }
}
