package dev.rankdrop.analysis;

import dev.rankdrop.component.ComponentSearch;
import dev.rankdrop.component.CoverageLog;
import dev.rankdrop.component.SearchSettings;
import dev.rankdrop.component.Verdict;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.model.Switches;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.RankTest;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.regularity.Characteristics;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.ConnectedParts;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Coverage;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the real components of a model, the verdict on each, and consistent points. */
public final class Analyzer {
  /** The most components that independent subsystems are multiplied out into. */
  public static final int MAX_COMPONENTS = 64;

  /** A regular component whose rank has less margin than this gets a warning. */
  private static final double THIN_MARGIN = 1e-5;

  /** In a larger model even small subsystems get characteristic values on request only. */
  private static final int MAX_CHECKED_VARIABLES = 256;

  private static final int MAX_GAPS = 3;

  private final Model model;
  private final AnalysisOptions options;
  private final SearchSettings settings;
  private final CoverageLog log = new CoverageLog();

  private Analyzer(Model model, AnalysisOptions options) {
    this.model = model;
    this.options = options;
    settings =
        new SearchSettings(
            hints(model),
            model.stopTime() - model.startTime(),
            new RankTest(options.rankTolerance()),
            options.solving(),
            options.searchTime());
  }

  /**
   * Analyses a model; a piecewise one on the branch that holds at its start.
   *
   * @throws StructurallySingularException if its equations cannot be matched with its variables
   */
  public static Analysis analyze(Model model, AnalysisOptions options) {
    Switches switches = Switches.of(model);
    if (switches.isEmpty()) {
      return new Analyzer(model, options)
          .run(model.system(), new ArrayList<>(model.assumptions().notes()));
    }
    Analysis first = onBranch(model, options, switches, switches.branchAtStart());
    // A condition may use a value that the model leaves to its equations.
    return first.components().stream()
        .flatMap(component -> component.system().stream())
        .findFirst()
        .flatMap(system -> completedStart(model, system.prolongation()))
        .map(switches::branchAt)
        .filter(branch -> !branch.equals(switches.branchAtStart()))
        .map(branch -> onBranch(model, options, switches, branch))
        .orElse(first);
  }

  /** The model's initial values and guesses, with the other values that a system asks of them. */
  private static Optional<Point> completedStart(Model model, Prolongation system) {
    Point hints = hints(model);
    List<Symbol> coordinates = system.coordinates();
    Map<Symbol, Double> values =
        Point.of(hints.time(), coordinates, hints.valuesOf(coordinates))
            .valuesWithTime(model.time());
    List<Symbol> free = new ArrayList<>(coordinates);
    free.removeAll(model.inits().stream().map(Assignment::symbol).collect(Collectors.toSet()));
    return new Projection(system.allEquations(), free, Scales.of(system.system(), hints.time()))
            .apply(values)
        ? Optional.of(Point.of(hints.time(), coordinates, values))
        : Optional.empty();
  }

  private static Analysis onBranch(
      Model model, AnalysisOptions options, Switches switches, BitSet branch) {
    List<String> notes = new ArrayList<>(model.assumptions().notes());
    List<Expression> guards = switches.guards();
    notes.add(
        switches.activeOn(branch).stream()
            .mapToObj(k -> ExpressionPrinter.condition(guards.get(k), branch.get(k)))
            .collect(
                Collectors.joining(
                    ", ", "The model is piecewise; this is the branch where ", ".")));
    return new Analyzer(model, options).run(switches.onBranch(branch).system(), notes);
  }

  private static Point hints(Model model) {
    Substitution binding = model.binding();
    Map<Symbol, Double> start = Map.of(model.time(), model.startTime());
    Map<Symbol, Double> values = new HashMap<>();
    for (Assignment given :
        Stream.concat(model.guesses().stream(), model.inits().stream()).toList()) {
      values.put(given.symbol(), RealKernel.valueOf(binding.apply(given.value()), start));
    }
    return new Point(model.startTime(), values);
  }

