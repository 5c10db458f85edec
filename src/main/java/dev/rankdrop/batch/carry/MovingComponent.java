package dev.rankdrop.batch.carry;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.verdict.Degeneration;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A component that follows the parameters. A healthy one moves its points and refits its equations.
 * Any other is carried only as long as the parameters have no effect on the equations there.
 */
final class MovingComponent {
  /** Near a crossing a neighbour may land on the other component, and is drawn again. */
  private static final int DRAWS_PER_SAMPLE = 4;

  private final Component original;
  private final RealPoints mover;
  private final List<MovingEquation> equations;

  /** The component's own points, then the further ones that its equations need. */
  private final List<Point> samples;

  MovingComponent(
      Component original, Symbol time, RealPoints mover, double[] at, RandomGenerator random) {
    this.original = original;
    this.mover = mover;
    equations =
        original.equations().stream().map(e -> new MovingEquation(e, time, mover.scale())).toList();
    samples = new ArrayList<>(original.points());
    int needed = equations.stream().mapToInt(MovingEquation::samplesNeeded).max().orElse(0);
    for (int k = 0; isHealthy() && samples.size() < needed && k < DRAWS_PER_SAMPLE * needed; k++) {
      mover
          .neighbour(samples.get(0), at, random)
          .filter(point -> equations.stream().allMatch(equation -> equation.holdsAt(point)))
          .ifPresent(samples::add);
    }
  }

  static boolean canMove(Component component) {
    return !component.points().isEmpty()
        && component.warnings().isEmpty()
        && component.rank().clear()
        && (!component.isRegular() || component.degeneration() == Degeneration.NONE);
  }

  private boolean isHealthy() {
    return original.isRegular();
  }

  Optional<Component> move(double[] from, double[] to) {
    if (!isHealthy()) {
      return Optional.of(original)
          .filter(same -> samples.stream().allMatch(point -> mover.isUnaffected(point, from, to)));
    }
    for (int k = 0; k < samples.size(); k++) {
      Optional<Point> moved = mover.move(samples.get(k), from, to);
      if (moved.isEmpty()) {
        return Optional.empty();
      }
      samples.set(k, moved.get());
    }
    List<Point> points = samples.subList(0, original.points().size());
    Rank rank = Ranks.of(mover.jacobian(points.get(0), to));
    boolean regular =
        Margin.isWide(rank)
            && points.stream().skip(1).allMatch(point -> Margin.isWide(mover.jacobian(point, to)));
    List<Expression> fitted = equations.stream().flatMap(e -> e.through(samples).stream()).toList();
    return regular && fitted.size() == equations.size()
        ? Optional.of(movedComponent(fitted, rank, points))
        : Optional.empty();
  }

  /** Characteristic values and the regular system belong to the first point, and stay behind. */
  private Component movedComponent(List<Expression> fitted, Rank rank, List<Point> points) {
    return new Component(
        original.id(),
        fitted,
        original.degeneration(),
        rank,
        original.status(),
        original.reason(),
        original.steps(),
        original.dof(),
        Optional.empty(),
        points,
        Optional.empty(),
        original.warnings());
  }
}
