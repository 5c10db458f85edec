package dev.rankdrop.integrate;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.model.Switches;
import dev.rankdrop.structure.StructurallySingularException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The smooth branches of a piecewise model. Each may have its own structure and its own components,
 * so each is analysed when a run first enters it, unless it will do as written, and remembered.
 */
final class Branches {
  /** A model with many switches has too many branches to keep them all. */
  private static final int REMEMBERED = 64;

  /** A regular system of a branch, and a point that has a value for each of its coordinates. */
  private record Candidate(Component component, Dynamics dynamics, Point point) {}

  private record Analysed(Analysis analysis, DaeSystem written, List<Candidate> candidates) {}

  /**
   * Where a run goes on after a switch.
   *
   * @param others by id, the equations of the branch's other components
   * @param asWritten whether the component has no equations of its own
   */
  record Entry(Restart restart, Map<String, List<Expression>> others, boolean asWritten) {}

  private final Switches switches;
  private final AnalysisOptions options;
  private final Map<BitSet, Analysed> known = new LinkedHashMap<>();
  private final Map<BitSet, Optional<PlainBranch>> plain = new LinkedHashMap<>();

  /** Branches share most of their equations. */
  private final Map<Expression, Boolean> irreducible = new LinkedHashMap<>();

  Branches(Switches switches, AnalysisOptions options) {
    this.switches = switches;
    this.options = options;
  }

  Switches switches() {
    return switches;
  }

  /**
   * The consistent point of a branch that is nearest to where the last branch ended.
   *
   * @param wasAsWritten false if the last branch needed equations of its own, as this one then may
   */
  Optional<Entry> enter(BitSet branch, Point before, boolean wasAsWritten, Tolerance tolerance) {
    BitSet key = switches.activeOn(branch);
    key.and(branch);
    try {
      return Optional.ofNullable(known.get(key))
          .flatMap(analysed -> nearest(analysed, before, tolerance))
          .or(() -> wasAsWritten ? asWritten(key, branch, before, tolerance) : Optional.empty())
          .or(
              () ->
                  nearest(
                      remember(known, key, analyse(switches.onBranch(branch), before)),
                      before,
                      tolerance));
    } catch (StructurallySingularException noUniqueSolution) {
      return Optional.empty();
    }
  }

  /** Whether a system's own equations are those of the model that was analysed. */
  static boolean isAsWritten(Dynamics dynamics, Analysis analysis) {
    return Set.copyOf(analysis.structure().system().residuals())
        .containsAll(dynamics.system().own().residuals());
  }

  private Optional<Entry> asWritten(BitSet key, BitSet branch, Point before, Tolerance tolerance) {
    if (!plain.containsKey(key)) {
      remember(
          plain,
          key,
          Optional.of(switches.onBranch(branch).system())
              .filter(this::isIrreducible)
              .map(written -> new PlainBranch(written, before.time())));
    }
    return plain
        .getOrDefault(key, Optional.empty())
        .flatMap(written -> written.restart(before, tolerance))
        .map(restart -> new Entry(restart, Map.of(), true));
  }

  private boolean isIrreducible(DaeSystem written) {
    if (irreducible.size() > REMEMBERED * written.residuals().size()) {
      irreducible.clear();
    }
    return written.residuals().stream()
        .allMatch(residual -> irreducible.computeIfAbsent(residual, PlainBranch::isIrreducible));
  }

  private static <T> T remember(Map<BitSet, T> memory, BitSet key, T value) {
    if (memory.size() == REMEMBERED) {
      memory.remove(memory.keySet().iterator().next());
    }
    memory.put(key, value);
    return value;
  }

  private Analysed analyse(Model smooth, Point before) {
    Analysis analysis = Analyzer.analyze(startingAt(smooth, before), options);
    List<Candidate> candidates = new ArrayList<>();
    for (Component component : analysis.components()) {
      if (component.isRegular() && !component.points().isEmpty()) {
        Dynamics dynamics = new Dynamics(component.system().orElseThrow());
        candidates.add(new Candidate(component, dynamics, component.points().get(0)));
      }
    }
    if (!analysis.factors().isEmpty()) {
      Starts.find(analysis).preferred().forEach(start -> candidates.add(candidate(start)));
    }
    return new Analysed(analysis, smooth.system(), candidates);
  }

  private static Candidate candidate(Start start) {
    return new Candidate(start.component(), new Dynamics(start.system()), start.point());
  }

  /** The model from a point on, with that point as its only guess. */
  private static Model startingAt(Model model, Point point) {
    List<Assignment> guesses =
        model.variables().stream()
            .map(v -> new Assignment(v, Constant.ofDouble(point.values().getOrDefault(v, 0.0))))
            .toList();
    Constant start = Constant.ofDouble(point.time());
    return new Model(
        model.name(),
        model.time(),
        start,
        start.plus(model.stop().minus(model.start())),
        model.parameters(),
        model.variables(),
        model.equations(),
        List.of(),
        guesses,
        List.of(),
        model.assumptions());
  }

  private static Optional<Entry> nearest(Analysed branch, Point before, Tolerance tolerance) {
    Entry best = null;
    for (Candidate candidate : branch.candidates()) {
      Point guess = candidate.point().with(before);
      Optional<Restart> restart =
          Restart.on(candidate.dynamics(), branch.written(), before, guess, tolerance);
      if (restart.isPresent()
          && (best == null || restart.get().distance() < best.restart().distance())) {
        best =
            new Entry(
                restart.get(),
                Crossings.componentsBeside(candidate.component(), branch.analysis()),
                isAsWritten(candidate.dynamics(), branch.analysis()));
      }
    }
    return Optional.ofNullable(best);
  }
}
