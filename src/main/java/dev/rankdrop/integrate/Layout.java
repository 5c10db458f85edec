package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a point keeps its numbers: each variable followed by its derivatives up to the highest, and
 * the time in the last slot.
 *
 * @param symbols what each slot holds
 * @param tops by variable, the slot of its highest derivative
 * @param states the slots below a highest derivative, ascending; the next slot holds the rate
 * @param algebraic the slots of the variables that have no derivative
 */
record Layout(List<Symbol> symbols, int[] tops, int[] states, int[] algebraic) {

  static Layout of(Symbol time, List<Symbol> variables, int[] orders) {
    List<Symbol> symbols = new ArrayList<>();
    int[] tops = new int[orders.length];
    IntStream.Builder states = IntStream.builder();
    for (int j = 0; j < orders.length; j++) {
      for (int k = 0; k < orders[j]; k++) {
        states.add(symbols.size());
        symbols.add(variables.get(j).withOrder(k));
      }
      tops[j] = symbols.size();
      symbols.add(variables.get(j).withOrder(orders[j]));
    }
    symbols.add(time);
    int[] algebraic =
        IntStream.range(0, orders.length).filter(j -> orders[j] == 0).map(j -> tops[j]).toArray();
    return new Layout(List.copyOf(symbols), tops, states.build().toArray(), algebraic);
  }

  static double timeOf(double[] point) {
    return point[point.length - 1];
  }

  /** The slot of the time, which is also the number of the other slots. */
  int time() {
    return symbols.size() - 1;
  }

  double[] newPoint() {
    return new double[symbols.size()];
  }

  /** Every slot but the time's. */
  int[] coordinates() {
    return IntStream.range(0, time()).toArray();
  }

  List<Symbol> symbolsAt(int[] slots) {
    return Arrays.stream(slots).mapToObj(symbols::get).toList();
  }

  double[] pack(Point point) {
    double[] values = point.valuesOf(symbols);
    values[time()] = point.time();
    return values;
  }

  Point unpack(double[] point) {
    return Point.of(timeOf(point), symbols.subList(0, time()), point);
  }
}
