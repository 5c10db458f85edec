package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A segment in the space of the free parameters: {@code origin + position * direction}.
 *
 * @param low the least position
 */
record Line(double[] origin, double[] direction, double low, double high) {
  /** The position as an unknown. */
  static final Symbol POSITION = Symbol.named("#position");

  /** The line along one range, on which the position is that parameter's value. */
  static Line along(List<ParameterRange> ranges, int axis, double... through) {
    double[] origin = through.clone();
    double[] direction = new double[ranges.size()];
    origin[axis] = 0;
    direction[axis] = 1;
    return new Line(origin, direction, ranges.get(axis).low(), ranges.get(axis).high());
  }

  double size() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  boolean includes(double position) {
    return (position >= low && position <= high)
        || Values.same(low, position, size())
        || Values.same(high, position, size());
  }

  double[] at(double position) {
    double[] point = new double[origin.length];
    Arrays.setAll(point, i -> origin[i] + position * direction[i]);
    return point;
  }

  List<Expression> at(Expression position) {
    return IntStream.range(0, origin.length)
        .mapToObj(
            i -> Constant.ofDouble(origin[i]).plus(position.times(Constant.ofDouble(direction[i]))))
        .toList();
  }
}
