package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.format.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One call of a function that Modelica or its standard library defines. */
final class ModelicaCall {
  /** Operators that remember the past or act at events. */
  private static final Set<String> EVENT_OPERATORS =
      Set.of(
          "pre",
          "edge",
          "change",
          "sample",
          "delay",
          "reinit",
          "previous",
          "hold",
          "inStream",
          "actualStream",
          "cardinality",
          "spatialDistribution");

  /** Names to suggest for a misspelt one, besides the {@link ScalarFunctions}. */
  private static final List<String> COMMON =
      List.of(
          "der",
          "size",
          "zeros",
          "ones",
          "fill",
          "identity",
          "diagonal",
          "linspace",
          "transpose",
          "cross",
          "skew",
          "outerProduct",
          "sum",
          "product",
          "cat",
          "noEvent",
          "smooth");

  private final ModelicaScope scope;
  private final Algebra algebra;
  private final ArrayAlgebra arrays;
  private final Syntax.Call call;
  private final int at;

  ModelicaCall(ModelicaScope scope, Syntax.Call call) {
    this.scope = scope;
    this.algebra = scope.algebra;
    this.arrays = scope.arrays;
    this.call = call;
    this.at = call.at();
  }

  /** The value, given the function's name without its package. */
  Tensor evaluate(String name) {
    Tensor value = builtIn(name);
    if (value == null) {
      value = builtIn(name.toLowerCase(Locale.ROOT));
    }
    if (value != null) {
      return value;
    }
    if (EVENT_OPERATORS.contains(name)) {
      throw algebra.error(at, ModelicaReader.notContinuous("'" + name + "'"));
    }
    List<String> known = new ArrayList<>(ScalarFunctions.names());
    known.addAll(COMMON);
    throw algebra.error(
        at, "unknown function '" + call.function() + "'" + Spelling.suggestion(name, known));
  }

  private @Nullable Tensor builtIn(String name) {
    return switch (name) {
      case "der" -> only().map(this::derivative);
      case "noEvent", "noevent", "pure", "Integer" -> only();
      case "smooth" -> argument(1, 2);
      case "homotopy" -> actual();
      case "guess" -> only().map(scope.start::valueOf);
      case "initial" -> Tensor.of(scope.start.isInitial(at));
      case "terminal" -> Tensor.of(Constant.ZERO);
      case "semiLinear" -> semiLinear();
      case "floor", "ceil", "integer" -> only().map(x -> rounded(name, x));
      case "div", "mod", "rem" -> pairwise((a, b) -> division(name, a, b));
      case "sum" -> reduce(Constant.ZERO, (a, b) -> algebra.apply(at, Token.PLUS, a, b));
      case "product" -> reduce(Constant.ONE, (a, b) -> algebra.apply(at, Token.TIMES, a, b));
      case "min", "max" -> call.arguments().size() == 1 ? extreme(name) : elementwise(name);
      default -> {
        Tensor array = arrayFunction(name);
        yield array != null ? array : elementwise(name);
      }
    };
  }

  private @Nullable Tensor arrayFunction(String name) {
    return switch (name) {
      case "size" -> size();
      case "ndims" -> Tensor.of(Constant.of(only().rank()));
      case "zeros" -> arrays.generate(at, sizes(0), i -> Constant.ZERO);
      case "ones" -> arrays.generate(at, sizes(0), i -> Constant.ONE);
      case "fill" -> fill();
      case "identity" -> arrays.diagonal(at, whole(argument(0, 1)), i -> Constant.ONE);
      case "diagonal" -> diagonal(vector(only()));
      case "linspace" -> linspace();
      case "array" -> array();
      case "cat" -> concatenation();
      case "scalar" -> reshaped(only());
      case "vector" -> Tensor.vector(List.of(only().elements()));
      case "matrix" -> ArrayAlgebra.asMatrix(only());
      case "transpose" -> arrays.transpose(at, only());
      case "symmetric" -> symmetric(only());
      case "skew" -> skew(only());
      case "cross" -> cross(spatial(argument(0, 2)), spatial(argument(1, 2)));
      case "outerProduct" -> outerProduct(vector(argument(0, 2)), vector(argument(1, 2)));
      case "length", "norm" -> Tensor.of(length(vector(only())));
      case "normalize" -> normalized(vector(only()));
      default -> null;
    };
  }

