package dev.rankdrop.locus;

import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.model.Model;
import dev.rankdrop.verdict.Coverage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The values of one parameter at which a model degenerates further than it does generically: where
 * the system Jacobian, formed with the offsets of a generic value, loses further rank on a whole
 * real component, at any step of the embedding.
 *
 * @param own the value that the model itself gives the parameter
 * @param values ascending
 * @param intervals ascending
 */
public record Locus(
    ParameterRange range,
    double own,
    List<Value> values,
    List<Interval> intervals,
    Coverage coverage) {
  /**
   * A degenerate value.
   *
   * @param exact the value as a simple fraction or the square root of one, if it is that
   * @param there what an analysis finds at the value
   * @param beside what it finds just above and just below, where that is in the range
   */
  public record Value(
      double value, Optional<Expression> exact, Behaviour there, List<Behaviour> beside) {}

  /**
   * A stretch of values on which a real component is singular throughout, although the complex
   * component that it lies on is not.
   *
   * @param inside what an analysis finds within it
   */
  public record Interval(double from, double to, Behaviour inside) {}

  public Locus {
    values = List.copyOf(values);
    intervals = List.copyOf(intervals);
  }

  /**
   * Searches a range. Parameters that the model defines by this one follow it.
   *
   * @throws InputException if the model has no such parameter
   */
  public static Locus of(Model model, ParameterRange range, AnalysisOptions options) {
    return new RangeSearch(new Family(model, List.of(range), options)).run();
  }

  /** The degenerate value nearest to the model's own, if there is any. */
  public Optional<Margin> nearest() {
    return DoubleStream.concat(
            values.stream().mapToDouble(Value::value),
            intervals.stream().mapToDouble(i -> Math.max(i.from(), Math.min(i.to(), own))))
        .mapToObj(value -> new Margin(List.of(range), new double[] {own}, new double[] {value}))
        .min(Comparator.comparingDouble(Margin::distance));
  }
}
