package dev.rankdrop.batch.carry;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.model.Model;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries analyses of one model along a path of parameter points. It starts from a full analysis,
 * and lets go at the first point that may be special. It is not thread-safe.
 */
public final class Carrier {
  /** Setting up the watch may take this many paths for each system. */
  private static final long PATH_LIMIT = 3000;

  private final Family family;
  private final Lookout lookout;
  private @Nullable Analysis anchor;
  private List<MovingComponent> components = List.of();
  private double[] place = {};

  private Carrier(Family family, Lookout lookout) {
    this.family = family;
    this.lookout = lookout;
  }

  /**
   * A carrier, if the model is polynomial in its unknowns, healthy for generic values of the swept
   * parameters, and small enough for carrying to pay.
   */
  public static Optional<Carrier> of(Model model, List<Symbol> swept, long seed) {
    // The systems are small, and compiling the lane kernel would cost more than it saves.
    SolveOptions options =
        SolveOptions.defaults()
            .withSeed(seed)
            .withThreads(1)
            .withPathLimit(PATH_LIMIT)
            .withKernel(KernelChoice.SCALAR);
    try {
      return Family.of(model, swept)
          .flatMap(family -> Lookout.of(family, options).map(found -> new Carrier(family, found)));
    } catch (IllegalArgumentException | PathLimitException | StructurallySingularException unfit) {
      return Optional.empty();
    }
  }

  /** Starts from a full analysis, provided that it is conclusive and its point an ordinary one. */
  public void startFrom(Analysis analysis) {
    anchor = attempt(() -> takeUp(analysis)).orElse(null);
  }

  private Optional<Analysis> takeUp(Analysis analysis) {
    place = numbers(analysis.model().parameterValues());
    if (analysis.coverage().isGlobal()
        && analysis.factors().isEmpty()
        && analysis.components().stream().allMatch(MovingComponent::canMove)
        && family.isGeneric(analysis.structure())
        && lookout.startAt(place)) {
      Model model = analysis.model();
      var mover = new RealPoints(family, Scales.of(model.system(), model.startTime()));
      var random = new SplittableRandom(analysis.seed());
      components =
          analysis.components().stream()
              .map(component -> new MovingComponent(component, model.time(), mover, place, random))
              .toList();
      return Optional.of(analysis);
    }
    return Optional.empty();
  }

  /**
   * The analysis at the next point; empty if that needs a full one, which is then the new start.
   */
  public Optional<Analysis> moveTo(Map<Symbol, Expression> values) {
    Analysis from = anchor;
    Optional<Analysis> carried =
        from == null ? Optional.empty() : attempt(() -> carry(from, values));
    anchor = carried.isPresent() ? from : null;
    return carried;
  }

  /**
   * Whatever goes wrong at a point, such as a division by zero, is for a full analysis to report.
   */
  private static Optional<Analysis> attempt(Supplier<Optional<Analysis>> shortcut) {
    try {
      return shortcut.get();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException special) {
      return Optional.empty();
    }
  }

  private Optional<Analysis> carry(Analysis from, Map<Symbol, Expression> values) {
    Model model = family.at(values);
    if (!model.parameterValues().values().stream()
        .allMatch(value -> Double.isFinite(RealKernel.valueOf(value)))) {
      return Optional.empty();
    }
    Structure structure = Structure.of(model.system());
    double[] target = numbers(values);
    if (!family.isGeneric(structure) || !lookout.moveTo(target)) {
      return Optional.empty();
    }
    List<Component> moved = new ArrayList<>();
    components.forEach(component -> component.move(place, target).ifPresent(moved::add));
    place = target;
    if (moved.size() < components.size() || hasMerged(moved)) {
      return Optional.empty();
    }
    return Optional.of(
        new Analysis(
            model, from.seed(), structure, from.coverage(), moved, List.of(), from.notes()));
  }

  /** Whether the points of one component have slipped onto another. */
  private static boolean hasMerged(List<Component> moved) {
    List<List<Expression>> equations =
        moved.stream().map(Component::equations).filter(own -> !own.isEmpty()).toList();
    return equations.stream().distinct().count() < equations.size();
  }

  private double[] numbers(Map<Symbol, Expression> values) {
    return family.parameters().stream().map(values::get).mapToDouble(RealKernel::valueOf).toArray();
  }
}
