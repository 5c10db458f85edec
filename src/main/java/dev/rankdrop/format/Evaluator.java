package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.format.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Turns syntax into expressions. A language adds its names, its functions and any arrays. */
abstract class Evaluator {
  final Algebra algebra;
  private final Map<Expression, Expression> negatedNumbers = new HashMap<>();
  private int depth;

  Evaluator(Algebra algebra) {
    this.algebra = algebra;
  }

  /** The value of a name, a call, or whatever else only one language has. */
  abstract Tensor evaluateOwn(Syntax syntax);

  /** The value of an operator on two values. */
  abstract Tensor operate(int at, Token operator, Tensor left, Tensor right);

  final Tensor evaluate(Syntax syntax) {
    if (depth == Limits.EVALUATION_DEPTH) {
      throw algebra.error(
          syntax.at(), "definitions nest past the limit of " + Limits.EVALUATION_DEPTH + " levels");
    }
    depth++;
    try {
      return evaluateShared(syntax);
    } finally {
      depth--;
    }
  }

  final Expression scalar(Syntax syntax) {
    Tensor value = evaluate(syntax);
    if (!value.isScalar()) {
      throw algebra.error(syntax.at(), "expected a scalar, but this is " + value.describe());
    }
    return value.get(0);
  }

  final Expression condition(Syntax syntax) {
    return algebra.condition(syntax.at(), scalar(syntax));
  }

  /** Applies an operation to corresponding elements; a scalar corresponds to them all. */
  final Tensor zip(int at, Tensor left, Tensor right, BinaryOperator<Expression> operation) {
    if (!left.isScalar() && !right.isScalar() && !left.hasShape(right.shape())) {
      throw algebra.mismatch(at, left, right);
    }
    Tensor wider = left.isScalar() ? right : left;
    algebra.unroll(at, wider.size());
    return Tensor.generate(
        wider.shape(), i -> operation.apply(left.broadcast(i), right.broadcast(i)));
  }

  /** Refuses a call with too few or too many arguments, which may be due to a decimal comma. */
  final void requireArguments(Syntax.Call call, int least, int most) {
    int given = call.arguments().size();
    if (given >= least && given <= most) {
      return;
    }
    for (int i = 1; i < given && given > most; i++) {
      Optional<InputException> comma = algebra.sources().commaBefore(call.arguments().get(i).at());
      if (comma.isPresent()) {
        throw comma.get();
      }
    }
    int wanted = given < least ? least : most;
    String bound = least == most ? "" : given < least ? "at least " : "at most ";
    String noun = wanted == 1 ? " argument" : " arguments";
    throw algebra.error(
        call.at(), "'" + call.function() + "' takes " + bound + wanted + noun + ", not " + given);
  }

  private Tensor evaluateShared(Syntax syntax) {
    if (syntax instanceof Syntax.Numeral numeral) {
      return Tensor.of(numeral.value());
    }
    if (syntax instanceof Syntax.Chain chain) {
      Tensor value = evaluate(chain.first());
      for (Syntax.Link link : chain.links()) {
        value = operate(link.at(), link.operator(), value, evaluate(link.operand()));
      }
      return value;
    }
    if (syntax instanceof Syntax.Negated negated) {
      return evaluate(negated.operand()).map(this::negate);
    }
    if (syntax instanceof Syntax.Not not) {
      return evaluate(not.operand())
          .map(truth -> algebra.choose(not.at(), truth, Constant.ZERO, Constant.ONE));
    }
    if (syntax instanceof Syntax.Junction junction) {
      return junction(junction);
    }
    return syntax instanceof Syntax.Conditional conditional
        ? conditional(conditional)
        : evaluateOwn(syntax);
  }

  /** Keeps one copy of a negative number that a large model repeats. */
  private Expression negate(Expression operand) {
    return operand instanceof Constant
        ? negatedNumbers.computeIfAbsent(operand, Expression::negate)
        : operand.negate();
  }

  /** Stops at an operand that decides, since those after it may then have no value. */
  private Tensor junction(Syntax.Junction junction) {
    int at = junction.at();
    Expression deciding = junction.all() ? Constant.ZERO : Constant.ONE;
    Deque<Tensor> operands = new ArrayDeque<>();
    for (Syntax operand : junction.operands()) {
      Tensor truth = evaluate(operand).map(element -> algebra.condition(at, element));
      operands.push(truth);
      if (truth.isScalar() && truth.get(0).equals(deciding)) {
        break;
      }
    }
    BinaryOperator<Expression> join =
        (truth, rest) ->
            junction.all()
                ? algebra.choose(at, truth, rest, deciding)
                : algebra.choose(at, truth, deciding, rest);
    Tensor result = Tensor.of(Constant.ONE.minus(deciding));
    for (Tensor operand : operands) {
      result = zip(at, operand, result, join);
    }
    return result;
  }

  /** Evaluates only the values that the parameters leave possible. */
  private Tensor conditional(Syntax.Conditional conditional) {
    record Open(int at, Expression condition, Tensor value) {}
    Deque<Open> open = new ArrayDeque<>();
    int taken = 0;
    for (Syntax test : conditional.conditions()) {
      Expression condition = condition(test);
      if (condition.isOne()) {
        break;
      }
      if (!condition.isZero()) {
        try {
          open.push(new Open(test.at(), condition, evaluate(conditional.values().get(taken))));
        } catch (InputException fault) {
          // A ramp of zero duration divides by it, in a branch that the one before it hides.
          if (open.isEmpty() || !algebra.settleAlike(open.element().condition(), condition)) {
            throw fault;
          }
        }
      }
      taken++;
    }
    Tensor result = evaluate(conditional.values().get(taken));
    for (Open branch : open) {
      BinaryOperator<Expression> choice =
          (then, otherwise) -> algebra.choose(branch.at(), branch.condition(), then, otherwise);
      result = zip(branch.at(), branch.value(), result, choice);
    }
    return result;
  }
}
