package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Imposes equations on a variety one at a time. A component on which the next equation vanishes
 * stays; any other is cut down by one dimension. Of the result, what lies on a larger component is
 * dropped, and what is multiple is deflated.
 */
final class Intersection {
  /** The accuracy assumed for the end of a path that could not be refined. */
  private static final double UNREFINED_ACCURACY = 1e-6;

  /** The accuracy of a singular end at which the endgame has gone well. */
  private static final double ENDGAME_ACCURACY = 1e-10;

  private final Space space;
  private List<WitnessSet> sets;
  private long failedPaths;

  Intersection(WitnessSet start) {
    space = start.space();
    sets = new ArrayList<>(List.of(start));
  }

  /** The witness sets so far; no component occurs twice or lies within another. */
  List<WitnessSet> sets() {
    return sets;
  }

  long failedPaths() {
    return failedPaths;
  }

  /** Imposes the equations, those of low degree first. */
  void impose(List<Expression> equations) {
    for (Expression equation : Space.byDegree(equations)) {
      space.options().monitor().checkpoint();
      List<Equations> factors =
          Factors.asWritten(equation).stream()
              .map(factor -> new Equations(space, List.of(factor)))
              .toList();
      List<WitnessSet> before = sets;
      sets = new ArrayList<>();
      List<WitnessSet> toCut = new ArrayList<>();
      before.forEach(set -> toCut.add(keepWhereZero(set, factors)));
      toCut.removeIf(set -> set.points().isEmpty() || set.dimension() == 0);
      toCut.sort(Comparator.comparingInt(WitnessSet::codimension));
      for (WitnessSet set : toCut) {
        factors.forEach(factor -> cut(set, factor));
      }
    }
  }

  /** Keeps the components on which a factor vanishes, and returns the others. */
  private WitnessSet keepWhereZero(WitnessSet set, List<Equations> factors) {
    List<WitnessPoint> rest = set.points();
    for (Equations factor : factors) {
      List<WitnessPoint> zero = new ArrayList<>();
      List<WitnessPoint> nonzero = new ArrayList<>();
      for (WitnessPoint point : rest) {
        (factor.at(point.point()).vanishes(point.accuracy()) ? zero : nonzero).add(point);
      }
      if (!zero.isEmpty()) {
        Equations equations = set.equations().and(factor.expressions());
        sets.add(new WitnessSet(equations, set.mover(), zero, set.deflated()));
      }
      rest = nonzero;
    }
    return set.withPoints(rest);
  }

  private void cut(WitnessSet parent, Equations factor) {
    try {
      List<PathEnd> ends = Regeneration.cut(parent, factor);
      failedPaths += Regeneration.failures(ends);
      Cut cut = new Cut(parent, factor.expressions().get(0));
      ends.stream().filter(PathEnd::isFinite).forEach(cut::receive);
      sets.addAll(cut.children);
    } catch (LostPathException lost) {
      failedPaths += parent.points().size();
    }
  }

  /** Sorts the ends of the paths of one cut into witness sets, by the equations that suit them. */
  private final class Cut {
    private final WitnessSet parent;
    private final Expression factor;
    private final Equations plain;
    private final Slice slice;
    private final List<WitnessSet> children = new ArrayList<>();
    private final List<Equations> localEquations = new ArrayList<>();

    Cut(WitnessSet parent, Expression factor) {
      this.parent = parent;
      this.factor = factor;
      plain = parent.equations().and(List.of(factor));
      slice = space.slice(parent.dimension() - 1);
    }

    void receive(PathEnd end) {
      // Deflation is costly, and most singular ends lie on a larger component anyway.
      if (!end.isRegular()
          && end.accuracy() < ENDGAME_ACCURACY
          && isKnown(new WitnessPoint(end.point(), ENDGAME_ACCURACY))) {
        return;
      }
      Optional<Deflation.Root> root = refine(end);
      WitnessPoint point =
          root.map(found -> WitnessPoint.of(found.linearization()))
              .orElse(new WitnessPoint(end.point(), UNREFINED_ACCURACY));
      if (isKnown(point)) {
        return;
      }
      if (root.isEmpty()) {
        failedPaths++;
      } else if (children.stream().noneMatch(set -> has(set, point))) {
        adopt(root.get().equations(), point);
      } else if (root.get().equations().equals(plain)) {
        // Only one path leads to a regular root, so this one has missed its own.
        failedPaths++;
      }
    }

    private Optional<Deflation.Root> refine(PathEnd end) {
      Optional<Deflation.Root> root = Deflation.regularRoot(plain, slice, end.point());
      for (WitnessSet child : children) {
        if (root.isEmpty() && !child.equations().equals(plain)) {
          root =
              Deflation.regularRoot(child.equations(), slice, end.point())
                  .filter(found -> isWithinError(end, found));
        }
      }
      return root.or(() -> Deflation.of(parent, factor, slice, end.point()));
    }

    private boolean isWithinError(PathEnd end, Deflation.Root root) {
      return new WitnessPoint(end.point(), Math.max(end.accuracy(), UNREFINED_ACCURACY))
          .coincides(WitnessPoint.of(root.linearization()));
    }

    private boolean isKnown(WitnessPoint point) {
      try {
        return sets.stream()
            .anyMatch(
                set ->
                    set.dimension() >= parent.dimension()
                        ? set.contains(point)
                        : set.dimension() == parent.dimension() - 1 && has(set, point));
      } catch (LostPathException lost) {
        failedPaths++;
        return false;
      }
    }

    private boolean has(WitnessSet set, WitnessPoint point) {
      return set.points().stream().anyMatch(point::coincides);
    }

    private void adopt(Equations equations, WitnessPoint point) {
      for (int i = 0; i < children.size(); i++) {
        if (children.get(i).equations().equals(equations)
            && localEquations.get(i).at(point.point(), slice).independentRows().rank()
                == space.size()) {
          WitnessSet child = children.get(i);
          children.set(
              i,
              child.withPoints(Stream.concat(child.points().stream(), Stream.of(point)).toList()));
          return;
        }
      }
      boolean deflated = parent.deflated() || !equations.equals(plain);
      WitnessSet child = WitnessSet.at(point, equations, parent.codimension() + 1, deflated);
      localEquations.add(new Equations(space, child.mover().localEquations()));
      children.add(child);
    }
  }
}
