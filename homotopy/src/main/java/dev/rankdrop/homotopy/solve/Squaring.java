package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * Makes an overdetermined system square by adding random multiples of its equations of lowest
 * degree to the others, which keeps their degrees. Every isolated root stays isolated, and every
 * regular one regular; the roots that are gained must be removed afterwards.
 */
final class Squaring {
  private Squaring() {}

  static PolynomialSystem of(PolynomialSystem system, List<Shape> shapes, RandomGenerator random) {
    TreeMap<Integer, List<Expression>> byDegree = new TreeMap<>();
    for (int i = 0; i < shapes.size(); i++) {
      byDegree
          .computeIfAbsent(shapes.get(i).degree(), degree -> new ArrayList<>())
          .add(system.equations().get(i));
    }
    List<Expression> sorted = new ArrayList<>();
    byDegree.descendingMap().values().forEach(sorted::addAll);

    int size = system.unknowns().size();
    List<Expression> extra = sorted.subList(size, sorted.size());
    List<Expression> square = new ArrayList<>();
    for (Expression kept : sorted.subList(0, size)) {
      ComplexVector multipliers = ComplexVector.random(extra.size(), random);
      Expression sum = kept;
      for (int k = 0; k < extra.size(); k++) {
        sum = sum.plus(multipliers.toExpression(k).times(extra.get(k)));
      }
      square.add(sum);
    }
    return new PolynomialSystem(system.unknowns(), square);
  }
}
