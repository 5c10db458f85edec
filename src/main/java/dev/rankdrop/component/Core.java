package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The steps on which some symbols depend, which a search must take together. It takes in every
 * earlier search with which it shares a symbol.
 */
final class Core {
  /** The most points that a component gets from combining the points of independent searches. */
  private static final int MAX_POINTS = 256;

  /** A large system gets fewer, since each point takes every step. */
  private static final int MAX_SOLVES = 16_384;

  private final Survey survey;
  private final Scheme scheme;
  private final Sample before;
  private final Set<Symbol> symbols;
  private final List<Set<Symbol>> separate;
  private final List<Step> steps;

  Core(Collection<Symbol> around, Scheme scheme, Survey survey, Sample before) {
    this.survey = survey;
    this.scheme = scheme;
    this.before = before;
    symbols = new LinkedHashSet<>(around);
    symbols.addAll(Graph.symbols(Scheme.equationsOf(scheme.stepsBehind(around))));
    symbols.remove(survey.timeSymbol());
    separate = before.cores().stream().filter(c -> Collections.disjoint(c, symbols)).toList();
    before.cores().stream().filter(c -> !separate.contains(c)).forEach(symbols::addAll);
    steps = scheme.stepsBehind(symbols);
  }

  List<Step> steps() {
    return steps;
  }

  List<Expression> equations() {
    return Scheme.equationsOf(steps);
  }

  /**
   * Each of some points of the core with each point of the searches that it does not touch,
   * extended over the steps up to the given one.
   */
  Sample sample(List<Map<Symbol, Double>> found, Step last) {
    Sample apart = new Sample(separate, before.points(), before.rounded());
    List<Map<Symbol, Double>> others =
        before.points().stream().map(apart::searched).distinct().toList();
    int combinations = found.size() * others.size();
    boolean all =
        others.size() == 1
            || combinations <= Math.min(MAX_POINTS, MAX_SOLVES / scheme.steps().size());
    if (!all) {
      survey.log().addGap("there are too many combinations of real pieces to give each a point");
    }
    List<Map<Symbol, Double>> points = new ArrayList<>();
    for (int k = 0; k < (all ? combinations : Math.max(found.size(), others.size())); k++) {
      Map<Symbol, Double> kept =
          new HashMap<>(others.get(all ? k / found.size() : k % others.size()));
      kept.putAll(found.get(k % found.size()));
      kept.keySet()
          .removeIf(s -> !symbols.contains(s) && separate.stream().noneMatch(c -> c.contains(s)));
      scheme.complete(kept, last.index() + 1, 0).ifPresent(points::add);
    }
    List<Set<Symbol>> cores = new ArrayList<>(separate);
    cores.add(symbols);
    return new Sample(cores, points, before.rounded());
  }
}