  private @Nullable Tensor elementwise(String name) {
    UnaryOperator<Expression> conversion = ModelicaLibrary.conversion(name);
    return switch (ScalarFunctions.arity(name)) {
      case 1 -> only().map(x -> ScalarFunctions.apply(algebra, at, name, x));
      case 2 -> pairwise((a, b) -> ScalarFunctions.apply(algebra, at, name, a, b));
      default -> conversion == null ? null : only().map(conversion);
    };
  }

  private Tensor only() {
    Tensor value = argument(0, 1);
    algebra.unroll(at, value.size());
    return value;
  }

  /** The argument at a position, of a function that takes the given number. */
  private Tensor argument(int position, int count) {
    scope.requireArguments(call, count, count);
    return scope.evaluate(call.arguments().get(position));
  }

  private Tensor pairwise(BinaryOperator<Expression> function) {
    return scope.zip(at, argument(0, 2), argument(1, 2), function);
  }

  private Expression derivative(Expression operand) {
    scope.start.noteDerivativeOf(operand);
    return algebra.derivative(at, operand, 1, scope.time());
  }

  /** The real expression of a {@code homotopy}; the simplified one only helps other solvers. */
  private Tensor actual() {
    scope.requireArguments(call, 2, 2);
    for (Syntax argument : call.arguments()) {
      if (argument instanceof Syntax.Named named && named.name().equals("actual")) {
        return scope.evaluate(named.value());
      }
    }
    return argument(0, 2);
  }

  private Tensor semiLinear() {
    Expression x = scalar(argument(0, 3));
    Expression slope =
        algebra.select(at, x.negate(), scalar(argument(2, 3)), scalar(argument(1, 3)));
    return Tensor.of(x.times(slope));
  }

  private Expression rounded(String function, Expression argument) {
    BigFraction value = algebra.settle(at, argument, "'" + function + "', which jumps,");
    boolean up = function.equals("ceil") || (isTruncating(function) && value.signum() < 0);
    BigInteger whole = up ? ArrayAlgebra.floor(value.negate()).negate() : ArrayAlgebra.floor(value);
    return Constant.of(new BigFraction(whole));
  }

  private static boolean isTruncating(String function) {
    return function.equals("div") || function.equals("rem");
  }

  private Expression division(String function, Expression a, Expression b) {
    Expression quotient = rounded(function, algebra.apply(at, Token.DIVIDE, a, b));
    return function.equals("div") ? quotient : a.minus(quotient.times(b));
  }

  private Tensor reduce(Expression identity, BinaryOperator<Expression> operation) {
    Tensor array = only();
    if (!(call.arguments().get(0) instanceof Syntax.Comprehension terms)
        || array.rank() == terms.loops().size()) {
      return Tensor.of(Arrays.stream(array.elements()).reduce(identity, operation));
    }
    // The terms of a comprehension may be arrays, and then so is the result.
    int[] shape = Arrays.copyOfRange(array.shape(), terms.loops().size(), array.rank());
    int size = (int) Tensor.count(shape);
    return Tensor.generate(
        shape,
        i ->
            IntStream.iterate(i, k -> k < array.size(), k -> k + size)
                .mapToObj(array::get)
                .reduce(identity, operation));
  }

  private Tensor extreme(String name) {
    return Tensor.of(
        Arrays.stream(only().elements())
            .reduce((a, b) -> ScalarFunctions.apply(algebra, at, name, a, b))
            .orElseThrow(() -> algebra.error(at, "an empty array has no " + name)));
  }

  private Tensor size() {
    scope.requireArguments(call, 1, 2);
    int[] shape = scope.evaluate(call.arguments().get(0)).shape();
    Tensor sizes = Tensor.vector(Arrays.stream(shape).mapToObj(Constant::of).toList());
    return call.arguments().size() == 1
        ? sizes
        : arrays.slice(at, sizes, List.of(Tensor.of(scalar(argument(1, 2)))));
  }

