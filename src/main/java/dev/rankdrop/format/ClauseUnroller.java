package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Cases;
import dev.rankdrop.format.ModelicaClass.Clause;
import dev.rankdrop.format.ModelicaClass.Equality;
import dev.rankdrop.format.ModelicaClass.ForEach;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Unrolls Modelica's array equations, loops and if-equations into scalar equations. */
final class ClauseUnroller {
  /** What one scalar equation counts for against the limit on unrolling, for its memory. */
  private static final int ROW_COST = 8;

  /** A scalar equation, with the place and the description of the clause that made it. */
  record Row(int at, Expression left, Expression right, String description) {}

  private final ModelicaScope scope;
  private final Algebra algebra;
  private final Predicate<Clause> skipped;

  ClauseUnroller(ModelicaScope scope, Predicate<Clause> skipped) {
    this.skipped = skipped;
    this.scope = scope;
    this.algebra = scope.algebra;
  }

  List<Row> rows(List<Clause> clauses) {
    List<Row> rows = new ArrayList<>();
    addAll(clauses, rows);
    return rows;
  }

  private void addAll(List<Clause> clauses, List<Row> rows) {
    for (Clause clause : clauses) {
      if (skipped.test(clause)) {
        continue;
      }
      if (clause instanceof Equality equality) {
        add(equality, rows);
      } else if (clause instanceof ForEach loop) {
        scope.iterate(loop.loops(), () -> addAll(loop.body(), rows));
      } else {
        rows.addAll(merge((Cases) clause));
      }
    }
  }

  private void add(Equality equality, List<Row> rows) {
    int at = equality.left().at();
    Tensor left = scope.evaluate(equality.left());
    Tensor right = scope.evaluate(equality.right());
    if (!left.hasShape(right.shape())) {
      throw algebra.mismatch(at, left, right);
    }
    algebra.unroll(at, (long) ROW_COST * left.size());
    algebra.allowForEquations(left.size());
    for (int i = 0; i < left.size(); i++) {
      rows.add(new Row(at, left.get(i), right.get(i), equality.description()));
    }
  }

  /** Takes the branch that the parameters choose, or pairs the branches' equations in order. */
  private List<Row> merge(Cases cases) {
    record Open(Expression condition, List<Row> rows) {}
    Deque<Open> open = new ArrayDeque<>();
    int taken = 0;
    for (Syntax test : cases.conditions()) {
      Expression condition = scope.condition(test);
      if (condition.isOne()) {
        break;
      }
      if (!condition.isZero()) {
        open.push(new Open(condition, rows(cases.branches().get(taken))));
      }
      taken++;
    }
    List<Row> merged = rows(cases.branches().get(taken));
    for (Open branch : open) {
      if (branch.rows().size() != merged.size()) {
        throw algebra.error(
            cases.at(),
            "the branches of this 'if' have %d and %d equations; where the condition varies, each,"
                    .formatted(branch.rows().size(), merged.size())
                + " 'else' too, needs the same number");
      }
      for (int i = 0; i < merged.size(); i++) {
        merged.set(i, choose(cases.at(), branch.condition(), branch.rows().get(i), merged.get(i)));
      }
    }
    return merged;
  }

  private Row choose(int at, Expression condition, Row then, Row otherwise) {
    return new Row(
        at,
        algebra.choose(at, condition, then.left(), otherwise.left()),
        algebra.choose(at, condition, then.right(), otherwise.right()),
        then.description());
  }
}
