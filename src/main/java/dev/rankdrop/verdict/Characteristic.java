package dev.rankdrop.verdict;

import java.util.ArrayList;
import java.util.List;

/**
 * The canonical characteristic values of a model's first-order form, after Estévez Schwarz, Lamour
 * and März, "The common ground of DAE approaches".
 *
 * @param size the number of unknowns of the first-order form
 * @param r the rank of the coefficient of the derivatives
 * @param theta how many degrees of freedom each reduction step removes; it ends in zero, and is
 *     empty for an ODE
 * @param index the number of reduction steps
 * @param dof the number of free initial values
 */
public record Characteristic(int size, int r, List<Integer> theta, int index, int dof) {
  public Characteristic {
    theta = List.copyOf(theta);
  }

  /** The values that follow from the size, the rank and the thetas. */
  public static Characteristic of(int size, int r, List<Integer> theta) {
    int removed = theta.stream().mapToInt(Integer::intValue).sum();
    return new Characteristic(size, r, theta, theta.size(), r - removed);
  }

  /** The rank of the leading coefficient after 0, 1, ..., {@code index} reduction steps. */
  public List<Integer> reducedRanks() {
    List<Integer> ranks = new ArrayList<>(List.of(r));
    for (int removed : theta) {
      ranks.add(ranks.get(ranks.size() - 1) - removed);
    }
    return List.copyOf(ranks);
  }

  /** The rank of the derivative array of an order up to the index. */
  public int arrayRank(int order) {
    return order * size + reducedRanks().get(order);
  }

  /** The same values in the terms of each of the other index concepts. */
  public List<Translation> translations() {
    return Translation.allOf(this);
  }
}
