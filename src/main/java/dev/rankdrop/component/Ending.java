package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.verdict.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Where a branch of the search ended.
 *
 * @param points the last real points that it had
 * @param startPoints those that could be moved to the start time
 * @param doubtful whether it may be an artefact of factoring or embedding, to be listed only if its
 *     component has no other ending
 */
record Ending(
    Branch branch,
    Status status,
    String reason,
    List<Map<Symbol, Double>> points,
    List<Map<Symbol, Double>> startPoints,
    boolean doubtful) {

  Ending(
      Branch branch,
      Status status,
      String reason,
      List<Map<Symbol, Double>> points,
      boolean doubtful) {
    this(branch, status, reason, points, List.of(), doubtful);
  }

  /** The firm endings or, if there is none, the doubtful one that claims least. */
  static List<Ending> settle(List<Ending> endings) {
    List<Ending> firm = endings.stream().filter(ending -> !ending.doubtful).toList();
    return firm.isEmpty()
        ? endings.stream().max(Comparator.comparing(Ending::status)).stream().toList()
        : firm;
  }

  /** The same, for all the endings over one real component of the model's constraints. */
  static List<Ending> list(List<Ending> endings) {
    return settle(endings).stream()
        .map(e -> new Ending(e.branch, e.status, e.reason, e.points, e.startPoints, false))
        .toList();
  }
}
