package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** Builds, slices and multiplies arrays, checking their sizes before it makes them. */
final class ArrayAlgebra {
  private final Algebra algebra;

  ArrayAlgebra(Algebra algebra) {
    this.algebra = algebra;
  }

  /** A new array within the limits. */
  Tensor generate(int at, int[] shape, IntFunction<Expression> element) {
    requireShape(at, shape);
    algebra.unroll(at, (long) Tensor.count(shape));
    return Tensor.generate(shape, element);
  }

  void requireShape(int at, int... shape) {
    if (shape.length > Limits.ARRAY_RANK) {
      throw algebra.error(
          at, "an array has more dimensions than the limit of " + Limits.ARRAY_RANK);
    }
    if (Arrays.stream(shape).anyMatch(size -> size < 0)) {
      throw algebra.error(at, "the size of an array cannot be negative");
    }
    requireCount(at, Math.max(Tensor.count(shape), Arrays.stream(shape).max().orElse(0)));
  }

  void requireCount(int at, double elements) {
    if (elements > Limits.ARRAY_SIZE) {
      throw algebra.error(
          at, "this makes more elements than the limit of " + Limits.ARRAY_SIZE + " for an array");
    }
  }

  /** The elements of a range, which are made only as they are asked for. */
  record Progression(int size, IntFunction<Expression> element) {}

  Progression progression(int at, Expression from, Expression step, Expression to) {
    BigFraction first = algebra.settle(at, from, "a range");
    BigFraction stride = algebra.settle(at, step, "a range");
    if (stride.signum() == 0) {
      throw algebra.error(at, "the step of a range cannot be zero");
    }
    BigFraction steps = algebra.settle(at, to, "a range").subtract(first).divide(stride);
    BigInteger count = floor(steps).add(BigInteger.ONE).max(BigInteger.ZERO);
    requireCount(at, count.doubleValue());
    return new Progression(count.intValue(), i -> Constant.of(first.add(stride.multiply(i))));
  }

  Tensor vector(int at, Progression range) {
    return generate(at, new int[] {range.size()}, range.element());
  }

  /** The vector {@code 1:size}. */
  Tensor oneTo(int at, int size) {
    return generate(at, new int[] {size}, i -> Constant.of(i + 1L));
  }

  static BigInteger floor(BigFraction value) {
    BigInteger below =
        value.getNumerator().subtract(value.getNumerator().mod(value.getDenominator()));
    return below.divide(value.getDenominator());
  }

  /** Parts of one shape under new leading dimensions, whose sizes multiply to their number. */
  Tensor stack(int at, int[] leading, List<Tensor> parts) {
    int[] inner = parts.isEmpty() ? new int[0] : parts.get(0).shape();
    for (Tensor part : parts) {
      if (!part.hasShape(inner)) {
        throw algebra.mismatch(at, parts.get(0), part);
      }
    }
    int size = (int) Tensor.count(inner);
    return generate(at, joined(leading, inner), i -> parts.get(i / size).get(i % size));
  }

