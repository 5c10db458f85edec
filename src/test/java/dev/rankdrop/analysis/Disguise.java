package dev.rankdrop.analysis;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assumptions;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import dev.rankdrop.regularize.RationalForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;

/** Rewrites a model in random ways that keep its solutions, but not its structure or its sizes. */
final class Disguise {
  private final SplittableRandom random;
  private final DaeSystem system;
  private final List<Expression> residuals;

  Disguise(DaeSystem system, long seed) {
    this.system = system;
    random = new SplittableRandom(seed);
    residuals = new ArrayList<>(system.residuals());
  }

  /** Adds multiples of equations, or of their derivatives, to others. */
  Disguise mixed(int times) {
    for (int k = 0; k < times; k++) {
      int to = random.nextInt(residuals.size());
      Expression added = system.timeDerivative().apply(residuals.get(other(to)), random.nextInt(2));
      residuals.set(to, residuals.get(to).plus(multiplier().times(added)));
    }
    return this;
  }

  /** Adds multiples of variables to others. */
  Disguise sheared(int times) {
    for (int k = 0; k < times; k++) {
      int changed = random.nextInt(residuals.size());
      Symbol added = system.variables().get(other(changed));
      Expression factor = smallNumber();
      change(changed, old -> old.plus(factor.times(added.withOrder(old.order()))));
    }
    return this;
  }

  /** Scales every row and column by a power of ten up to the given one, either way. */
  Disguise scaled(int digits) {
    for (int k = 0; k < residuals.size(); k++) {
      Expression unit = Constant.of(10).power(random.nextInt(-digits, digits + 1));
      change(k, unit::times);
      residuals.set(
          k, Constant.of(10).power(random.nextInt(-digits, digits + 1)).times(residuals.get(k)));
    }
    return this;
  }

  /** The model with its equations expanded, so that nothing shows how they were made. */
  Model model() {
    List<Equation> equations = new ArrayList<>();
    for (Expression residual : residuals) {
      equations.add(
          new Equation("eq" + equations.size(), RationalForm.simplify(residual), Constant.ZERO));
    }
    return new Model(
        "disguised",
        system.time(),
        Constant.ZERO,
        Constant.ONE,
        List.of(),
        system.variables(),
        equations,
        List.of(),
        List.of(),
        List.of(),
        Assumptions.NONE);
  }

  private void change(int variable, Function<Symbol, Expression> image) {
    Map<Symbol, Expression> images = new HashMap<>();
    for (Symbol symbol : Graph.symbols(residuals)) {
      if (symbol.name().equals(system.variables().get(variable).name())) {
        images.put(symbol, image.apply(symbol));
      }
    }
    residuals.replaceAll(new Substitution(images)::apply);
  }

  private int other(int position) {
    return (position + 1 + random.nextInt(residuals.size() - 1)) % residuals.size();
  }

  private Expression smallNumber() {
    return Constant.of(new BigFraction(random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1), 2));
  }

  private Expression multiplier() {
    return smallNumber()
        .times(
            switch (random.nextInt(3)) {
              case 0 -> Constant.ONE;
              case 1 -> system.time().plus(Constant.TWO);
              default -> system.variables().get(random.nextInt(residuals.size()));
            });
  }
}
