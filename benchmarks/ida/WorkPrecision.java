import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.integrate.Method;
import dev.rankdrop.integrate.OutputGrid;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.SimulationOptions;
import dev.rankdrop.integrate.Simulator;
import dev.rankdrop.integrate.Tolerance;
import dev.rankdrop.model.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Runs Rankdrop and IDA over one ladder of tolerances, and compares them at equal accuracy.
 *
 * <p>Times are the best of several integrations, without start-up or analysis. The digits of a run
 * are those of its least accurate variable, relative to that variable's own size. Each IDA run that
 * no other IDA run beats is set against the fastest Rankdrop run with at least its digits.
 */
public final class WorkPrecision {
  private static final Path CASES = Path.of("src/test/resources/cases/engineering");
  private static final int LOOSEST = 3;
  private static final int TIGHTEST = 11;
  private static final int REPETITIONS = 5;
  private static final long WARM_UP_NANOS = 4_000_000_000L;
  private static final long REPEAT_NANOS = 1_000_000_000L;
  private static final int IDA_PATIENCE_SECONDS = 10;
  private static final double SKIP = Double.NaN;

  /**
   * A circuit and its values at the end.
   *
   * @param floors the ratios of absolute to relative tolerance that both solvers try
   */
  record Problem(String name, String file, List<String> sets, double[] floors, double[] values) {}

  record Measurement(double milliseconds, double digits) {
    boolean beats(Measurement other) {
      return milliseconds < other.milliseconds && digits >= other.digits;
    }
  }

  /**
   * The values of the amplifier and of the ring with Cs = 2e-12 are those of the Bari test set; the
   * diode voltages of the latter ring, and are left out. Those for Cs = 0 come from an independent
   * integration in extended precision, and are good to about nine digits.
   */
  private static final List<Problem> PROBLEMS =
      List.of(
          new Problem(
              "amplifier",
              "transistor_amplifier.dae",
              List.of(),
              new double[] {1},
              new double[] {
                -0.005562145012262709,
                3.006522471903042,
                2.849958788608128,
                2.926422536206241,
                2.704617865010554,
                2.761837778393145,
                4.770927631616772,
                1.236995868091548
              }),
          new Problem(
              "ring",
              "ring_modulator.dae",
              List.of(),
              new double[] {1, 1e-3},
              new double[] {
                -0.02339913463,
                -0.007374882587,
                0.3234248227,
                -0.3413135401,
                -0.3388118309,
                0.325926532,
                0.1106744767,
                2.939909764e-07,
                -2.838818026e-08,
                0.0007260847289,
                0.0007935162808,
                -0.0007260847301,
                -0.0007935162796,
                7.087821181e-05,
                2.389808202e-05
              }),
          new Problem(
              "ring-ode",
              "ring_modulator.dae",
              List.of("Cs=2e-12"),
              new double[] {1},
              new double[] {
                -0.02339057358486745,
                -0.007367485485540825,
                SKIP,
                SKIP,
                SKIP,
                SKIP,
                0.1106761861269975,
                2.939904342435596e-07,
                -2.840029933642329e-08,
                0.0007267198267264553,
                0.000792948719696084,
                -0.0007255283495698965,
                -0.0007941401968526521,
                7.088495416976114e-05,
                2.39005907523657e-05
              }));

  private final String idaProgram;
  private final Problem problem;
  private final Model model;
  private final Simulator simulator;
  private final Start start;

  private WorkPrecision(String idaProgram, Problem problem) {
    this.idaProgram = idaProgram;
    this.problem = problem;
    Overrides overrides = new Overrides(problem.sets(), List.of(), List.of(), null);
    model = ModelReader.read(CASES.resolve(problem.file()), overrides);
    simulator = Simulator.of(model, AnalysisOptions.defaults());
    start = simulator.starts().preferred().get(0);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    List<String> wanted = Arrays.asList(args).subList(1, args.length);
    for (Problem problem : PROBLEMS) {
      if (wanted.isEmpty() || wanted.contains(problem.name())) {
        new WorkPrecision(args[0], problem).compare();
      }
    }
  }

