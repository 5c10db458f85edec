package dev.rankdrop.integrate;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.model.Switches;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.StructurallySingularException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a model: analyses it once, finds consistent starts, and integrates from any of them.
 *
 * <pre>{@code
 * Simulator simulator = Simulator.of(model, AnalysisOptions.defaults());
 * for (Start start : simulator.starts().preferred()) {
 *   RunResult result = simulator.run(start, SimulationOptions.defaults(), point -> ...);
 * }
 * }</pre>
 *
 * <p>Later runs reuse the compiled equations of earlier ones, so a simulator is not thread-safe.
 */
public final class Simulator {
  /** How many branches are tried for one whose start lies on it. */
  private static final int MAX_START_BRANCHES = 16;

  private final Branches branches;
  private final IdentityHashMap<RegularSystem, Dynamics> prepared = new IdentityHashMap<>();
  private final BitSet branch;
  private final Analysis analysis;
  private @Nullable Starts starts;

  private Simulator(Switches switches, BitSet branch, AnalysisOptions options) {
    branches = new Branches(switches, options);
    this.branch = branch;
    analysis = Analyzer.analyze(switches.onBranch(branch), options);
  }

  /** Analyses a model; a piecewise one on the branch that holds at its consistent start. */
  public static Simulator of(Model model, AnalysisOptions options) {
    Switches switches = Switches.of(model);
    Simulator first = new Simulator(switches, switches.branchAtStart(), options);
    return switches.isEmpty() || !first.starts().given() ? first : first.orOnAnotherBranch(options);
  }

  /**
   * Looks for a branch that holds at its own start: first where each start points, and beside a
   * branch that has none. Failing that, the last start that was pointed to will do, since a run
   * switches at once.
   */
  private Simulator orOnAnotherBranch(AnalysisOptions options) {
    Switches switches = branches.switches();
    Set<BitSet> tried = new HashSet<>();
    Deque<BitSet> untried = new ArrayDeque<>();
    Simulator fallback = this;
    Simulator next = this;
    boolean guessing = false;
    while (true) {
      tried.add(next.branch);
      Optional<BitSet> holding =
          next.starts().preferred().stream().findFirst().map(s -> switches.branchAt(s.point()));
      if (holding.isPresent() && holding.get().equals(next.branch)) {
        return next;
      }
      if (holding.isPresent()) {
        fallback = guessing ? fallback : next;
        untried.push(holding.get());
      } else {
        guessing = true;
        untried.addAll(next.neighbours());
      }
      untried.removeAll(tried);
      if (untried.isEmpty() || tried.size() == MAX_START_BRANCHES) {
        return fallback;
      }
      try {
        next = new Simulator(switches, untried.pop(), options);
      } catch (StructurallySingularException noUniqueSolution) {
        return fallback;
      }
    }
  }

  /** The branches that differ from this one in a single condition. */
  private List<BitSet> neighbours() {
    List<BitSet> neighbours = new ArrayList<>();
    for (int guard : branches.switches().activeOn(branch).stream().toArray()) {
      BitSet neighbour = (BitSet) branch.clone();
      neighbour.flip(guard);
      neighbours.add(neighbour);
    }
    return neighbours;
  }

  public Analysis analysis() {
    return analysis;
  }

  /** The consistent starts on any component. */
  public Starts starts() {
    if (starts == null) {
      starts = Starts.find(analysis);
    }
    return starts;
  }

  /** The consistent starts on one component of the analysis. */
  public Starts starts(Component component) {
    return Starts.find(analysis, component);
  }

  /** Integrates from one of this simulator's starts, and hands over each point of the grid. */
  public RunResult run(Start start, SimulationOptions options, Consumer<Point> sink) {
    return run(start, options, sink, share -> {});
  }

  /** The same, and tells after each step which share of the span is done. */
  public RunResult run(
      Start start, SimulationOptions options, Consumer<Point> sink, DoubleConsumer progress) {
    Dynamics dynamics = prepared.computeIfAbsent(start.system(), Dynamics::new);
    return new Run(analysis, branches, branch, start, dynamics, options, sink).complete(progress);
  }
}
