package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns the endings of a search into verdicts, in an order that does not depend on the seed. */
final class Verdicts {
  private final Survey survey;
  private final WrittenRank writtenRank;
  private final Map<Object, Integer> families = new HashMap<>();

  Verdicts(Survey survey) {
    this.survey = survey;
    writtenRank = new WrittenRank(survey);
  }

  List<Verdict> of(List<Ending> endings) {
    return endings.stream()
        .sorted(
            Comparator.comparing(Ending::status)
                .thenComparingInt(ending -> ending.branch().steps().size())
                .thenComparing(Verdicts::ownEquationsText)
                .thenComparing(this::firstValues, Arrays::compare))
        .map(this::verdict)
        .toList();
  }

  private static String ownEquationsText(Ending ending) {
    return ending.branch().ownEquations().toString();
  }

  private double[] firstValues(Ending ending) {
    Map<Symbol, Double> point = ending.points().stream().findFirst().orElse(Map.of());
    return new Point(0, point).valuesOf(survey.written().system().variables());
  }

  private Verdict verdict(Ending ending) {
    Branch branch = ending.branch();
    Rank rank = writtenRank.on(ending);
    Status status = ending.status();
    String reason = ending.reason();
    if (status == Status.NO_SOLUTION && branch.redundancy().isPresent()) {
      status = Status.UNDECIDED;
      reason = branch.redundancy().get() + ", and the value tried for it has no solution";
    }
    Optional<RegularSystem> system =
        status == Status.REGULAR
            ? Optional.of(new RegularSystem(branch.system(), branch.own(), branch.pivots()))
            : Optional.empty();
    Object family = branch.steps().isEmpty() ? new Object() : branch.family();
    return new Verdict(
        families.computeIfAbsent(family, first -> families.size()),
        branch.ownEquations(),
        writtenRank.degeneration(rank),
        rank,
        status,
        reason,
        branch.steps(),
        points(ending, ending.points()),
        points(ending, ending.startPoints()),
        system);
  }

  private List<Point> points(Ending ending, List<Map<Symbol, Double>> values) {
    boolean regular = ending.status() == Status.REGULAR;
    Set<Symbol> symbols = new LinkedHashSet<>(survey.written().coordinates());
    if (regular) {
      symbols.addAll(ending.branch().system().coordinates());
    }
    List<Point> points = new ArrayList<>();
    for (Map<Symbol, Double> point : values) {
      List<Symbol> known = symbols.stream().filter(point::containsKey).toList();
      if (!known.isEmpty()) {
        points.add(Point.of(point.getOrDefault(survey.timeSymbol(), survey.time()), known, point));
      }
    }
    return points;
  }
}