  /** The parts side by side along an axis, counted from zero. */
  Tensor concatenate(int at, int axis, List<Tensor> parts) {
    Tensor first = parts.get(0);
    if (axis < 0 || axis >= first.rank()) {
      throw algebra.error(at, first.describe() + " has no dimension " + (axis + 1));
    }
    int[] shape = first.shape().clone();
    long length = 0;
    for (Tensor part : parts) {
      shape[axis] = part.rank() == first.rank() ? part.shape()[axis] : -1;
      if (!part.hasShape(shape)) {
        throw algebra.mismatch(at, first, part);
      }
      length += shape[axis];
    }
    requireCount(at, (double) length);
    shape[axis] = (int) length;
    requireShape(at, shape);
    int blocks = Tensor.count(shape) == 0 ? 0 : (int) Tensor.count(Arrays.copyOf(shape, axis));
    List<Expression> elements = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      for (Tensor part : parts) {
        int size = part.size() / blocks;
        elements.addAll(Arrays.asList(part.elements()).subList(block * size, (block + 1) * size));
      }
    }
    return generate(at, shape, elements::get);
  }

  /** A scalar or vector as a matrix of one column; anything else as it is. */
  static Tensor asMatrix(Tensor value) {
    return value.rank() >= 2 ? value : new Tensor(new int[] {value.size(), 1}, value.elements());
  }

  /** The elements at subscripts, one for each axis; a scalar subscript drops its axis. */
  Tensor slice(int at, Tensor array, List<Tensor> subscripts) {
    int[][] chosen = new int[array.rank()][];
    for (int axis = 0; axis < chosen.length; axis++) {
      int size = array.shape()[axis];
      chosen[axis] =
          Arrays.stream(subscripts.get(axis).elements())
              .mapToInt(subscript -> position(at, subscript, size))
              .toArray();
    }
    int[] shape = subscripts.stream().filter(s -> !s.isScalar()).mapToInt(Tensor::size).toArray();
    return generate(
        at,
        shape,
        i -> {
          int position = 0;
          int rest = i;
          int stride = 1;
          for (int axis = chosen.length - 1; axis >= 0; axis--) {
            position += stride * chosen[axis][rest % chosen[axis].length];
            rest /= chosen[axis].length;
            stride *= array.shape()[axis];
          }
          return array.get(position);
        });
  }

  /** The product of vectors or matrices, which for two vectors is a scalar. */
  Tensor multiply(int at, Tensor left, Tensor right) {
    int inner = right.shape()[0];
    if (left.rank() > 2 || right.rank() > 2 || left.shape()[left.rank() - 1] != inner) {
      throw algebra.mismatch(at, left, right);
    }
    int[] rows = Arrays.copyOf(left.shape(), left.rank() - 1);
    int[] columns = Arrays.copyOfRange(right.shape(), 1, right.rank());
    int[] shape = joined(rows, columns);
    int width = (int) Tensor.count(columns);
    algebra.unroll(at, (long) (2 * Tensor.count(shape) * inner));
    return generate(
        at,
        shape,
        i -> {
          Expression sum = Constant.ZERO;
          for (int k = 0; k < inner; k++) {
            Expression a = left.get(i / width * inner + k);
            Expression term = algebra.apply(at, Token.TIMES, a, right.get(k * width + i % width));
            sum = algebra.apply(at, Token.PLUS, sum, term);
          }
          return sum;
        });
  }

  Tensor power(int at, Tensor matrix, Expression exponent) {
    int times = algebra.wholeNumber(at, exponent, "the exponent of a matrix");
    if (times < 0 || times > Limits.EXPONENT) {
      throw algebra.error(at, "a matrix takes exponents from 0 to the limit of " + Limits.EXPONENT);
    }
    Tensor result = diagonal(at, squareSize(at, matrix), i -> Constant.ONE);
    for (int i = 0; i < times; i++) {
      result = multiply(at, result, matrix);
    }
    return result;
  }

  Tensor diagonal(int at, int size, IntFunction<Expression> element) {
    return generate(
        at,
        new int[] {size, size},
        i -> i / size == i % size ? element.apply(i / size) : Constant.ZERO);
  }

  /** Swaps the first two axes. */
  Tensor transpose(int at, Tensor array) {
    if (array.rank() < 2) {
      throw algebra.error(at, "expected a matrix, but this is " + array.describe());
    }
    int[] shape = array.shape().clone();
    int rows = shape[0];
    int columns = shape[1];
    int block = (int) Tensor.count(Arrays.copyOfRange(shape, 2, shape.length));
    shape[0] = columns;
    shape[1] = rows;
    return generate(
        at,
        shape,
        i -> array.get((i / block % rows * columns + i / block / rows) * block + i % block));
  }

  int squareSize(int at, Tensor matrix) {
    if (matrix.rank() != 2 || matrix.shape()[0] != matrix.shape()[1]) {
      throw algebra.error(at, "expected a square matrix, but this is " + matrix.describe());
    }
    return matrix.shape()[0];
  }

  private int position(int at, Expression subscript, int size) {
    int value = algebra.wholeNumber(at, subscript, "a subscript");
    if (value < 1 || value > size) {
      throw algebra.error(at, "the subscript " + value + " is outside the array's 1:" + size);
    }
    return value - 1;
  }

  private static int[] joined(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
