package dev.rankdrop.locus;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import dev.rankdrop.verdict.Status;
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
 * arithmetic carries along like symbols. This finds only the components that are real at them, so
 * otherwise it is only a second try, where the first leaves a component undecided.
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
    List<Component> components = new ArrayList<>();
    if (family.isLarge()) {
      family.log().addGap("the model is large, so only the components at one value were embedded");
    } else {
      components.addAll(family.componentsOf(withParametersAsVariables()));
    }
    if (family.isLarge() || components.stream().anyMatch(c -> c.status() == Status.UNDECIDED)) {
      components.addAll(family.componentsOf(family.with(standIns)));
    }
    return components;
  }

  /** The expressions with the free parameters as constant symbols. */
  List<Expression> inParameters(List<Expression> expressions) {
    return family.withConstantParameters(new Substitution(meanings).apply(expressions));
  }

  private Model withParametersAsVariables() {
    Model model = family.model();
    List<Symbol> free = family.free();
    Substitution own = model.binding();
    DaeSystem open = family.common().system().system();
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < open.residuals().size(); i++) {
      equations.add(new Equation(open.labels().get(i), open.residuals().get(i), Constant.ZERO));
    }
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
