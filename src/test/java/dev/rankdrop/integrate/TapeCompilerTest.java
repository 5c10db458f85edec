package dev.rankdrop.integrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TapeCompilerTest {
  private static final List<Symbol> INPUTS = List.of(Symbol.named("x"), Symbol.named("y"));

  @Property(tries = 40, seed = "7")
  void compiledCodeAgreesWithTheInterpreterToTheLastBit(
      @ForAll long seed, @ForAll @IntRange(max = 900) int operations) {
    Random random = new Random(seed);
    List<Expression> nodes = new ArrayList<>(INPUTS);
    for (int k = 0; k < operations; k++) {
      nodes.add(randomOperation(random, nodes));
    }
    nodes.add(Constant.TWO);
    Tape tape = Tape.of(INPUTS, nodes);
    double[] inputs = random.doubles(INPUTS.size(), 0, 1).toArray();
    double[] interpreted = new double[nodes.size()];
    double[] compiled = new double[nodes.size()];
    new RealKernel(tape).evaluate(inputs, interpreted);
    TapeCompiler.compile(tape).run(inputs, compiled);
    assertThat(Arrays.mismatch(compiled, interpreted)).isEqualTo(-1);
  }

  private static Expression randomOperation(Random random, List<Expression> nodes) {
    Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
    Expression[] operands = new Expression[operator.arity()];
    Arrays.setAll(operands, i -> nodes.get(random.nextInt(nodes.size())).plus(INPUTS.get(i % 2)));
    return switch (operator) {
      case PI, IMAGINARY_UNIT -> Operator.PI.of().times(INPUTS.get(0));
      case INTEGER_POWER -> operands[0].power(2 + random.nextInt(3));
      default -> operator.of(operands);
    };
  }
}
