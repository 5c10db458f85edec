package dev.rankdrop.report.html;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.report.AnalysisWords;
import dev.rankdrop.report.Words;
import dev.rankdrop.report.html.Plot.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * The real components in the plane of two variables, with their witness points.
 *
 * <p>A component with an equation in just those variables is drawn as that equation's curve. Any
 * other is sampled by a random walk from its witness points, which shows its projection as dots.
 */
final class ComponentFigure {
  private static final int MAX_COMPONENTS = 12;

  /** A walk on a larger model would take longer than its analysis. */
  private static final int MAX_WALKED_EQUATIONS = 40;

  private static final int WALK_STEPS = 1200;

  /** The length of a step of the walk, as a share of the picture. */
  private static final double STRIDE = 0.06;

  private static final double SIDE = 360;

  private final Analysis analysis;
  private final List<Component> components;
  private final Symbol first;
  private final Symbol second;
  private final Axis across;
  private final Axis up;
  private final Plot plot;

  private ComponentFigure(Analysis analysis, List<Component> components, List<Symbol> plane) {
    this.analysis = analysis;
    this.components = components;
    first = plane.get(0);
    second = plane.get(1);
    across = axis(first);
    up = axis(second);
    plot = new Plot(across, up, SIDE, SIDE);
  }

  /** The figure, unless there is no plane or nothing to draw in it. */
  static Optional<Element> of(Analysis analysis, List<Component> all) {
    List<Component> drawn =
        all.stream().filter(one -> !one.points().isEmpty()).limit(MAX_COMPONENTS).toList();
    List<Symbol> coordinates = sharedCoordinates(drawn);
    if (coordinates.size() < 2) {
      return Optional.empty();
    }
    var figure = new ComponentFigure(analysis, drawn, plane(analysis, drawn, coordinates));
    return Optional.of(figure.draw(all.size()));
  }

  /** The variables, and then the derivatives, that the points of all components have. */
  private static List<Symbol> sharedCoordinates(List<Component> components) {
    List<Set<Symbol>> known =
        components.stream().map(one -> one.points().get(0).values().keySet()).toList();
    return known.stream()
        .limit(1)
        .flatMap(Set::stream)
        .filter(symbol -> known.stream().allMatch(symbols -> symbols.contains(symbol)))
        .sorted(Comparator.comparingInt(Symbol::order))
        .toList();
  }

  /** The two variables that most often tell components apart, or else that are constrained. */
  private static List<Symbol> plane(
      Analysis analysis, List<Component> components, List<Symbol> variables) {
    Map<Symbol, Integer> uses = new HashMap<>();
    for (Component component : components) {
      Graph.symbols(component.equations()).forEach(symbol -> uses.merge(symbol, 2, Integer::sum));
    }
    for (Expression residual : analysis.structure().system().residuals()) {
      Set<Symbol> symbols = Graph.symbols(residual);
      if (symbols.stream().allMatch(symbol -> symbol.order() == 0)) {
        symbols.forEach(symbol -> uses.putIfAbsent(symbol, 1));
      }
    }
    return variables.stream()
        .sorted(Comparator.comparingInt(symbol -> -uses.getOrDefault(symbol, 0)))
        .limit(2)
        .sorted(Comparator.comparingInt(variables::indexOf))
        .toList();
  }

  /** A range around the witness points and, since closed curves mostly circle it, the origin. */
  private Axis axis(Symbol variable) {
    double reach =
        components.stream()
            .flatMap(component -> component.points().stream())
            .map(this::spot)
            .mapToDouble(spot -> Math.hypot(spot.x(), spot.y()))
            .max()
            .orElse(0);
    return Axis.around(variable.toString(), DoubleStream.of(-reach, reach), 0.2);
  }

