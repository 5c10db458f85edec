package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Clause;
import dev.rankdrop.format.ModelicaClass.Component;
import dev.rankdrop.format.ModelicaClass.Construct;
import dev.rankdrop.format.ModelicaClass.Equality;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.ErrorLog;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Model;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a model from one class of a flat Modelica or Base Modelica file. */
final class ModelicaReader {

  /** A description of one word, such as {@code "rod"}, becomes its equation's label. */
  private static final Pattern LABEL = Pattern.compile("\\S+");

  /** Without these options, the output keeps its records and functions. */
  static final String FLATTENING =
      "omc --baseModelica --baseModelicaFormat=withoutRecords"
          + " --baseModelicaOptions=scalarize,inlineFunctions -i=NAME FILE.mo Modelica";

  private final ModelicaClass model;
  private final Overrides overrides;
  private final Algebra algebra;
  private final ModelDraft draft;
  private final Map<String, Setting> unusedSettings = new LinkedHashMap<>();
  private final ModelicaComponents components;
  private final ModelicaScope scope;
  private final ErrorLog errors = new ErrorLog();

  private ModelicaReader(ModelicaClass model, Sources sources, Overrides overrides) {
    this.model = model;
    this.overrides = overrides;
    this.algebra = new Algebra(sources);
    this.draft = new ModelDraft(algebra);
    for (Setting setting : Setting.parse("--set", overrides.sets(), sources, Language.MODELICA)) {
      unusedSettings.put(setting.target(), setting);
    }
    String time = model.ownAnnotation("time") instanceof Syntax.Text name ? name.value() : "time";
    this.components =
        new ModelicaComponents(algebra, model, Symbol.named(time), draft, unusedSettings);
    this.scope = components.scope();
  }

  static Model read(SourceText source, Overrides overrides) {
    ModelicaClass file = ModelicaParser.parse(source);
    requireSound(file);
    ModelicaClass model = ModelChoice.of(file, overrides.model(), source);
    model.withEnclosing().forEach(ModelicaReader::requireSound);
    Sources sources = new Sources(source);
    requireFlat(model, sources);
    ModelicaReader reader = new ModelicaReader(model, sources, overrides);
    try {
      return reader.build();
    } catch (InputException fault) {
      throw new InputException(
          Stream.concat(Stream.of(fault), reader.components.missingValues().stream())
              .flatMap(each -> each.diagnostics().stream())
              .toList());
    }
  }

  /** The message for a construct that flattening removes. */
  static String notFlat(String construct) {
    return construct
        + " is not flat Modelica; flatten the model first, for example with OpenModelica: "
        + FLATTENING;
  }

  /** The message for a construct that a flat model may still have. */
  static String notContinuous(String construct) {
    return construct
        + " is not supported; a flat model of equations is needed: write this part as equations,"
        + " with if-expressions for what switches";
  }

  private static void requireSound(ModelicaClass parsed) {
    ErrorLog errors = new ErrorLog();
    parsed.syntaxErrors.forEach(errors::add);
    errors.throwIfAny();
  }

  /** Reports each kind of construct where it first stands, and each component of another class. */
  private static void requireFlat(ModelicaClass model, Sources sources) {
    ErrorLog errors = new ErrorLog();
    if (model.base != null) {
      errors.add(sources.error(model.at, notFlat("a class hierarchy (a model defined by '=')")));
    }
    Set<String> reported = new HashSet<>();
    for (Construct construct : model.unsupported) {
      String text = construct.description();
      if (reported.add(text)) {
        boolean flattens = Stream.of("'connect", "'extends", "'outer").anyMatch(text::startsWith);
        errors.add(sources.error(construct.at(), flattens ? notFlat(text) : notContinuous(text)));
      }
    }
    for (Component component : model.components.values()) {
      try {
        ModelicaType.of(component, sources);
      } catch (InputException fault) {
        if (reported.add(component.type().name())) {
          errors.add(fault);
        }
      }
    }
    errors.throwIfAny();
  }

  private Model build() {
    components.requireRoomForAll();
    model.guessEquations.forEach(guess -> attempt(() -> setStart(guess)));
    model.initialEquations.stream()
        .filter(ModelicaReader::isGuess)
        .forEach(guess -> attempt(() -> setStart((Equality) guess)));
    model.components.values().forEach(component -> attempt(() -> components.declare(component)));
    addRows(model.equations, row -> draft.addEquation(labelOf(row), row.left(), row.right()));
    scope.start.enterInitialEquations();
    addRows(model.initialEquations, row -> draft.addInitial(row.at(), row.left(), row.right()));
    attempt(this::readSpan);
    attempt(this::readGuessesOfDerivatives);
    errors.throwIfAny();
    for (Setting unused : unusedSettings.values()) {
      errors.add(unused.unknown(algebra.sources().file(), "parameter", draft.parameterNames()));
    }
    errors.throwIfAny();
    draft.overrideStart(overrides, scope, Language.MODELICA);
    return draft.finish(model.name, scope.time(), scope.start.rules(draft));
  }

  private void addRows(List<Clause> clauses, Consumer<ClauseUnroller.Row> sink) {
    ClauseUnroller unroller = new ClauseUnroller(scope, components::isDefinition);
    for (Clause clause : clauses) {
      if (!isGuess(clause)) {
        attempt(() -> unroller.rows(List.of(clause)).forEach(sink));
      }
    }
  }

  private String labelOf(ClauseUnroller.Row row) {
    boolean usable =
        LABEL.matcher(row.description()).matches() && !draft.hasLabel(row.description());
    return usable ? row.description() : ModelDraft.UNLABELLED;
  }

  private static boolean isGuess(Clause clause) {
    return clause instanceof Equality equality
        && equality.left() instanceof Syntax.Call call
        && call.function().equals("guess")
        && call.arguments().size() == 1;
  }

  private void setStart(Equality guess) {
    int at = guess.left().at();
    if (!isGuess(guess)) {
      throw algebra.error(at, "a parameter equation has the form guess(x) = value");
    }
    Tensor variables = scope.evaluate(((Syntax.Call) guess.left()).arguments().get(0));
    Tensor values = scope.zip(at, variables, scope.evaluate(guess.right()), (x, value) -> value);
    for (int i = 0; i < variables.size() && i < values.size(); i++) {
      scope.start.values().put(variables.get(i), values.get(i));
    }
  }

  /** Without a stop time the span is one unit long. */
  private void readSpan() {
    Syntax to = model.spanEnd("StopTime");
    Expression start = scope.startTime();
    Expression stop = to == null ? start.plus(Constant.ONE) : scope.scalar(to);
    draft.setSpan(to == null ? model.at : to.at(), start, stop);
  }

  private void readGuessesOfDerivatives() {
    Syntax pairs = model.ownAnnotation("guesses");
    if (pairs != null) {
      Tensor table = scope.evaluate(pairs);
      for (int i = 0; i + 1 < table.size(); i += 2) {
        draft.addGuess(pairs.at(), table.get(i), table.get(i + 1));
      }
    }
  }

  /** Runs one step, and goes on after a fault so that others are found too. */
  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException fault) {
      errors.add(fault);
      if (algebra.isExhausted()) {
        errors.throwIfAny();
      }
    }
  }
}
