package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.Factor;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.model.StartRules;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Searches the components of an analysis for starts, and words what was found. */
final class StartFinder {
  /** Conflicts are worked out for this many components at most. */
  private static final int MAX_CONFLICTS = 4;

  /** A warning names this many values at most. */
  private static final int MAX_NAMED = 8;

  private final Analysis analysis;
  private final Request request;
  private final StartRules rules;
  private final List<String> warnings = new ArrayList<>();
  private boolean exhaustive = true;

  StartFinder(Analysis analysis) {
    this.analysis = analysis;
    request = Request.of(analysis.model());
    rules = analysis.model().assumptions().startRules();
  }

  Starts onAnyComponent() {
    return analysis.factors().isEmpty() || request.isEmpty()
        ? on(analysis.components())
        : factorByFactor();
  }

  Starts on(List<Component> components) {
    List<Component> regular = components.stream().filter(Component::isRegular).toList();
    components.stream()
        .filter(component -> !component.isRegular())
        .filter(component -> regular.isEmpty() || component.status() != Status.NO_SOLUTION)
        .limit(MAX_CONFLICTS)
        .forEach(
            component ->
                warnings.add(
                    "no start was sought on component %s (%s: %s)"
                        .formatted(
                            component.id(), component.status().label(), component.reason())));
    if (request.isEmpty()) {
      return rules.zeroByDefault() ? fromZero(regular) : everyPoint(regular);
    }
    List<Start> fits = fits(regular, request);
    return fits.isEmpty() ? conflicts(regular, request) : described(fits);
  }

  /** On each component, the start whose free values are zero; failing that, its own points. */
  private Starts fromZero(List<Component> components) {
    List<Start> starts = new ArrayList<>();
    for (Component component : components) {
      List<Start> fits = fits(List.of(component), request).stream().filter(Start::regular).toList();
      starts.addAll(fits.isEmpty() ? everyPoint(List.of(component)).starts() : fits);
    }
    if (starts.stream().anyMatch(start -> start.component().dof().orElse(0) > 0)) {
      warnings.add("the model gives no start values, so free ones are 0 where that is regular");
    }
    return new Starts(false, starts, List.of(), warnings);
  }

  private Starts everyPoint(List<Component> components) {
    List<Start> starts = new ArrayList<>();
    for (Component component : components) {
      List<Point> points = new ArrayList<>(component.points());
      points.sort(Comparator.comparing(point -> point.time() != request.time()));
      for (Point point : points) {
        starts.add(
            new Start(component, component.system().orElseThrow(), point, List.of(), 0, true, 0));
      }
      if (!points.isEmpty() && points.get(0).time() != request.time()) {
        warnings.add(
            "component "
                + component.id()
                + " has no regular point at the start time, so it starts at "
                + request.clock()
                + " = "
                + points.get(0).time());
      }
    }
    return new Starts(false, starts, List.of(), warnings);
  }

  /** Independent subsystems fit independently, so the best of each make up the best of all. */
  private Starts factorByFactor() {
    List<String> ids = new ArrayList<>();
    Map<Symbol, Double> values = new LinkedHashMap<>();
    int ambiguous = 0;
    for (Factor factor : analysis.factors()) {
      List<Component> regular = factor.components().stream().filter(Component::isRegular).toList();
      Request part = request.restrictedTo(factor.variables());
      List<Start> fits = fits(regular, part);
      if (fits.isEmpty()) {
        return conflicts(regular, part);
      }
      ambiguous += fits.size() > 1 ? 1 : 0;
      ids.add(fits.get(0).component().id());
      values.putAll(fits.get(0).point().values());
    }
    if (ambiguous > 0) {
      warnings.add(
          "several starts fit in "
              + ambiguous
              + " of the independent subsystems; add a guess to choose");
    }
    Component whole = analysis.component(String.join("*", ids)).orElseThrow();
    List<Start> fits =
        new StartSearch(whole, request, analysis.seed())
            .startNear(new Point(request.time(), values)).stream().toList();
    return fits.isEmpty() ? on(List.of(whole)) : described(fits);
  }

