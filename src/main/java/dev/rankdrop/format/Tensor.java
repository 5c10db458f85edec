package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Expression;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The value of an expression: a scalar, or an array whose last subscript runs fastest. Neither
 * array is changed once the tensor is made.
 */
record Tensor(int[] shape, Expression[] elements) {
  private static final int[] SCALAR = {};

  static Tensor of(Expression scalar) {
    return new Tensor(SCALAR, new Expression[] {scalar});
  }

  static Tensor vector(List<? extends Expression> elements) {
    return new Tensor(new int[] {elements.size()}, elements.toArray(Expression[]::new));
  }

  /** The tensor of a shape whose element at each position the function gives. */
  static Tensor generate(int[] shape, IntFunction<Expression> element) {
    Expression[] elements = new Expression[(int) count(shape)];
    Arrays.setAll(elements, element);
    return new Tensor(shape, elements);
  }

  /** The number of elements in a shape, as a double so that it cannot wrap around. */
  static double count(int[] shape) {
    double count = 1;
    for (int size : shape) {
      count *= size;
    }
    return count;
  }

  int rank() {
    return shape.length;
  }

  int size() {
    return elements.length;
  }

  boolean isScalar() {
    return shape.length == 0;
  }

  boolean hasShape(int... other) {
    return Arrays.equals(shape, other);
  }

  Expression get(int position) {
    return elements[position];
  }

  /** The element at a position, where a scalar stands for every position. */
  Expression broadcast(int position) {
    return elements[isScalar() ? 0 : position];
  }

  Tensor map(UnaryOperator<Expression> image) {
    return isScalar() ? of(image.apply(get(0))) : generate(shape, i -> image.apply(get(i)));
  }

  /** The shape in words, for a message. */
  String describe() {
    return describe(shape);
  }

  static String describe(int[] shape) {
    return shape.length == 0 ? "a scalar" : "an array of size " + Arrays.toString(shape);
  }

  /** What follows an array's name for the element at a position, such as {@code [1,2]}. */
  static String subscripts(int[] shape, int position) {
    String[] subscripts = new String[shape.length];
    int rest = position;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      subscripts[axis] = Integer.toString(rest % shape[axis] + 1);
      rest /= shape[axis];
    }
    return shape.length == 0 ? "" : "[" + String.join(",", subscripts) + "]";
  }
}
