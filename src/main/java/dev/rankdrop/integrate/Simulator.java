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
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
    Set<BitSet> tried = new HashSet<>();
    BitSet branch = switches.branchAtStart();
    while (true) {
      Simulator simulator = new Simulator(switches, branch, options);
      tried.add(branch);
      if (switches.isEmpty() || !simulator.starts().given()) {
        return simulator;
      }
      branch =
          simulator.starts().preferred().stream()
              .map(start -> switches.branchAt(start.point()))
              .findFirst()
              .orElse(branch);
      if (tried.contains(branch) || tried.size() == MAX_START_BRANCHES) {
        return simulator;
      }
    }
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
