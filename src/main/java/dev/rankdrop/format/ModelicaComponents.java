package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Clause;
import dev.rankdrop.format.ModelicaClass.Component;
import dev.rankdrop.format.ModelicaClass.Role;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each component of a Modelica model its value: symbols for variables and parameters, and the
 * expression itself for what is only a name. A component is evaluated when it is first needed, so
 * declarations may come in any order.
 */
final class ModelicaComponents {
  /** Less than what a scalar's symbol, name and equation take together. */
  private static final int BYTES_PER_SCALAR = 300;

  /** A message names at most this many parameters. */
  private static final int MAX_NAMED = 20;

  private final Algebra algebra;
  private final ModelicaClass model;
  private final ModelDraft draft;
  private final ModelicaScope scope;
  private final Map<String, Setting> unusedSettings;
  private final Definitions discreteValues;
  private final ElementDefinitions discreteElements;
  private final Definitions initialValues;

  private final IdentityHashMap<Component, Supplier<Tensor>> outcomes = new IdentityHashMap<>();
  private final List<Component> takenAsZero = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<Symbol> symbols = new HashSet<>();

  /** Parameters that the initial equations determine: variables with a derivative of zero. */
  private final Set<Expression> unknownConstants = new HashSet<>();

  private final Set<Clause> definitions = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Takes each setting out of the map as it is used. */
  ModelicaComponents(
      Algebra algebra,
      ModelicaClass model,
      Symbol time,
      ModelDraft draft,
      Map<String, Setting> settings) {
    this.algebra = algebra;
    this.model = model;
    this.draft = draft;
    this.unusedSettings = settings;
    this.scope = new ModelicaScope(algebra, model, time, this::valueOf);
    Set<String> discrete = unbound(this::isDiscreteVariable);
    this.discreteValues = new Definitions(model.equations, discrete);
    this.discreteElements =
        new ElementDefinitions(
            model.equations,
            discrete.stream()
                .filter(name -> discreteValues.valueOf(name) == null)
                .collect(Collectors.toSet()));
    this.initialValues =
        new Definitions(
            model.initialEquations, unbound(c -> c.role() == Role.PARAMETER && fixedOf(c) != null));
    symbols.add(time);
  }

  ModelicaScope scope() {
    return scope;
  }

  /** Whether a clause was used as the value of a component, and so is no equation. */
  boolean isDefinition(Clause clause) {
    return definitions.contains(clause) || discreteElements.contains(clause);
  }

  /** The likely cause of a fault in a model that leaves its parameters to whoever uses it. */
  Optional<InputException> missingValues() {
    String names =
        takenAsZero.stream()
            .map(Component::name)
            .limit(MAX_NAMED)
            .collect(Collectors.joining(", "));
    String message =
        "parameters without a value were taken as 0; give them with --set: "
            + names
            + (takenAsZero.size() > MAX_NAMED ? ", ..." : "");
    return takenAsZero.stream().findFirst().map(first -> algebra.error(first.at(), message));
  }

  /** Refuses a model with too many scalars before any is made. */
  void requireRoomForAll() {
    double scalars = 0;
    for (Component component : model.components.values()) {
      ModelicaType type = typeOf(component);
      if (!type.hasOpenSize() && exists(component)) {
        scalars += Tensor.count(shape(type, null));
        requireRoom(component, scalars);
      }
    }
  }

  private void requireRoom(Component component, double scalars) {
    if (scalars > Limits.SCALARS) {
      throw algebra.error(
          component.at(), "the model has more scalars than the limit of " + Limits.SCALARS);
    }
    if (scalars * BYTES_PER_SCALAR > Runtime.getRuntime().maxMemory()) {
      throw algebra.error(component.at(), ModelReader.OUT_OF_MEMORY);
    }
  }

  /** Puts a component into the model: a parameter, or variables with their binding and start. */
  void declare(Component component) {
    ModelicaType type = typeOf(component);
    if (type.kind() == ModelicaType.Kind.STRING || !exists(component)) {
      return;
    }
    Tensor value = valueOf(component);
    if (!variables.contains(component.name())) {
      return;
    }
    Syntax binding = component.binding();
    Tensor bound = binding == null ? null : fitted(binding, value.shape());
    for (int i = 0; i < value.size(); i++) {
      Symbol variable = (Symbol) value.get(i);
      draft.addVariable(variable);
      if (unknownConstants.contains(variable)) {
        draft.addEquation(ModelDraft.UNLABELLED, variable.withOrder(1), Constant.ZERO);
      } else if (bound != null) {
        draft.addEquation(ModelDraft.UNLABELLED, variable, bound.get(i));
      }
    }
    addStart(component.at(), type, value);
  }

