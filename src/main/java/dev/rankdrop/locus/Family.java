package dev.rankdrop.locus;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.component.CoverageLog;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Spelling;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Switches;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A model in which some parameters are free, and those defined by them follow. */
final class Family {
  /** The relative uncertainty that an analysis allows a computed value. */
  private static final double ROUNDED_RANK_TOLERANCE = 1e-10;

  /** With more variables than this, symbolic work on the whole model is avoided. */
  private static final int LARGE = 40;

  /** The same for the rows of one block. */
  private static final int LARGE_BLOCK = 16;

  private final Model model;
  private final List<ParameterRange> ranges;
  private final List<Symbol> free = new ArrayList<>();
  private final AnalysisOptions options;
  private final Prolongation generic;
  private final CommonEmbedding common;
  private final Map<List<Expression>, Optional<Behaviour>> behaviours = new HashMap<>();
  private final CoverageLog log = new CoverageLog();

  Family(Model written, List<ParameterRange> ranges, AnalysisOptions options) {
    this.ranges = List.copyOf(ranges);
    this.options = options;
    ranges.forEach(range -> free.add(parameterNamed(range.name(), written)));
    if (Set.copyOf(free).size() < free.size()) {
      throw new InputException("the same parameter is given twice");
    }
    model = smoothBranch(written);
    for (Symbol parameter : free) {
      if (model.assumptions().settledParameters().contains(parameter)) {
        log.addGap(
            parameter + " chooses a branch or a size, and only the one that was read is searched");
      }
    }
    generic = Prolongation.of(Structure.of(with(List.copyOf(free)).system()));
    common = CommonEmbedding.of(this);
  }

  boolean isLarge() {
    return model.variables().size() > LARGE;
  }

  Model model() {
    return model;
  }

  List<ParameterRange> ranges() {
    return ranges;
  }

  List<Symbol> free() {
    return free;
  }

  SolveOptions solving() {
    return options.solving();
  }

  Symbol time() {
    return model.time();
  }

  /** The system with the offsets of a generic value, and the free parameters as symbols. */
  Prolongation generic() {
    return generic;
  }

  CommonEmbedding common() {
    return common;
  }

  /** The expressions less the derivatives of free parameters, which a prolongation gives them. */
  List<Expression> withConstantParameters(List<Expression> expressions) {
    Map<Symbol, Expression> zeros = new HashMap<>();
    for (Symbol symbol : Graph.symbols(expressions)) {
      if (symbol.order() > 0 && free.contains(symbol.withOrder(0))) {
        zeros.put(symbol, Constant.ZERO);
      }
    }
    return new Substitution(zeros).apply(expressions);
  }

  /** Whether expressions hold anything but the free parameters and the time. */
  boolean hasVariables(List<Expression> expressions) {
    return Graph.symbols(expressions).stream()
        .anyMatch(symbol -> !symbol.equals(time()) && !free.contains(symbol.withOrder(0)));
  }

  /** The values that the model itself gives the free parameters. */
  double[] ownValues() {
    Substitution binding = model.binding();
    return free.stream().mapToDouble(symbol -> RealKernel.valueOf(binding.apply(symbol))).toArray();
  }

  /** One of two generic times a little after the start. */
  double genericTime(int which) {
    double span = Math.max(-1, Math.min(1, model.stopTime() - model.startTime()));
    double share = (1 + 2 * which + new SplittableRandom(options.seed() + which).nextDouble()) / 8;
    return model.startTime() + (span == 0 ? share : Values.shortNear(share * span, Math.abs(span)));
  }

  /** The natural sizes of the variables of a system, and of the free parameters. */
  ToDoubleFunction<Symbol> scales(DaeSystem system) {
    List<Expression> middle = new ArrayList<>();
    ranges.forEach(range -> middle.add(Constant.ofDouble(range.near(0.618))));
    List<Expression> residuals = setting(middle).apply(system.residuals());
    Scales scales =
        Scales.of(
            new DaeSystem(time(), system.variables(), residuals, system.labels()), genericTime(0));
    return symbol ->
        free.contains(symbol)
            ? ranges.get(free.indexOf(symbol)).size() * 1e-3
            : scales.applyAsDouble(symbol);
  }

