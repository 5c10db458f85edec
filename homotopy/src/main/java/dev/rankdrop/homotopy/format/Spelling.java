package dev.rankdrop.homotopy.format;

import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** Longer names are not compared, since the cost is the product of the lengths. */
  private static final int MAX_LENGTH = 200;

  private static final int MAX_EDITS = 3;

  private Spelling() {}

  /** {@code "; did you mean 'x'?"}, to end a message with, or nothing if no name is near. */
  public static String suggestion(String name, Iterable<String> known) {
    return nearest(name, known).map(near -> "; did you mean '" + near + "'?").orElse("");
  }

  /** The first of the nearest names, allowing one edit in three letters and ignoring case. */
  public static Optional<String> nearest(String name, Iterable<String> known) {
    if (name.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    int allowed = Math.min(MAX_EDITS, (name.length() + 1) / 3);
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) <= allowed && !candidate.equals(name)) {
        int edits = edits(name, candidate);
        if (edits <= allowed) {
          best = candidate;
          allowed = edits - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (same(from, i - 1, to, j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1 && j > 1 && same(from, i - 1, to, j - 2) && same(from, i - 2, to, j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }

  private static boolean same(String a, int i, String b, int j) {
    return Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j));
  }
}