  private Analysis run(DaeSystem system, List<String> notes) {
    Structure structure = Structure.of(system);
    List<Block> parts = ConnectedParts.of(structure.signature().pattern());
    List<List<Verdict>> verdicts =
        parts.stream()
            .map(part -> search(parts.size() == 1 ? structure : subsystem(structure, part)))
            .toList();
    // The points of different subsystems are joined, so they must be at one time.
    boolean atStart =
        parts.size() == 1
            || verdicts.stream()
                .flatMap(List::stream)
                .noneMatch(v -> v.system().isPresent() && v.startPoints().isEmpty());
    List<Factor> factors = new ArrayList<>();
    for (Block part : parts) {
      factors.add(
          new Factor(
              Arrays.stream(part.columns()).mapToObj(system.variables()::get).toList(),
              Arrays.stream(part.rows()).boxed().toList(),
              components(verdicts.get(factors.size()), atStart)));
    }
    if (options.rankTolerance() > 0) {
      notes.add(
          "Singular values below the rank tolerance count as zero, so a degenerate component's"
              + " points satisfy the equations only to about that tolerance.");
    }
    Coverage coverage = abridged(log.coverage());
    double count =
        factors.stream()
            .mapToDouble(f -> f.components().size())
            .reduce(1, (a, b) -> b == 0 ? 0 : a * b);
    if (factors.size() > 1 && count > MAX_COMPONENTS) {
      return new Analysis(model, options.seed(), structure, coverage, List.of(), factors, notes);
    }
    List<Component> components =
        factors.size() == 1
            ? factors.get(0).components()
            : new Product(structure.system(), factors).all();
    return new Analysis(model, options.seed(), structure, coverage, components, List.of(), notes);
  }

  /** The first few gaps; a large model may have one for each of thousands of blocks. */
  private static Coverage abridged(Coverage coverage) {
    List<String> gaps = coverage.gaps();
    Stream<String> rest =
        gaps.size() > MAX_GAPS
            ? Stream.of("and " + (gaps.size() - MAX_GAPS) + " more")
            : Stream.empty();
    return new Coverage(
        Stream.concat(gaps.stream().limit(MAX_GAPS), rest).toList(), coverage.failedPaths());
  }

  private static Structure subsystem(Structure whole, Block part) {
    DaeSystem system = whole.system();
    return Structure.of(
        new DaeSystem(
            system.time(),
            Arrays.stream(part.columns()).mapToObj(system.variables()::get).toList(),
            Arrays.stream(part.rows()).mapToObj(system.residuals()::get).toList(),
            Arrays.stream(part.rows()).mapToObj(system.labels()::get).toList()));
  }

  private List<Verdict> search(Structure structure) {
    ComponentSearch.Result result = ComponentSearch.run(structure, settings);
    log.add(result.coverage());
    return result.verdicts();
  }

  /** Numbers the components of a connected system; the parts of one share its number. */
  private List<Component> components(List<Verdict> verdicts, boolean atStart) {
    Map<Integer, List<Verdict>> families =
        verdicts.stream()
            .collect(Collectors.groupingBy(Verdict::family, TreeMap::new, Collectors.toList()));
    List<Component> components = new ArrayList<>();
    families.forEach(
        (family, parts) -> {
          for (int k = 0; k < parts.size(); k++) {
            String id = (family + 1) + (parts.size() > 1 ? "." + (k + 1) : "");
            components.add(component(id, parts.get(k), atStart));
          }
        });
    return components;
  }

  private Component component(String id, Verdict verdict, boolean atStart) {
    Optional<Characteristic> characteristic =
        verdict
            .system()
            .filter(this::wantsCharacteristic)
            .flatMap(s -> Characteristics.of(s, verdict.points().get(0)));
    Optional<RegularSystem> system = verdict.system();
    Status status = verdict.status();
    String reason = verdict.reason();
    int dof = system.map(regular -> regular.prolongation().dof()).orElse(0);
    if (characteristic.isPresent() && characteristic.get().dof() != dof) {
      status = Status.UNDECIDED;
      reason =
          "the embedding gives %d degrees of freedom, but the derivative arrays give %d"
              .formatted(dof, characteristic.get().dof());
      system = Optional.empty();
    }
    return new Component(
        id,
        verdict.equations(),
        verdict.degeneration(),
        verdict.rank(),
        status,
        reason,
        verdict.steps(),
        system.isPresent() ? OptionalInt.of(dof) : OptionalInt.empty(),
        characteristic,
        atStart && !verdict.startPoints().isEmpty() ? verdict.startPoints() : verdict.points(),
        system,
        warnings(verdict));
  }

  private boolean wantsCharacteristic(RegularSystem system) {
    // The arrays would see the exact model, and not the nearby one that a tolerance stands for.
    return options.rankTolerance() == 0
        && switch (options.characteristics()) {
          case NEVER -> false;
          case IF_SMALL ->
              model.variables().size() <= MAX_CHECKED_VARIABLES && Characteristics.isSmall(system);
          case ALWAYS -> true;
        };
  }

  private static List<String> warnings(Verdict verdict) {
    Rank rank = verdict.rank();
    if (!rank.clear()) {
      return List.of("the rank of the system Jacobian as written is unclear");
    }
    if (verdict.status() == Status.REGULAR && rank.margin() < THIN_MARGIN) {
      return List.of(
          String.format(
              Locale.ROOT,
              "close to degenerate: a relative change of about %.0e in its terms lowers the rank",
              rank.margin()));
    }
    return List.of();
  }
}
