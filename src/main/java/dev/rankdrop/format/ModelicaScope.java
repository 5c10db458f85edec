package dev.rankdrop.format;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.format.ModelicaClass.Component;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates Modelica expressions: looks up names, and unrolls arrays and loops into scalars. */
final class ModelicaScope extends Evaluator {
  /** Names that mean what Modelica says unless they are quoted. */
  private static final Set<String> RESERVED = Set.of("time", "true", "false");

  final ArrayAlgebra arrays;
  final ModelicaStart start;
  private final ModelicaClass model;

  private final Symbol time;
  private final Function<Component, Tensor> components;

  /** Strings are only ever compared, so each stands as a number of its own. */
  private final Map<String, Constant> strings = new HashMap<>();

  private final Map<String, InputException> unknownNames = new HashMap<>();
  private ModelicaClass current;

  /** The indices of the loops around, and {@code end} inside a subscript. */
  private Map<String, Expression> locals = new HashMap<>();

  /** The function gives the value of a component, when one is named. */
  ModelicaScope(
      Algebra algebra, ModelicaClass model, Symbol time, Function<Component, Tensor> components) {
    super(algebra);
    this.arrays = new ArrayAlgebra(algebra);
    this.start = new ModelicaStart(algebra, () -> time.minus(startTime()));
    this.model = model;
    this.current = model;
    this.time = time;
    this.components = components;
  }

  Symbol time() {
    return time;
  }

  /** The start time that the model's annotations give. */
  Expression startTime() {
    Syntax from = model.spanEnd("StartTime");
    return from == null ? Constant.ZERO : within(model, () -> scalar(from));
  }

  /** Evaluates something where it was declared: in its own class, and outside all loops. */
  <T> T within(ModelicaClass owner, Supplier<T> evaluation) {
    ModelicaClass outerClass = current;
    Map<String, Expression> outerLocals = locals;
    current = owner;
    locals = new HashMap<>();
    try {
      return evaluation.get();
    } finally {
      current = outerClass;
      locals = outerLocals;
    }
  }

  List<Tensor> evaluateAll(List<Syntax> expressions) {
    List<Tensor> values = new ArrayList<>();
    for (Syntax expression : expressions) {
      values.add(evaluate(expression));
    }
    return values;
  }

  /** Runs the body for every value of the indices, the last fastest; gives their numbers. */
  int[] iterate(List<Syntax.Loop> loops, Runnable body) {
    int[] counts = new int[loops.size()];
    iterate(loops, 0, counts, body);
    return counts;
  }

  private void iterate(List<Syntax.Loop> loops, int level, int[] counts, Runnable body) {
    if (level == loops.size()) {
      body.run();
      return;
    }
    Syntax.Loop loop = loops.get(level);
    ArrayAlgebra.Progression values = valuesOf(loop);
    counts[level] = values.size();
    for (int i = 0; i < values.size(); i++) {
      long before = algebra.unrolled();
      algebra.unroll(loop.at(), 1);
      withLocal(
          loop.name(), values.element().apply(i), () -> iterate(loops, level + 1, counts, body));
      // The first pass may pay for declarations; the second shows what each of the rest costs.
      if (i == 1) {
        algebra.foresee(loop.at(), (algebra.unrolled() - before) * (values.size() - 2L));
      }
    }
  }

  private ArrayAlgebra.Progression valuesOf(Syntax.Loop loop) {
    if (loop.values() instanceof Syntax.Range range) {
      return progression(range);
    }
    Tensor values = evaluate(loop.values());
    if (values.rank() != 1) {
      throw algebra.error(loop.at(), "a loop runs over a vector, not " + values.describe());
    }
    return new ArrayAlgebra.Progression(values.size(), values::get);
  }

  private ArrayAlgebra.Progression progression(Syntax.Range range) {
    return arrays.progression(
        range.at(), scalar(range.from()), scalar(range.step()), scalar(range.to()));
  }

  private void withLocal(String name, Expression value, Runnable body) {
    Expression shadowed = locals.put(name, value);
    try {
      body.run();
    } finally {
      locals.compute(name, (unused, own) -> shadowed);
    }
  }