  private void compare() throws IOException, InterruptedException {
    for (long began = System.nanoTime(); System.nanoTime() - began < WARM_UP_NANOS; ) {
      rankdrop(new Tolerance(1e-3, 1e-3), false);
      rankdrop(new Tolerance(1e-6, 1e-6), false);
      rankdrop(new Tolerance(1e-6, 1e-6), true);
    }
    System.out.printf(
        "%n%s%n%7s %7s  %-24s  %-24s  %s%n",
        problem.name(), "rtol", "atol", "IDA", "Rankdrop (radau)", "with the critical point watch");
    List<Measurement> theirs = new ArrayList<>();
    List<Measurement> ours = new ArrayList<>();
    List<Measurement> watched = new ArrayList<>();
    for (double floor : problem.floors()) {
      for (int digits = LOOSEST; digits <= TIGHTEST; digits++) {
        double relative = Math.pow(10, -digits);
        Tolerance tolerance = new Tolerance(relative, floor * relative);
        System.out.printf(
            "%7.0e %7.0e  %-24s  %-24s  %s%n",
            relative,
            tolerance.absolute(),
            note(ida(tolerance), theirs),
            note(rankdrop(tolerance, false), ours),
            note(rankdrop(tolerance, true), watched));
      }
    }
    theirs.stream()
        .filter(run -> run.digits() >= 1 && theirs.stream().noneMatch(other -> other.beats(run)))
        .sorted(Comparator.comparingDouble(Measurement::digits))
        .forEach(
            run ->
                System.out.printf(
                    "at %.1f digits IDA takes %.1f ms; Rankdrop %s of that, %s with the watch%n",
                    run.digits(), run.milliseconds(), share(ours, run), share(watched, run)));
  }

  private static String note(Optional<Measurement> run, List<Measurement> runs) {
    run.ifPresent(runs::add);
    return run.map(m -> "%8.1f ms %5.1f digits".formatted(m.milliseconds(), m.digits()))
        .orElse("  did not finish");
  }

  private static String share(List<Measurement> runs, Measurement rival) {
    return runs.stream()
        .filter(run -> run.digits() >= rival.digits())
        .min(Comparator.comparingDouble(Measurement::milliseconds))
        .map(run -> "%.2f".formatted(run.milliseconds() / rival.milliseconds()))
        .orElse("(never that accurate)");
  }

  private Optional<Measurement> rankdrop(Tolerance tolerance, boolean watch) {
    SimulationOptions options =
        SimulationOptions.defaults()
            .withTolerance(tolerance)
            .withMethod(Method.RADAU)
            .withGrid(OutputGrid.at())
            .withCriticalPoints(watch);
    long best = Long.MAX_VALUE;
    long spent = 0;
    double[] values = {};
    for (int run = 0; run < REPETITIONS && spent < REPEAT_NANOS; run++) {
      long began = System.nanoTime();
      RunResult result = simulator.run(start, options, point -> {});
      long taken = System.nanoTime() - began;
      if (!result.isDone()) {
        return Optional.empty();
      }
      best = Math.min(best, taken);
      spent += taken;
      values = result.last().valuesOf(model.variables());
    }
    return Optional.of(new Measurement(best / 1e6, digits(values)));
  }

  private Optional<Measurement> ida(Tolerance tolerance) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                idaProgram,
                problem.name(),
                Double.toString(tolerance.relative()),
                Double.toString(tolerance.absolute()),
                Double.toString(model.stopTime()))
            .start();
    if (!process.waitFor(IDA_PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroy();
      return Optional.empty();
    }
    String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
    if (line.startsWith("failed")) {
      return Optional.empty();
    }
    double[] numbers =
        Arrays.stream(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] values = Arrays.copyOfRange(numbers, 1, numbers.length);
    return Optional.of(new Measurement(1e3 * numbers[0], digits(values)));
  }

  private double digits(double[] values) {
    double worst = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(problem.values()[i])) {
        worst = Math.max(worst, Math.abs(values[i] / problem.values()[i] - 1));
      }
    }
    return -Math.log10(worst);
  }
}
