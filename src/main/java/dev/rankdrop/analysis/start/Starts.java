package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The consistent starts of a model.
 *
 * @param given whether the model has given values, guesses or initial equations
 * @param starts if so, the starts that fit them best, the preferred one first; otherwise the points
 *     of every regular component
 * @param conflicts if nothing fits, the values at fault on each component that was tried
 * @param warnings what a user should know before relying on the first start
 */
public record Starts(
    boolean given, List<Start> starts, List<Conflict> conflicts, List<String> warnings) {
  public Starts {
    starts = List.copyOf(starts);
    conflicts = List.copyOf(conflicts);
    warnings = List.copyOf(warnings);
  }

  /** The starts on any component. */
  public static Starts find(Analysis analysis) {
    return new StartFinder(analysis).onAnyComponent();
  }

  /** The starts on one component of the analysis. */
  public static Starts find(Analysis analysis, Component component) {
    return new StartFinder(analysis).on(List.of(component));
  }

  /** The starts to simulate from: the best fit, or else one on every regular component. */
  public List<Start> preferred() {
    Set<String> seen = new HashSet<>();
    return starts.stream()
        .filter(start -> seen.add(start.component().id()))
        .limit(given ? 1 : Long.MAX_VALUE)
        .toList();
  }
}