  @Override
  Tensor operate(int at, Token operator, Tensor left, Tensor right) {
    if (operator == Token.TIMES && !left.isScalar() && !right.isScalar()) {
      return arrays.multiply(at, left, right);
    }
    if (operator == Token.POWER && !left.isScalar() && right.isScalar()) {
      return arrays.power(at, left, right.get(0));
    }
    if (!left.isScalar()
        && !right.isScalar()
        && (operator == Token.DIVIDE || operator == Token.POWER)) {
      throw algebra.error(at, "between two arrays this operator needs a dot before it: ./ or .^");
    }
    return zip(at, left, right, (a, b) -> algebra.apply(at, operator, a, b));
  }

  @Override
  Tensor evaluateOwn(Syntax syntax) {
    if (syntax instanceof Syntax.Name name) {
      return lookUp(name);
    }
    if (syntax instanceof Syntax.Index index) {
      return index(index);
    }
    if (syntax instanceof Syntax.Member member) {
      return lookUp(new Syntax.Name(member.at(), flatName(member), true));
    }
    if (syntax instanceof Syntax.Call call) {
      return call(call);
    }
    if (syntax instanceof Syntax.Text text) {
      return Tensor.of(strings.computeIfAbsent(text.value(), s -> Constant.of(strings.size())));
    }
    if (syntax instanceof Syntax.Named named) {
      throw algebra.error(named.at(), "give this argument by its position, without a name");
    }
    return construct(syntax);
  }

  private Tensor construct(Syntax syntax) {
    int at = syntax.at();
    if (syntax instanceof Syntax.Range range) {
      return arrays.vector(at, progression(range));
    }
    if (syntax instanceof Syntax.Vector vector) {
      return arrays.stack(at, new int[] {vector.elements().size()}, evaluateAll(vector.elements()));
    }
    if (syntax instanceof Syntax.Matrix matrix) {
      List<Tensor> rows = new ArrayList<>();
      for (List<Syntax> row : matrix.rows()) {
        rows.add(
            arrays.concatenate(
                at, 1, evaluateAll(row).stream().map(ArrayAlgebra::asMatrix).toList()));
      }
      return arrays.concatenate(at, 0, rows);
    }
    if (syntax instanceof Syntax.Comprehension comprehension) {
      return comprehension(comprehension);
    }
    throw algebra.error(at, "':' cannot stand here");
  }

  /** By Modelica's rule the last index of a comprehension makes the outermost dimension. */
  private Tensor comprehension(Syntax.Comprehension comprehension) {
    List<Syntax.Loop> loops = new ArrayList<>(comprehension.loops());
    Collections.reverse(loops);
    List<Tensor> parts = new ArrayList<>();
    int[] counts =
        iterate(
            loops,
            () -> {
              parts.add(evaluate(comprehension.element()));
              arrays.requireCount(comprehension.at(), (double) parts.size() * parts.get(0).size());
            });
    if (Tensor.count(counts) != parts.size()) {
      throw algebra.error(comprehension.at(), "these ranges must not depend on one another");
    }
    return arrays.stack(comprehension.at(), counts, parts);
  }

  private Tensor lookUp(Syntax.Name name) {
    Expression local = locals.get(name.name());
    if (local != null) {
      return Tensor.of(local);
    }
    if (!name.quoted() && RESERVED.contains(name.name())) {
      return Tensor.of(requireNonNull(literalOrPredefined(name)));
    }
    Component component = current.findComponent(name.name());
    if (component != null) {
      return components.apply(component);
    }
    ModelicaClass enumeration = current.findClass(name.name());
    if (enumeration != null && !enumeration.literals.isEmpty()) {
      return arrays.oneTo(name.at(), enumeration.literals.size());
    }
    Expression value = literalOrPredefined(name);
    if (value == null) {
      throw unknownNames.computeIfAbsent(name.name(), unused -> unknown(name));
    }
    return Tensor.of(value);
  }

