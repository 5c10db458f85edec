package dev.rankdrop.report;

import dev.rankdrop.locus.ParameterRange;
import dev.rankdrop.locus.PlaneLocus;
import java.io.PrintWriter;
import java.util.Arrays;

/** The curves of a parameter plane, drawn in characters. */
final class LocusPlot {
  private static final int COLUMNS = 60;
  private static final int ROWS = 20;

  private LocusPlot() {}

  /** The letter that stands for a curve. */
  static char mark(int curve) {
    return (char) ('a' + curve % 26);
  }

  static void print(PrintWriter out, PlaneLocus locus) {
    ParameterRange across = locus.ranges().get(0);
    ParameterRange up = locus.ranges().get(1);
    char[][] cells = new char[ROWS][COLUMNS];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
    for (int k = 0; k < locus.curves().size(); k++) {
      for (double[] point : locus.curves().get(k).points()) {
        put(cells, locus, point, mark(k));
      }
    }
    put(cells, locus, locus.own(), '+');

    String top = Words.number(up.high());
    String bottom = Words.number(up.low());
    int margin = 2 + Math.max(top.length(), bottom.length());
    out.println(" ".repeat(margin + 1) + up.name());
    for (int row = ROWS - 1; row >= 0; row--) {
      String label = row == ROWS - 1 ? top : row == 0 ? bottom : "";
      String line = " ".repeat(margin - label.length()) + label + " |" + new String(cells[row]);
      out.println(line.stripTrailing());
    }
    String left = Words.number(across.low());
    String right = Words.number(across.high());
    String between = " ".repeat(COLUMNS - left.length() - right.length());
    out.println(" ".repeat(margin + 2) + "-".repeat(COLUMNS) + " " + across.name());
    out.println(" ".repeat(margin + 2) + left + between + right + "   (+ is the model)");
  }

  private static void put(char[][] cells, PlaneLocus locus, double[] point, char mark) {
    long column = cell(point[0], locus.ranges().get(0), COLUMNS);
    long row = cell(point[1], locus.ranges().get(1), ROWS);
    if (column >= 0 && column < COLUMNS && row >= 0 && row < ROWS) {
      cells[(int) row][(int) column] = mark;
    }
  }

  private static long cell(double value, ParameterRange range, int count) {
    return Math.round((value - range.low()) / (range.high() - range.low()) * (count - 1));
  }
}
