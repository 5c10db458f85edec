package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes one model as flat Modelica. What Modelica cannot say, such as the name of the time or a
 * guess for a derivative, goes into a vendor annotation that other tools skip.
 */
final class ModelicaWriter {
  private static final String INLINE = " annotation(" + ModelicaModifiers.OWN + "(inline = true))";

  private final Model model;
  private final SharedTerms terms;

  /** The values not yet written; those of plain variables go into their declarations. */
  private final Map<Symbol, Expression> inits = new LinkedHashMap<>();

  private final Map<Symbol, Expression> guesses = new LinkedHashMap<>();

  ModelicaWriter(Model model) {
    this.model = model;
    this.terms =
        new SharedTerms(
            model, new Notation(Language.MODELICA, this::spell, "Modelica.Constants.pi"));
    model.inits().forEach(init -> inits.put(init.symbol(), init.value()));
    model.guesses().forEach(guess -> guesses.put(guess.symbol(), guess.value()));
  }

  String write() {
    // The named terms stand before the equations, but are known only once all else is written.
    List<String> declarations = declarations();
    List<String> equations = equations();
    List<String> initialEquations = initialEquations();
    String annotation = annotation();
    String name = Names.spell(model.name().isEmpty() ? "Model" : model.name(), Language.MODELICA);
    return ("model " + name + "\n" + statements(declarations))
        + section("protected", namedTerms())
        + section("initial equation", initialEquations)
        + section("equation", equations)
        + (statements(List.of(annotation)) + "end " + name + ";\n");
  }

  private List<String> declarations() {
    List<String> declarations = new ArrayList<>();
    for (Assignment parameter : model.parameters()) {
      declarations.add("parameter Real " + assignment(parameter.symbol(), parameter.value()));
    }
    for (Symbol variable : model.variables()) {
      boolean fixed = !guesses.containsKey(variable);
      Expression start = (fixed ? inits : guesses).remove(variable);
      String attributes =
          start == null ? "" : "(start = " + terms.text(start) + (fixed ? ", fixed = true)" : ")");
      declarations.add("Real " + spell(variable) + attributes);
    }
    return declarations;
  }

  private List<String> namedTerms() {
    return terms.takeNewTerms().stream()
        .map(
            term ->
                (term.varies() ? "Real " : "parameter Real ")
                    + term.name()
                    + " = "
                    + term.text()
                    + INLINE)
        .toList();
  }

  private List<String> equations() {
    List<String> equations = new ArrayList<>();
    for (int i = 0; i < model.equations().size(); i++) {
      Equation equation = model.equations().get(i);
      String label =
          ModelWriter.hasOwnLabel(model, i) ? " " + Names.quote(equation.label(), '"') : "";
      equations.add(terms.text(equation) + label);
    }
    return equations;
  }

  private List<String> initialEquations() {
    List<String> equations = new ArrayList<>();
    inits.forEach((symbol, value) -> equations.add(assignment(symbol, value)));
    model.initialEquations().forEach(equation -> equations.add(terms.text(equation)));
    return equations;
  }

  private String annotation() {
    StringJoiner own =
        new StringJoiner(", ", ", " + ModelicaModifiers.OWN + "(", ")").setEmptyValue("");
    if (!model.time().name().equals("time")) {
      own.add("time = " + Names.quote(model.time().name(), '"'));
    }
    String span =
        spanEnd("StartTime", model.start(), model.startTime(), own)
            + ", "
            + spanEnd("StopTime", model.stop(), model.stopTime(), own);
    if (!guesses.isEmpty()) {
      StringJoiner pairs = new StringJoiner(", ", "guesses = {", "}");
      guesses.forEach(
          (symbol, value) -> pairs.add("{" + spell(symbol) + ", " + terms.text(value) + "}"));
      own.add(pairs.toString());
    }
    return "annotation(" + ModelicaModifiers.EXPERIMENT + "(" + span + ")" + own + ")";
  }

  /** An experiment takes only numbers, so an end that is more goes into the own annotation too. */
  private String spanEnd(String name, Expression exact, double rounded, StringJoiner own) {
    Constant number = Constant.ofDouble(rounded);
    if (!number.equals(exact)) {
      own.add(name + " = " + terms.text(exact));
    }
    return name + " = " + terms.text(number);
  }

  private String assignment(Symbol symbol, Expression value) {
    return spell(symbol) + " = " + terms.text(value);
  }

  private String spell(Symbol symbol) {
    String name =
        symbol.equals(model.time()) ? "time" : Names.spell(symbol.name(), Language.MODELICA);
    return "der(".repeat(symbol.order()) + name + ")".repeat(symbol.order());
  }

  private static String section(String heading, List<String> statements) {
    return statements.isEmpty() ? "" : heading + "\n" + statements(statements);
  }

  private static String statements(List<String> statements) {
    return statements.stream().map(line -> "  " + line + ";\n").collect(Collectors.joining());
  }
}