  /** The arguments from a position on, as the sizes of an array. */
  private int[] sizes(int from) {
    scope.requireArguments(call, from + 1, from + Limits.ARRAY_RANK);
    int[] sizes = arguments(from).stream().mapToInt(this::whole).toArray();
    arrays.requireShape(at, sizes);
    return sizes;
  }

  private List<Tensor> arguments(int from) {
    return scope.evaluateAll(call.arguments().subList(from, call.arguments().size()));
  }

  private Tensor fill() {
    int[] sizes = sizes(1);
    Tensor element = scope.evaluate(call.arguments().get(0));
    return arrays.stack(at, sizes, Collections.nCopies((int) Tensor.count(sizes), element));
  }

  private Tensor array() {
    List<Tensor> parts = arguments(0);
    return parts.size() == 1 && call.arguments().get(0) instanceof Syntax.Comprehension
        ? parts.get(0)
        : arrays.stack(at, new int[] {parts.size()}, parts);
  }

  private Tensor concatenation() {
    scope.requireArguments(call, 2, Integer.MAX_VALUE);
    return arrays.concatenate(at, whole(scope.evaluate(call.arguments().get(0))) - 1, arguments(1));
  }

  private Tensor linspace() {
    Expression from = scalar(argument(0, 3));
    Expression width = scalar(argument(1, 3)).minus(from);
    int count = whole(argument(2, 3));
    if (count < 2) {
      throw algebra.error(at, "'linspace' needs at least 2 points");
    }
    IntFunction<Expression> share = i -> Constant.of(new BigFraction(i, count - 1));
    return arrays.generate(at, new int[] {count}, i -> from.plus(share.apply(i).times(width)));
  }

  private Tensor diagonal(Tensor vector) {
    return arrays.diagonal(at, vector.size(), vector::get);
  }

  private Tensor reshaped(Tensor single) {
    return Tensor.of(single.size() == 1 ? single.get(0) : scalar(single));
  }

  private Tensor symmetric(Tensor matrix) {
    int n = arrays.squareSize(at, matrix);
    return Tensor.generate(
        matrix.shape(), i -> matrix.get(Math.min(i / n, i % n) * n + Math.max(i / n, i % n)));
  }

  private Tensor skew(Tensor vector) {
    Expression[] v = spatial(vector).elements();
    Expression o = Constant.ZERO;
    Expression[] rows = {o, v[2].negate(), v[1], v[2], o, v[0].negate(), v[1].negate(), v[0], o};
    return new Tensor(new int[] {3, 3}, rows);
  }

  private static Tensor cross(Tensor a, Tensor b) {
    return Tensor.generate(
        a.shape(),
        i -> {
          int j = (i + 1) % 3;
          int k = (i + 2) % 3;
          return a.get(j).times(b.get(k)).minus(a.get(k).times(b.get(j)));
        });
  }

  private Tensor outerProduct(Tensor a, Tensor b) {
    Tensor row = new Tensor(new int[] {1, b.size()}, b.elements());
    return arrays.multiply(at, ArrayAlgebra.asMatrix(a), row);
  }

  private Expression length(Tensor vector) {
    return algebra.call(at, Operator.SQRT, arrays.multiply(at, vector, vector).get(0));
  }

  private Tensor normalized(Tensor vector) {
    Expression length = length(vector);
    return vector.map(element -> algebra.apply(at, Token.DIVIDE, element, length));
  }

  private int whole(Tensor value) {
    return algebra.wholeNumber(at, scalar(value), "a size");
  }

  private Expression scalar(Tensor value) {
    return require(value, value.isScalar(), "a scalar").get(0);
  }

  private Tensor vector(Tensor value) {
    return require(value, value.rank() == 1, "a vector");
  }

  private Tensor spatial(Tensor value) {
    return require(value, value.hasShape(3), "a vector of size 3");
  }

  private Tensor require(Tensor value, boolean fits, String wanted) {
    if (!fits) {
      throw algebra.error(
          at, "'" + call.function() + "' needs " + wanted + " here, not " + value.describe());
    }
    return value;
  }
}
