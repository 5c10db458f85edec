package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The numbers through which the swept parameters enter a family at a fixed time: the parameters
 * themselves, and functions of them such as {@code sqrt(k)}. In these the family is rational, so
 * that they can take complex values.
 */
final class Coefficients {
  private static final Set<Operator> RATIONAL =
      EnumSet.of(
          Operator.ADD,
          Operator.SUBTRACT,
          Operator.NEGATE,
          Operator.MULTIPLY,
          Operator.DIVIDE,
          Operator.INTEGER_POWER);

  private final List<Symbol> symbols;
  private final List<Expression> equations = new ArrayList<>();
  private final List<Expression> jacobianEntries = new ArrayList<>();
  private final RealKernel kernel;

  Coefficients(Family family, double time) {
    symbols = new ArrayList<>(family.parameters());
    List<Expression> definitions = new ArrayList<>(symbols);
    Map<Expression, Expression> images = new HashMap<>();
    Substitution atTime = new Substitution(Map.of(family.model().time(), Constant.ofDouble(time)));
    UnaryOperator<Expression> rewrite =
        root ->
            Graph.fold(
                atTime.apply(root), images, node -> image(node, images, family, definitions));
    family.equations().stream().map(rewrite).forEach(equations::add);
    family.structure().jacobian().entries().stream().map(rewrite).forEach(jacobianEntries::add);
    kernel = new RealKernel(Tape.of(family.parameters(), definitions));
  }

  private Expression image(
      Expression node,
      Map<Expression, Expression> images,
      Family family,
      List<Expression> definitions) {
    if (!(node instanceof Operation operation)) {
      return node;
    }
    Set<Symbol> used = RATIONAL.contains(operation.operator()) ? Set.of() : Graph.symbols(node);
    if (used.isEmpty() || !family.parameters().containsAll(used)) {
      return operation.map(operand -> images.getOrDefault(operand, operand));
    }
    Symbol coefficient = Symbol.named("#coefficient " + symbols.size());
    symbols.add(coefficient);
    definitions.add(node);
    return coefficient;
  }

  List<Symbol> symbols() {
    return symbols;
  }

  /** The family's equations in the coefficients and the coordinates. */
  List<Expression> equations() {
    return equations;
  }

  /** Likewise the entries of its system Jacobian. */
  List<Expression> jacobianEntries() {
    return jacobianEntries;
  }

  ComplexVector at(double[] parameters) {
    double[] values = new double[symbols.size()];
    kernel.evaluate(parameters, values);
    return ComplexVector.ofReal(values);
  }
}
