package dev.rankdrop.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Characteristic values in the terms of one index concept, by Theorem 8.1 of Estévez Schwarz,
 * Lamour and März, "The common ground of DAE approaches".
 *
 * @param concept the name of the concept, such as {@code strangeness}
 * @param index the index as that concept counts it
 * @param values the concept's own characteristic numbers
 */
public record Translation(String concept, int index, List<Sequence> values) {
  /** Named numbers, one for each step of a concept's construction. */
  public record Sequence(String name, List<Integer> numbers) {
    public Sequence {
      numbers = List.copyOf(numbers);
    }
  }

  public Translation {
    values = List.copyOf(values);
  }

  static List<Translation> allOf(Characteristic values) {
    int m = values.size();
    int index = values.index();
    List<Integer> theta = values.theta();
    List<Integer> ranks = values.reducedRanks();
    Sequence chain = sequence("ranks", index + 1, i -> i == 0 ? values.r() : m - theta.get(i - 1));
    Sequence blocks = sequence("block sizes", index, i -> blocksLongerThan(i, values));
    return List.of(
        of("differentiation", index, sequence("array ranks", index + 1, values::arrayRank)),
        of("projector-based differentiation", index, sequence("rho", index, i -> m - theta.get(i))),
        strangeness(values),
        of("tractability", index, chain),
        of("dissection", index, chain),
        of("reduction", index, new Sequence("ranks", ranks)),
        of("elimination", index, new Sequence("ranks", ranks)),
        of("standard canonical form", index, blocks),
        of(
            "Kronecker",
            index,
            sequence(
                "Jordan blocks by order",
                index,
                i -> blocksLongerThan(i, values) - blocksLongerThan(i + 1, values))),
        of("perturbation", index));
  }

  private static Translation strangeness(Characteristic values) {
    List<Integer> ranks = values.reducedRanks();
    List<Integer> strange = new ArrayList<>(values.theta());
    if (strange.isEmpty()) {
      strange.add(0);
    }
    int steps = strange.size();
    return of(
        "strangeness",
        steps - 1,
        sequence("rank", steps, ranks::get),
        sequence("algebraic", steps, i -> values.size() - ranks.get(i) - strange.get(i)),
        new Sequence("strange", strange),
        sequence("differential", steps, i -> ranks.get(i) - strange.get(i)));
  }

  /** The number of nilpotent Jordan blocks whose order exceeds the given one. */
  private static int blocksLongerThan(int order, Characteristic values) {
    return order == 0 ? values.size() - values.r() : values.theta().get(order - 1);
  }

  private static Translation of(String concept, int index, Sequence... values) {
    return new Translation(concept, index, List.of(values));
  }

  private static Sequence sequence(String name, int length, IntUnaryOperator term) {
    return new Sequence(name, IntStream.range(0, length).map(term).boxed().toList());
  }
}
