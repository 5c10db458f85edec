package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Values of variables and of their derivatives at one time.
 *
 * @param values by symbol, in a stable order, without the time
 */
public record Point(double time, Map<Symbol, Double> values) {
  public Point {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The values of the symbols, in their order; zero for those that this point lacks. */
  public double[] valuesOf(List<Symbol> symbols) {
    return symbols.stream().mapToDouble(symbol -> values.getOrDefault(symbol, 0.0)).toArray();
  }

  /** A point that gives each symbol the value at its position. */
  public static Point of(double time, List<Symbol> symbols, double[] values) {
    Map<Symbol, Double> bySymbol = new LinkedHashMap<>();
    for (int i = 0; i < symbols.size(); i++) {
      bySymbol.put(symbols.get(i), values[i]);
    }
    return new Point(time, bySymbol);
  }

  /** This point with the time and values of another laid over it. */
  public Point with(Point other) {
    Map<Symbol, Double> merged = new LinkedHashMap<>(values);
    merged.putAll(other.values);
    return new Point(other.time, merged);
  }

  /** A point with the given symbols' values taken from a larger map. */
  public static Point of(double time, List<Symbol> symbols, Map<Symbol, Double> values) {
    return of(time, symbols, symbols.stream().mapToDouble(values::get).toArray());
  }

  /** A new, changeable map of the values and the time. */
  public Map<Symbol, Double> valuesWithTime(Symbol timeSymbol) {
    Map<Symbol, Double> all = new HashMap<>(values);
    all.put(timeSymbol, time);
    return all;
  }
}
