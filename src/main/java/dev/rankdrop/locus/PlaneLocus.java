package dev.rankdrop.locus;

import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.model.Model;
import dev.rankdrop.verdict.Coverage;
import java.util.List;
import java.util.Optional;

/**
 * The curves in the plane of two parameters on which a model degenerates, in the sense of {@link
 * Locus}. They are found where they cross a grid of lines.
 *
 * @param own the values that the model itself gives the parameters
 * @param nearest the safety margin, if it was asked for and any curve was found
 */
public record PlaneLocus(
    List<ParameterRange> ranges,
    double[] own,
    List<Curve> curves,
    Optional<Margin> nearest,
    Coverage coverage) {
  /**
   * A curve, with all its branches.
   *
   * @param equation vanishes on the curve, if one of low degree does
   * @param points pairs of values, each confirmed; ascending in the first
   * @param typical what an analysis finds at one of the points
   */
  public record Curve(Optional<Expression> equation, List<double[]> points, Behaviour typical) {}

  public PlaneLocus {
    ranges = List.copyOf(ranges);
    curves = List.copyOf(curves);
  }

  /**
   * Searches the rectangle of two ranges.
   *
   * @throws InputException if the model lacks one of the parameters
   */
  public static PlaneLocus of(
      Model model,
      ParameterRange first,
      ParameterRange second,
      boolean withNearest,
      AnalysisOptions options) {
    AnalysisOptions quick = options.withCharacteristics(AnalysisOptions.When.NEVER);
    return new PlaneSearch(new Family(model, List.of(first, second), quick)).run(withNearest);
  }
}