  /** The best starts by the strong guesses, and among those the best by the weak ones. */
  private List<Start> fits(List<Component> components, Request wanted) {
    List<Start> found = localFits(components, wanted);
    Request strong = wanted.without(rules.weakGuesses());
    if (strong.guesses().isEmpty() || strong.guesses().size() == wanted.guesses().size()) {
      return Ranking.best(found, wanted);
    }
    List<Start> moved = new ArrayList<>();
    for (Start start : found) {
      new StartSearch(start.component(), strong, analysis.seed())
          .startNear(start.point())
          .ifPresent(moved::add);
    }
    if (moved.isEmpty()) {
      return Ranking.best(found, wanted);
    }
    List<Start> nearest = Ranking.best(moved, strong);
    List<Start> settled = new ArrayList<>();
    for (Start start : nearest) {
      Request rest = wanted.fixing(strong.guesses().keySet(), start.point());
      List<Start> others = localFits(List.of(start.component()), rest);
      for (Start fit : others.isEmpty() ? List.of(start) : others) {
        if (settled.stream().noneMatch(known -> Ranking.coincide(known.point(), fit.point()))) {
          settled.add(fit.at(wanted.distance(fit.point().values())));
        }
      }
    }
    return Ranking.best(settled, wanted);
  }

  private List<Start> localFits(List<Component> components, Request wanted) {
    List<Start> found = new ArrayList<>();
    for (Component component : components) {
      var search = new StartSearch(component, wanted, analysis.seed());
      exhaustive &= search.isExhaustive();
      search.starts().stream().filter(start -> !belongsElsewhere(start)).forEach(found::add);
    }
    return found;
  }

  /** Whether a start without freedom is the isolated point that makes up another component. */
  private boolean belongsElsewhere(Start start) {
    Predicate<Component> holdsIt =
        component ->
            component.dof().equals(OptionalInt.of(0))
                && component.points().stream().anyMatch(p -> Ranking.coincide(p, start.point()));
    return start.component().dof().equals(OptionalInt.of(0))
        && !holdsIt.test(start.component())
        && analysis.components().stream().anyMatch(holdsIt);
  }

  private Starts conflicts(List<Component> components, Request wanted) {
    List<Conflict> conflicts =
        components.stream()
            .limit(MAX_CONFLICTS)
            .map(component -> new ConflictSearch(component, wanted, analysis.seed()).find())
            .toList();
    if (components.size() > MAX_CONFLICTS) {
      warnings.add("no start was found on the other regular components either");
    }
    warnOfCoverage();
    return new Starts(true, List.of(), conflicts, warnings);
  }

  private Starts described(List<Start> fits) {
    Start first = fits.get(0);
    if (fits.size() > 1) {
      warnings.add(
          fits.size()
              + " starts fit equally well, and the first is preferred; add a guess to choose");
    }
    if (!first.chosen().isEmpty()) {
      warnings.add("these values were free and had to be chosen: " + named(first.chosen()));
    }
    if (first.adjustment() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the given values agree only up to rounding, and were moved by %.0e of their size",
              first.adjustment()));
    }
    if (!first.regular()) {
      warnings.add(
          "the system Jacobian is singular at the start, so no solution or several may leave it");
    }
    if (!exhaustive && first.distance() > 0) {
      warnings.add("the model is large, so only starts near the guess were compared");
    }
    return new Starts(true, fits, List.of(), warnings);
  }

  private void warnOfCoverage() {
    if (!analysis.coverage().isGlobal()) {
      warnings.add("a component may have been missed: " + analysis.coverage().reason());
    }
  }

  private static String named(List<Symbol> symbols) {
    String first =
        symbols.stream().limit(MAX_NAMED).map(Symbol::toString).collect(Collectors.joining(", "));
    int rest = symbols.size() - MAX_NAMED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }
}