  private @Nullable Expression literalOrPredefined(Syntax.Name name) {
    int dot = name.name().lastIndexOf('.');
    ModelicaClass type = dot < 0 ? null : current.findClass(name.name().substring(0, dot));
    int position = type == null ? -1 : type.literals.indexOf(name.name().substring(dot + 1));
    if (position >= 0) {
      return Constant.of(position + 1L);
    }
    for (String full : current.expansions(name.name())) {
      if (ModelicaLibrary.constant(full) != null) {
        return ModelicaLibrary.constant(full);
      }
    }
    int nameless = dot < 0 ? 0 : current.namelessPosition(name.name().substring(dot + 1));
    if (nameless > 0) {
      return Constant.of(nameless);
    }
    return switch (name.name().toLowerCase(Locale.ROOT)) {
      case "true" -> Constant.ONE;
      case "false" -> Constant.ZERO;
      case "time" -> time;
      case "π" -> Operation.PI;
      case "pi" -> algebra.sources().isInFile(name.at()) ? null : Operation.PI;
      default -> null;
    };
  }

  private InputException unknown(Syntax.Name name) {
    List<String> known = new ArrayList<>(locals.keySet());
    current.withEnclosing().forEach(level -> known.addAll(level.components.keySet()));
    known.addAll(ModelicaLibrary.constantNames());
    known.add("time");
    String hint =
        switch (name.name()) {
          case "t" -> "; Modelica calls the time 'time'";
          case "pi" -> "; write Modelica.Constants.pi";
          default -> Spelling.suggestion(name.name(), known);
        };
    return algebra.error(name.at(), "unknown name '" + name.name() + "'" + hint);
  }

  private Tensor index(Syntax.Index index) {
    if (isDeclaredByElement(index)) {
      return lookUp(new Syntax.Name(index.at(), flatName(index), true));
    }
    Tensor array = evaluate(index.array());
    if (index.subscripts().size() > array.rank()) {
      throw algebra.error(index.at(), "too many subscripts for " + array.describe());
    }
    List<Tensor> subscripts = new ArrayList<>();
    for (int axis = 0; axis < array.rank(); axis++) {
      Syntax subscript =
          axis < index.subscripts().size()
              ? index.subscripts().get(axis)
              : new Syntax.Whole(index.at());
      int size = array.shape()[axis];
      withLocal("end", Constant.of(size), () -> subscripts.add(subscript(subscript, size)));
    }
    return arrays.slice(index.subscripts().get(0).at(), array, subscripts);
  }

  private Tensor subscript(Syntax subscript, int size) {
    return subscript instanceof Syntax.Whole
        ? arrays.oneTo(subscript.at(), size)
        : evaluate(subscript);
  }

  /** Whether the file declares {@code x[1]} and its like as scalars, and no array {@code x}. */
  private boolean isDeclaredByElement(Syntax.Index index) {
    if (index.array() instanceof Syntax.Name name && current.components.containsKey(name.name())) {
      return false;
    }
    boolean named = index.array() instanceof Syntax.Name || index.array() instanceof Syntax.Member;
    if (!named) {
      return false;
    }
    String first = String.join(",", Collections.nCopies(index.subscripts().size(), "1"));
    return current.components.containsKey(flatName(index.array()) + "[" + first + "]");
  }

  private String flatName(Syntax reference) {
    if (reference instanceof Syntax.Member member) {
      return flatName(member.owner()) + "." + member.name();
    }
    if (reference instanceof Syntax.Index index) {
      StringJoiner name = new StringJoiner(",", flatName(index.array()) + "[", "]");
      for (Syntax subscript : index.subscripts()) {
        name.add(
            Integer.toString(
                algebra.wholeNumber(subscript.at(), scalar(subscript), "a subscript")));
      }
      return name.toString();
    }
    if (reference instanceof Syntax.Name name) {
      return name.name();
    }
    throw algebra.error(reference.at(), "only a name can have members");
  }

  private Tensor call(Syntax.Call call) {
    String name = call.function();
    ModelicaClass local = current.findClass(name);
    if (local != null && local.base == null) {
      int line = algebra.sources().file().line(local.at);
      throw algebra.error(
          call.at(),
          "the %s '%s' of line %d cannot be called, since algorithms are not read;"
                  .formatted(local.kind, name, line)
              + " write its result as an expression, or export a flat model with it inlined: "
              + ModelicaReader.FLATTENING);
    }
    for (String full :
        current.expansions(local == null || local.base == null ? name : local.base.name())) {
      if (!ModelicaLibrary.shortName(full).equals(full)) {
        return new ModelicaCall(this, call).evaluate(ModelicaLibrary.shortName(full));
      }
    }
    return new ModelicaCall(this, call).evaluate(name);
  }
}