  /** Puts expressions in place of the free parameters. */
  Substitution setting(List<Expression> values) {
    Map<Symbol, Expression> images = new HashMap<>();
    for (int i = 0; i < free.size(); i++) {
      images.put(free.get(i), values.get(i));
    }
    return new Substitution(images);
  }

  /** What an analysis finds at some values; nothing if the model is not defined there. */
  Optional<Behaviour> behaviourAt(List<Expression> values) {
    return behaviours.computeIfAbsent(values, this::analyse);
  }

  /** The components of a model that is derived from this one. */
  List<Component> componentsOf(Model derived) {
    Analysis analysis =
        Analyzer.analyze(derived, options.withCharacteristics(AnalysisOptions.When.NEVER));
    log.add(analysis.coverage());
    return analysis.allComponents();
  }

  /** Where to record what may have been missed. */
  CoverageLog log() {
    return log;
  }

  private Optional<Behaviour> analyse(List<Expression> values) {
    double[] numbers = values.stream().mapToDouble(RealKernel::valueOf).toArray();
    boolean exact = !Values.isRounded(values);
    try {
      // Exact elimination with pi in it is too costly for a large model or block.
      boolean small =
          !isLarge() && generic.blocks().stream().allMatch(b -> b.size() <= LARGE_BLOCK);
      Model instance =
          with(
              exact || small
                  ? values
                  : Arrays.stream(numbers).<Expression>mapToObj(Constant::ofDouble).toList());
      if (!isDefined(instance)) {
        return Optional.empty();
      }
      Analysis analysis =
          Analyzer.analyze(
              instance, exact ? options : options.withRankTolerance(ROUNDED_RANK_TOLERANCE));
      log.add(analysis.coverage());
      return Optional.of(Behaviour.of(numbers, analysis, this));
    } catch (StructurallySingularException singular) {
      return Optional.of(Behaviour.structurallySingular(numbers));
    } catch (ArithmeticException divisionByZero) {
      return Optional.empty();
    }
  }

  /** Whether every constant in the equations has a real value, as a root of a parameter may not. */
  private static boolean isDefined(Model instance) {
    Map<Expression, Double> constants = new HashMap<>();
    for (Expression node : Graph.nodes(instance.system().residuals())) {
      boolean constant =
          !(node instanceof Symbol)
              && IntStream.range(0, node.arity())
                  .allMatch(i -> constants.containsKey(node.operand(i)));
      if (constant) {
        constants.put(node, node instanceof Constant ? 0 : RealKernel.valueOf(node));
      }
    }
    return constants.values().stream().allMatch(Double::isFinite);
  }

  /** The model with expressions in place of the values of the free parameters. */
  Model with(List<Expression> values) {
    List<Assignment> parameters = new ArrayList<>();
    for (Assignment given : model.parameters()) {
      int index = free.indexOf(given.symbol());
      parameters.add(index < 0 ? given : new Assignment(given.symbol(), values.get(index)));
    }
    return new Model(
        model.name(),
        time(),
        model.start(),
        model.stop(),
        parameters,
        model.variables(),
        model.equations(),
        model.inits(),
        model.guesses(),
        model.initialEquations());
  }

  private Model smoothBranch(Model written) {
    Switches switches = Switches.of(written);
    if (switches.isEmpty()) {
      return written;
    }
    log.addGap("the model is piecewise, and only the branch that holds at its start is searched");
    return switches.onBranch(switches.branchAtStart());
  }

  private static Symbol parameterNamed(String name, Model model) {
    List<String> names = model.parameters().stream().map(p -> p.symbol().name()).toList();
    if (!names.contains(name)) {
      throw new InputException(
          model.name() + " has no parameter '" + name + "'" + Spelling.suggestion(name, names));
    }
    return Symbol.named(name);
  }
}