  private Element draw(int total) {
    components.forEach(this::drawShape);
    components.forEach(this::markPoints);
    String which = components.size() == total ? "The" : components.size() + " of the " + total;
    return Page.figure(
        plot.finish("Real components"),
        "%s real components in the plane of %s and %s, with their witness points. "
                .formatted(which, first, second)
            + "Each lies on its curve, or is sampled by small dots.");
  }

  private void drawShape(Component component) {
    String colour = Tone.of(component).colour();
    List<List<Spot>> curve = curve(component);
    if (curve.isEmpty()) {
      walk(component).forEach(spot -> plot.dot(spot, 1.2, colour).with("fill-opacity", 0.5));
    } else {
      plot.curves(curve, colour, Plot.SOLID);
    }
    plot.explain(component.id() + ": " + AnalysisWords.kind(component), colour, Plot.SOLID);
  }

  private void markPoints(Component component) {
    String colour = Tone.of(component).colour();
    for (Point point : component.points()) {
      Spot spot = spot(point);
      plot.marker(
          spot,
          colour,
          "%s = %s, %s = %s"
              .formatted(first, Words.number(spot.x()), second, Words.number(spot.y())));
    }
    plot.annotate(spot(component.points().get(0)), component.id(), colour);
  }

  /** The curve of an equation of the component that lies in the plane; empty if it has none. */
  private List<List<Spot>> curve(Component component) {
    List<Symbol> plane = List.of(first, second);
    Constant time = Constant.ofDouble(component.points().get(0).time());
    var atThatTime = new Substitution(Map.of(analysis.model().time(), time));
    return knownEquations(component).stream()
        .filter(this::liesInThePlane)
        .findFirst()
        .map(equation -> ZeroContour.trace(atThatTime.apply(equation), plane, across, up))
        .orElse(List.of());
  }

  private boolean liesInThePlane(Expression equation) {
    return List.of(first, second, analysis.model().time()).containsAll(Graph.symbols(equation));
  }

  /** The model's own equations vanish on every component, so they describe only a sole one. */
  private List<Expression> knownEquations(Component component) {
    List<Expression> equations = new ArrayList<>(component.equations());
    if (analysis.components().size() == 1) {
      equations.addAll(analysis.structure().system().residuals());
    }
    return equations;
  }

  private List<Spot> walk(Component component) {
    Optional<Prolongation> system = component.system().map(regular -> regular.prolongation());
    if (system.isEmpty() || system.get().size() > MAX_WALKED_EQUATIONS) {
      return List.of();
    }
    List<Symbol> unknowns = system.get().coordinates();
    double scale = across.high();
    var projection =
        new Projection(
            system.get().allEquations(),
            unknowns,
            // Derivatives are cheap to move, so that a step in the plane is not undone.
            symbol -> symbol.equals(first) || symbol.equals(second) ? scale : 10 * scale);
    var random = new SplittableRandom(analysis.seed());
    List<Spot> spots = new ArrayList<>();
    for (Point start : component.points()) {
      Map<Symbol, Double> here = new HashMap<>(start.values());
      here.put(analysis.model().time(), start.time());
      double heading = 0;
      for (int step = 0; step < WALK_STEPS / component.points().size(); step++) {
        heading += random.nextGaussian() / 2;
        Map<Symbol, Double> next = new HashMap<>(here);
        next.merge(first, STRIDE * scale * Math.cos(heading), Double::sum);
        next.merge(second, STRIDE * scale * Math.sin(heading), Double::sum);
        if (projection.apply(next) && isInView(spot(next))) {
          here = next;
          spots.add(spot(here));
        } else {
          heading += Math.PI;
        }
      }
    }
    return spots.stream().distinct().toList();
  }

  private boolean isInView(Spot spot) {
    return Math.abs(spot.x()) <= across.high() && Math.abs(spot.y()) <= up.high();
  }

  private Spot spot(Point point) {
    return spot(point.values());
  }

  private Spot spot(Map<Symbol, Double> values) {
    return new Spot(values.getOrDefault(first, 0.0), values.getOrDefault(second, 0.0));
  }
}
