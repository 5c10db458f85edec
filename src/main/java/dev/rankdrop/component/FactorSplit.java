package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Follows each factor of an equation as a branch of its own. What two factors share belongs to the
 * earlier one.
 */
final class FactorSplit {
  private static final String AT_CROSSING =
      "all that is left lies where this component crosses another";

  private final ComponentSearch search;
  private final Survey survey;
  private final Branch branch;
  private final int row;
  private final List<Expression> factors;

  /**
   * Prepares the split of one row.
   *
   * @param factorsByRow the factors of each equation that is a product
   */
  FactorSplit(
      ComponentSearch search, Branch branch, int row, Map<Integer, List<Expression>> factorsByRow) {
    this.search = search;
    this.branch = branch;
    this.row = row;
    survey = search.survey();
    // A factor that several equations share has a component of excess dimension. It goes first, so
    // that the later branches do not list what lies inside it.
    List<Expression> all = new ArrayList<>(branch.system().system().residuals());
    factorsByRow.values().forEach(all::addAll);
    factors =
        factorsByRow.getOrDefault(row, List.of()).stream()
            .filter(factor -> !Signs.isDefinite(factor))
            .sorted(Comparator.comparingInt(factor -> -Collections.frequency(all, factor)))
            .toList();
  }

  List<Ending> endings() {
    return Ending.settle(branch.isHidden(row) ? ofHiddenConstraint() : ofModelEquation());
  }

  private List<Ending> ofHiddenConstraint() {
    List<Ending> endings = new ArrayList<>();
    Branch rest = branch;
    for (Expression factor : factors) {
      endings.addAll(follow(rest, factor));
      rest = rest.within(new Region(Graph.symbols(factor), p -> !survey.vanishes(factor, p)));
    }
    return endings.stream()
        .filter(part -> endings.stream().noneMatch(other -> liesIn(part, other)))
        .toList();
  }

  /** Whether further hidden constraints have confined one part to the solutions of a larger one. */
  private boolean liesIn(Ending part, Ending other) {
    Prolongation larger = other.branch().system();
    return part.status() == Status.REGULAR
        && other.status() == Status.REGULAR
        && part.branch().system().dof() < larger.dof()
        && part.points().stream()
            .allMatch(
                point -> larger.allEquations().stream().allMatch(e -> survey.vanishes(e, point)));
  }

  private List<Ending> ofModelEquation() {
    List<Ending> endings = new ArrayList<>();
    for (int k = 0; k < factors.size(); k++) {
      List<Ending> over = apartFromOthers(follow(branch, factors.get(k)), k);
      endings.addAll(
          branch.system().c(row) > 0 && !branch.isInterpolated(row) ? Ending.list(over) : over);
    }
    return endings;
  }

  private List<Ending> follow(Branch from, Expression factor) {
    return search.resolve(
        from.named(List.of(factor)).exchanging(Map.of(row, factor), !branch.isHidden(row)));
  }

  /**
   * Sorts out the endings on which another factor vanishes too. Either their whole component lies
   * in that factor, or only hidden constraints have led into the crossing.
   */
  private List<Ending> apartFromOthers(List<Ending> endings, int own) {
    List<Ending> kept = new ArrayList<>();
    List<Ending> atCrossing = new ArrayList<>();
    for (Ending ending : endings) {
      List<Integer> met = vanishingAtAll(ending.points(), own);
      List<Integer> holding =
          met.isEmpty()
              ? met
              : beside(ending).map(p -> vanishingAtAll(List.of(p), own)).orElse(met);
      if (holding.stream().noneMatch(other -> other < own)) {
        boolean crosses = ending.status() == Status.REGULAR && !holding.containsAll(met);
        (crosses ? atCrossing : kept).add(ending);
      }
    }
    for (Ending ending : atCrossing) {
      if (kept.stream().noneMatch(other -> other.branch().isPartWith(ending.branch()))) {
        kept.add(new Ending(ending.branch(), Status.SINGULAR, AT_CROSSING, ending.points(), false));
      }
    }
    return kept;
  }

  /** The positions of the other factors that vanish at every one of some points. */
  private List<Integer> vanishingAtAll(List<Map<Symbol, Double>> points, int own) {
    return IntStream.range(0, factors.size())
        .filter(k -> k != own && !points.isEmpty())
        .filter(k -> points.stream().allMatch(point -> survey.vanishes(factors.get(k), point)))
        .boxed()
        .toList();
  }

  /** A generic point of an ending's component, up to the stage at which the row first occurs. */
  private Optional<Map<Symbol, Double>> beside(Ending ending) {
    Prolongation written = survey.written();
    Prolongation own = written.withResiduals(ending.branch().own());
    List<Expression> equations = new ArrayList<>();
    for (int stage = written.firstStage(); stage <= -written.c(row); stage++) {
      equations.addAll(own.equationsAt(stage, own.whole()));
    }
    Map<Symbol, Double> point = new HashMap<>(ending.points().get(0));
    List<Symbol> loose = survey.unknownsOf(factors);
    return survey.shakeAlong(equations, loose, point) ? Optional.of(point) : Optional.empty();
  }
}
