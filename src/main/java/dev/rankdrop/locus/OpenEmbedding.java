package dev.rankdrop.locus;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Embeds a model while leaving the values of its free parameters open, so that the hidden
 * constraints hold for all values at once.
 *
 * <p>The parameters become variables that do not change. That would make a large linear model one
 * large nonlinear one, so there they become transcendental constants instead, which exact
 * arithmetic carries along like symbols. This finds only the components that are real at them.
 */
final class OpenEmbedding {
  /** Where in its range a parameter's guess or stand-in lies; no simple fraction. */
  private static final double SHARE = 0.618;

  private final Family family;
  private final List<Expression> standIns = new ArrayList<>();
  private final Map<Expression, Expression> meanings = new HashMap<>();

  OpenEmbedding(Family family) {
    this.family = family;
    for (int i = 0; i < family.free().size(); i++) {
      Expression nearOne = Operator.EXP.of(Constant.of(new BigFraction(1 + i, 1_000_003)));
      ParameterRange range = family.ranges().get(i);
      Constant value = Constant.ofDouble(range.near(SHARE) == 0 ? range.high() : range.near(SHARE));
      standIns.add(value.times(nearOne));
      meanings.put(nearOne, family.free().get(i).dividedBy(value));
    }
  }

  /** The components with their embeddings; read their expressions through {@link #inParameters}. */
  List<Component> components() {
    if (!family.isLarge()) {
      return family.componentsOf(withParametersAsVariables());
    }
    family.log().addGap("the model is large, so only the components at one value were embedded");
    return family.componentsOf(family.with(standIns));
  }

  /** The expressions with the free parameters as constant symbols. */
  List<Expression> inParameters(List<Expression> expressions) {
    Map<Expression, Expression> images = new HashMap<>(meanings);
    for (Symbol symbol : Graph.symbols(expressions)) {
      if (symbol.order() > 0 && family.free().contains(symbol.withOrder(0))) {
        images.put(symbol, Constant.ZERO);
      }
    }
    return new Substitution(images).apply(expressions);
  }

  private Model withParametersAsVariables() {
    Model model = family.model();
    List<Symbol> free = family.free();
    Substitution own = model.binding();
    Model open = family.with(List.copyOf(free));
    List<Equation> equations =
        new ArrayList<>(open.mapEquations(open.binding()::apply).equations());
    List<Assignment> guesses = new ArrayList<>();
    Stream.concat(model.guesses().stream(), model.inits().stream())
        .forEach(given -> guesses.add(new Assignment(given.symbol(), own.apply(given.value()))));
    for (int i = 0; i < free.size(); i++) {
      equations.add(new Equation(free.get(i).name(), free.get(i).withOrder(1), Constant.ZERO));
      guesses.add(new Assignment(free.get(i), standIns.get(i)));
    }
    return new Model(
        model.name(),
        model.time(),
        own.apply(model.start()),
        own.apply(model.stop()),
        List.of(),
        Stream.concat(model.variables().stream(), free.stream()).toList(),
        equations,
        List.of(),
        guesses,
        List.of());
  }
}