  private void addStart(int at, ModelicaType type, Tensor value) {
    Syntax start = type.attributes().get("start");
    Syntax fixed = type.attributes().get("fixed");
    Tensor starts = start == null ? null : fitted(start, value.shape());
    Tensor fixes = fixed == null ? Tensor.of(Constant.ZERO) : fitted(fixed, value.shape());
    for (int i = 0; i < value.size(); i++) {
      Expression variable = value.get(i);
      if (starts != null) {
        scope.start.values().putIfAbsent(variable, starts.get(i));
      }
      Expression given = scope.start.valueOf(variable);
      if (algebra.settle(at, fixes.broadcast(i), "'fixed'").signum() != 0) {
        draft.addInitial(at, variable, given);
      } else if (scope.start.values().containsKey(variable)
          && algebra.value(at, given).isPresent()) {
        draft.addGuess(at, variable, given);
      }
    }
  }

  /** Remembers a failure too, so that each use repeats the one error. */
  private Tensor valueOf(Component component) {
    Supplier<Tensor> known = outcomes.get(component);
    if (known != null) {
      return known.get();
    }
    outcomes.put(
        component,
        () -> {
          throw algebra.error(
              component.at(), "the value of '" + component.name() + "' depends on itself");
        });
    try {
      return remember(component, scope.within(component.owner(), () -> evaluate(component)));
    } catch (InputException fault) {
      outcomes.put(
          component,
          () -> {
            throw fault;
          });
      throw fault;
    }
  }

  private Tensor remember(Component component, Tensor value) {
    outcomes.put(component, () -> value);
    return value;
  }

  private Tensor evaluate(Component component) {
    ModelicaType type = typeOf(component);
    if (!exists(component)) {
      throw algebra.error(
          component.at(), "'" + component.name() + "' is used, but its condition is false");
    }
    Syntax binding = component.binding();
    Role role = component.role();
    if (!component.owner().equals(model) || component.inlined() || role == Role.CONSTANT) {
      return shaped(component, type, given(component, type));
    }
    if (role == Role.PARAMETER && binding == null && isUnfixed(component)) {
      return unfixedParameter(component, type);
    }
    boolean input = role == Role.INPUT || type.kind() == ModelicaType.Kind.REAL_INPUT;
    if (role == Role.PARAMETER || (input && binding == null)) {
      return parameter(component, type);
    }
    if (isDiscreteVariable(component)) {
      return binding != null ? shaped(component, type, binding) : discreteValue(component, type);
    }
    variables.add(component.name());
    return newSymbols(
        component,
        shape(type, type.hasOpenSize() && binding != null ? scope.evaluate(binding) : null));
  }

  private Tensor discreteValue(Component component, ModelicaType type) {
    Syntax value = discreteValues.valueOf(component.name());
    if (value == null) {
      return discreteByElement(component, type);
    }
    definitions.add(discreteValues.equationOf(component.name()));
    return shaped(component, type, value);
  }

  /** Symbols stand for the elements while the equations that define them are unrolled. */
  private Tensor discreteByElement(Component component, ModelicaType type) {
    Tensor elements = remember(component, newSymbols(component, shape(type, null)));
    List<ClauseUnroller.Row> rows =
        new ClauseUnroller(scope, clause -> false).rows(discreteElements.of(component.name()));
    Map<Expression, Expression> values = new HashMap<>();
    rows.forEach(row -> values.put(row.left(), row.right()));
    Set<Symbol> used = Graph.symbols(values.values());
    if (rows.size() > elements.size()
        || Arrays.stream(elements.elements()).anyMatch(used::contains)) {
      throw lacksDefinition(component, component.name());
    }
    return elements.map(
        element ->
            Optional.ofNullable(values.get(element))
                .orElseThrow(() -> lacksDefinition(component, element.toString())));
  }

  private InputException lacksDefinition(Component component, String name) {
    String construct =
        "the discrete variable '%s', which no single equation %s = ... gives outright,";
    return algebra.error(
        component.at(), ModelicaReader.notContinuous(construct.formatted(name, name)));
  }

  private Tensor parameter(Component component, ModelicaType type) {
    Setting setting = takeSetting(component, component.name());
    Syntax source = setting != null ? setting.value() : given(component, type);
    Tensor value = shaped(component, type, source);
    return type.kind() == ModelicaType.Kind.STRING ? value : named(component, source.at(), value);
  }

  /** The binding; without one, the start value or zero, as Modelica tools take it. */
  private Syntax given(Component component, ModelicaType type) {
    if (component.binding() != null) {
      return component.binding();
    }
    Syntax start = type.attributes().get("start");
    if (start == null && component.role() == Role.PARAMETER) {
      takenAsZero.add(component);
    }
    draft.note(
        "'%s' has no value and is held at %s; give one with --set"
            .formatted(component.name(), start == null ? "0" : "its start value"));
    return start != null ? start : new Syntax.Numeral(component.at(), Constant.ZERO);
  }

  /** Makes a parameter of each element, except where an input or an unknown constant varies it. */
  private Tensor named(Component component, int at, Tensor value) {
    Tensor names = newSymbols(component, value.shape());
    return Tensor.generate(
        value.shape(),
        i -> {
          Symbol symbol = (Symbol) names.get(i);
          Setting setting = takeSetting(component, symbol.name());
          Expression element = setting == null ? value.get(i) : scope.scalar(setting.value());
          if (algebra.value(at, element).isEmpty() && mayVary(component, element)) {
            return element;
          }
          draft.addParameter(setting == null ? at : setting.value().at(), symbol, element);
          return symbol;
        });
  }

