package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.NullSpace;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.rank.SizedMatrix;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The embedding exactly as Yang, Wu and Reid construct it, for comparison with their tables. Each
 * round keeps the r independent equations and adds a copy of all n, with new unknowns for the pivot
 * derivatives and constants for the others, so the system nearly doubles.
 */
public final class LiteralEmbedding {
  /** No round is built that would have more equations than this. */
  public static final int MAX_SIZE = 200;

  private final Symbol time;
  private final ToDoubleFunction<Symbol> modelScale;
  private final Map<Symbol, Double> point;
  private final Map<String, Symbol> originals = new HashMap<>();
  private List<Expression> topBlock;
  private List<Symbol> leading;

  /**
   * The size of a system, the rank of its Jacobian, and the freedom that its structure promises.
   */
  public record Round(int size, int rank, int dof) {}

  private LiteralEmbedding(Prolongation written, Point at) {
    time = written.system().time();
    modelScale = Scales.of(written.system(), at.time());
    point = at.valuesWithTime(time);
    topBlock = written.topBlock();
    leading = written.leadingDerivatives();
  }

  /**
   * The model and each system that the construction makes of it; the last has full rank unless the
   * size limit was reached.
   *
   * @param at a consistent point of a regular component
   */
  public static List<Round> rounds(Structure structure, Point at) {
    LiteralEmbedding embedding = new LiteralEmbedding(Prolongation.of(structure), at);
    List<Round> rounds = new ArrayList<>();
    for (int dof = structure.dof(); ; ) {
      SizedMatrix jacobian =
          new Linearization(embedding.topBlock, embedding.leading, embedding::scale)
              .jacobianAt(embedding.point);
      Rank rank = Ranks.of(jacobian);
      rounds.add(new Round(rank.rows(), rank.value(), dof));
      dof -= rank.deficiency();
      if (rank.isFull() || dof < 0 || rank.rows() + rank.value() > MAX_SIZE) {
        return rounds;
      }
      embedding.embed(jacobian.equilibrated().dense(), rank);
    }
  }

  /** A copy is as large as what it copies. */
  private double scale(Symbol symbol) {
    Symbol original = originals.get(symbol.name());
    return original == null
        ? modelScale.applyAsDouble(symbol)
        : scale(original.withOrder(original.order() + symbol.order()));
  }

  private void embed(DMatrixRMaj jacobian, Rank rank) {
    Set<Integer> dependentRows = dependentRows(jacobian, rank);
    Set<Integer> freeColumns = dependentRows(CommonOps_DDRM.transpose(jacobian, null), rank);
    Map<Symbol, Expression> images = new HashMap<>();
    List<Symbol> added = new ArrayList<>();
    for (int j = 0; j < leading.size(); j++) {
      double value = point.getOrDefault(leading.get(j), 0.0);
      Symbol copy = Symbol.named("\0" + originals.size());
      images.put(leading.get(j), freeColumns.contains(j) ? Constant.ofDouble(value) : copy);
      if (!freeColumns.contains(j)) {
        originals.put(copy.name(), leading.get(j));
        point.put(copy, value);
        point.put(copy.withOrder(1), 0.0);
        added.add(copy.withOrder(1));
      }
    }
    Derivation inTime = Derivation.inTime(time, symbol -> false);
    List<Expression> copies =
        new Substitution(images).apply(topBlock).stream().map(inTime::apply).toList();
    new Projection(copies, added, this::scale).apply(point);
    Stream<Expression> kept =
        IntStream.range(0, topBlock.size())
            .filter(i -> !dependentRows.contains(i))
            .mapToObj(topBlock::get);
    topBlock = Stream.concat(kept, copies.stream()).toList();
    leading = Stream.concat(leading.stream(), added.stream()).toList();
  }

  private static Set<Integer> dependentRows(DMatrixRMaj matrix, Rank rank) {
    return new NullSpace(matrix, rank)
        .relations(new int[matrix.numRows]).stream()
            .map(NullSpace.Relation::row)
            .collect(Collectors.toSet());
  }
}
