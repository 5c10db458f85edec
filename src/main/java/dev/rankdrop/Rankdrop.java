package dev.rankdrop;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.start.Conflict;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.batch.BatchJob;
import dev.rankdrop.batch.BatchRun;
import dev.rankdrop.batch.Engine;
import dev.rankdrop.batch.Tally;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.SimulationOptions;
import dev.rankdrop.integrate.Simulator;
import dev.rankdrop.integrate.Trajectory;
import dev.rankdrop.locus.Locus;
import dev.rankdrop.locus.ParameterRange;
import dev.rankdrop.locus.PlaneLocus;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.reduce.Form;
import dev.rankdrop.reduce.Reducer;
import dev.rankdrop.reduce.Reduction;
import dev.rankdrop.reduce.ReductionException;
import dev.rankdrop.reduce.Repair;
import dev.rankdrop.report.AnalysisJson;
import dev.rankdrop.report.AnalysisText;
import dev.rankdrop.report.Json;
import dev.rankdrop.report.html.AnalysisPage;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One model, with a method for each command.
 *
 * <pre>{@code
 * Rankdrop beam = Rankdrop.read(Path.of("beam.dae"), "lambda=4");
 * for (Component component : beam.analyze().components()) {
 *   System.out.println(component.id() + ": " + component.status());
 * }
 * List<Trajectory> runs = beam.simulate();
 * }</pre>
 *
 * <p>An instance remembers what it has worked out, and is not thread-safe; its results are
 * immutable. Unusable input throws {@link InputException}, and a model whose equations cannot be
 * matched with its variables throws {@link StructurallySingularException}.
 */
public final class Rankdrop {
  private static final Duration BATCH_ROW_TIMEOUT = Duration.ofMinutes(5);

  private final Model model;
  private final AnalysisOptions options;
  private @Nullable Analysis analysis;
  private @Nullable Simulator simulator;

  private Rankdrop(Model model, AnalysisOptions options) {
    this.model = model;
    this.options = options;
  }

  /** Works on a model from {@link ModelBuilder} or {@link ModelReader}. */
  public static Rankdrop of(Model model) {
    return new Rankdrop(model, AnalysisOptions.defaults());
  }

  /**
   * Reads a {@code .dae} or Modelica file.
   *
   * @param parameters values that replace those of the file, each as {@code NAME=EXPR}
   */
  public static Rankdrop read(Path file, String... parameters) {
    return of(
        ModelReader.read(file, new Overrides(List.of(parameters), List.of(), List.of(), null)));
  }

  /** Reads a model that is given as {@code .dae} text. */
  public static Rankdrop parse(String text) {
    return of(ModelReader.parse(text));
  }

  /** The same model under another seed, thread count, monitor or rank tolerance. */
  public Rankdrop with(AnalysisOptions otherOptions) {
    return new Rankdrop(model, otherOptions);
  }

  /** The model that this works on. */
  public Model model() {
    return model;
  }

  /** The signature matrix, offsets, index and blocks of the model as written. */
  public Structure structure() {
    return Structure.of(model.system());
  }

  /** The real components, the verdict on each, and consistent points. */
  public Analysis analyze() {
    if (analysis == null) {
      analysis = Analyzer.analyze(model, options);
    }
    return analysis;
  }

  /** The analysis as the command prints it. */
  public String analysisText() {
    return written(out -> AnalysisText.write(out, analyze(), false));
  }

  /** The analysis as the command prints it under {@code --json}. */
  public String analysisJson() {
    return written(out -> Json.report(out, json -> AnalysisJson.write(json, analyze(), false)));
  }

  /** The analysis as a self-contained page. */
  public String analysisHtml() {
    return written(out -> AnalysisPage.write(out, analyze()));
  }

  /** Consistent starts: those that fit the model's given and guessed values, or else all. */
  public Starts init() {
    return simulator().starts();
  }

  /** As {@link #simulate(SimulationOptions)}, over the model's span at the default tolerance. */
  public List<Trajectory> simulate() {
    return simulate(SimulationOptions.defaults());
  }

  /**
   * One trajectory from the model's given and guessed values if it has any, or else one on every
   * regular component. A run may stop early: see {@link RunResult#stopReason()}.
   *
   * @throws InputException if the given values contradict the equations
   */
  public List<Trajectory> simulate(SimulationOptions how) {
    return preferred(init()).stream().map(start -> simulate(start, how)).toList();
  }

  /** The trajectory from one of the starts of {@link #init()}. */
  public Trajectory simulate(Start start, SimulationOptions how) {
    List<Point> points = new ArrayList<>();
    RunResult result = simulator().run(start, how, points::add);
    return new Trajectory(result, points);
  }

  /**
   * An equivalent model that other tools can solve, on the component of the model's start.
   *
   * @param forms applied in turn after the repair
   * @throws ReductionException if there is not exactly one such component, or the repair fails
   */
  public Reduction reduce(Repair repair, Form... forms) {
    List<Start> starts = preferred(Starts.find(analyze()));
    if (starts.size() != 1) {
      throw new ReductionException(
          "there are starts on " + starts.size() + " regular components, and one is needed");
    }
    return reduce(starts.get(0), repair, forms);
  }

  /** The same on the component of one of the starts of {@link #init()}. */
  public Reduction reduce(Start start, Repair repair, Form... forms) {
    return new Reducer(model, analyze(), start).reduce(repair, List.of(forms));
  }

  /** The values of a parameter, between two ends, at which the model degenerates. */
  public Locus locus(String parameter, double low, double high) {
    return Locus.of(model, new ParameterRange(parameter, low, high), options);
  }

  /** The curves in the plane of two parameters on which it does, with the nearest point. */
  public PlaneLocus locus(ParameterRange first, ParameterRange second) {
    return PlaneLocus.of(model, first, second, true, options);
  }

  /** What runs the simulations, for points that are to be streamed or a component to be chosen. */
  public Simulator simulator() {
    if (simulator == null) {
      simulator = Simulator.of(model, options);
    }
    return simulator;
  }

  /**
   * Analyses many models at many parameter points, and writes {@code results.jsonl}, {@code
   * summary.csv} and {@code index.html}. {@link BatchRun} has the remaining options.
   *
   * @param models files, and folders to search
   * @param grids each as {@code NAME=A..B:COUNT}; several give every combination
   */
  public static Tally batch(List<Path> models, List<String> grids, Path folder) throws IOException {
    SolveOptions defaults = SolveOptions.defaults();
    List<String> none = List.of();
    var job =
        new BatchJob(
            BatchJob.readModels(models),
            grids,
            null,
            none,
            none,
            none,
            null,
            defaults.seed(),
            BATCH_ROW_TIMEOUT,
            true);
    return BatchRun.into(
        folder, job, Engine.local(defaults.threads()), defaults.monitor(), resumption -> {});
  }

  private static List<Start> preferred(Starts starts) {
    if (!starts.conflicts().isEmpty()) {
      throw new InputException(
          String.join("\n", starts.conflicts().stream().map(Conflict::describe).toList()));
    }
    return starts.preferred();
  }

  private static String written(Consumer<PrintWriter> report) {
    var text = new StringWriter();
    report.accept(new PrintWriter(text));
    return text.toString();
  }
}