  private boolean mayVary(Component component, Expression value) {
    return component.role() != Role.PARAMETER
        || unknownConstants.containsAll(Graph.symbols(algebra.known().bound(value)));
  }

  private @Nullable Setting takeSetting(Component component, String name) {
    Setting setting = unusedSettings.remove(name);
    if (setting != null && component.isFinal()) {
      throw algebra.error(component.at(), "--set: '" + name + "' is final, and cannot be set");
    }
    return setting;
  }

  /** A plain parameter if an initial equation gives it outright; else an unknown of the start. */
  private Tensor unfixedParameter(Component component, ModelicaType type) {
    Tensor unknowns = remember(component, newSymbols(component, shape(type, null)));
    List<Expression> elements = List.of(unknowns.elements());
    unknownConstants.addAll(elements);
    Syntax definition = initialValues.valueOf(component.name());
    Tensor value = definition == null ? unknowns : fitted(definition, unknowns.shape());
    if (definition == null
        || Arrays.stream(value.elements())
            .anyMatch(e -> algebra.value(component.at(), e).isEmpty())) {
      variables.add(component.name());
      return unknowns;
    }
    definitions.add(initialValues.equationOf(component.name()));
    for (Expression element : elements) {
      unknownConstants.remove(element);
      symbols.remove(element);
    }
    return named(component, definition.at(), value);
  }

  private Tensor newSymbols(Component component, int[] shape) {
    requireRoom(component, symbols.size() + Tensor.count(shape));
    return Tensor.generate(
        shape,
        i -> {
          Symbol symbol = Symbol.named(component.name() + Tensor.subscripts(shape, i));
          if (!symbols.add(symbol)) {
            throw algebra.error(component.at(), "the name '" + symbol + "' is already taken");
          }
          return symbol;
        });
  }

  /** A value in the shape that the type declares, or that the value brings for a {@code :}. */
  private Tensor shaped(Component component, ModelicaType type, Syntax source) {
    Tensor value = scope.evaluate(source);
    if (type.hasOpenSize()) {
      // The other sizes may ask for this one, as in A[:, size(A, 1)].
      remember(component, value);
    }
    return fitted(source.at(), value, shape(type, value));
  }

  private Tensor fitted(Syntax source, int[] shape) {
    return fitted(source.at(), scope.evaluate(source), shape);
  }

  /** Repeats a value over the leading dimensions that it lacks, as {@code each} asks. */
  private Tensor fitted(int at, Tensor value, int[] shape) {
    int lacking = shape.length - value.rank();
    if (lacking < 0 || !value.hasShape(Arrays.copyOfRange(shape, lacking, shape.length))) {
      throw algebra.error(
          at, "expected " + Tensor.describe(shape) + ", but this is " + value.describe());
    }
    return lacking == 0
        ? value
        : scope.arrays.generate(at, shape, i -> value.get(i % value.size()));
  }

  private int[] shape(ModelicaType type, @Nullable Tensor value) {
    int[] shape = new int[type.dimensions().size()];
    for (int axis = 0; axis < shape.length; axis++) {
      Syntax dimension = type.dimensions().get(axis);
      if (!(dimension instanceof Syntax.Whole)) {
        Tensor size = scope.evaluate(dimension);
        shape[axis] =
            size.isScalar()
                ? algebra.wholeNumber(dimension.at(), size.get(0), "the size of an array")
                : size.size();
      } else if (value != null && value.rank() == shape.length) {
        shape[axis] = value.shape()[axis];
      } else {
        throw algebra.error(dimension.at(), "':' needs an array as the value, to give the size");
      }
      scope.arrays.requireShape(dimension.at(), Arrays.copyOf(shape, axis + 1));
    }
    return shape;
  }

  private boolean exists(Component component) {
    Syntax condition = component.condition();
    return condition == null
        || algebra.settle(condition.at(), scope.scalar(condition), "this condition").signum() != 0;
  }

  private ModelicaType typeOf(Component component) {
    return ModelicaType.of(component, algebra.sources());
  }

  private boolean isDiscreteVariable(Component component) {
    ModelicaType.Kind kind = typeOf(component).kind();
    return (kind == ModelicaType.Kind.DISCRETE || kind == ModelicaType.Kind.STRING)
        && component.role() != Role.PARAMETER
        && component.role() != Role.CONSTANT;
  }

  private boolean isUnfixed(Component component) {
    Syntax fixed = fixedOf(component);
    return fixed != null
        && Arrays.stream(scope.evaluate(fixed).elements())
            .allMatch(each -> algebra.settle(fixed.at(), each, "'fixed'").signum() == 0);
  }

  private @Nullable Syntax fixedOf(Component component) {
    return typeOf(component).attributes().get("fixed");
  }

  private Set<String> unbound(Predicate<Component> test) {
    return model.components.values().stream()
        .filter(component -> component.binding() == null && test.test(component))
        .map(Component::name)
        .collect(Collectors.toSet());
  }
}
