package dev.rankdrop.report;

import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The text report of {@code init}. */
public final class InitText {
  private static final int MAX_STARTS = 8;
  private static final int MAX_VALUES = 60;

  /** Enough digits for values to be accepted as consistent when they are pasted into a model. */
  private static final int DIGITS = 12;

  private InitText() {}

  /** Writes the report; unless it is {@code full}, long lists are cut short. */
  public static void write(PrintWriter out, InitReport report, boolean full) {
    Starts starts = report.starts();
    out.println(report.analysis().model().name() + ": " + headline(report));
    if (!report.analysis().coverage().isGlobal() && starts.conflicts().isEmpty()) {
      out.println(AnalysisWords.coverage(report.analysis()));
    }
    starts.conflicts().forEach(conflict -> out.println("Conflict: " + conflict.describe() + "."));
    starts.warnings().forEach(warning -> out.println("Note: " + warning + "."));
    List<Start> all = starts.starts();
    int shown = full ? all.size() : Math.min(all.size(), MAX_STARTS);
    all.subList(0, shown).forEach(start -> start(out, report, start, full));
    if (shown < all.size()) {
      out.println();
      out.println("and " + Words.count(all.size() - shown, "more start") + "; see --full");
    }
  }

  private static String headline(InitReport report) {
    Starts starts = report.starts();
    if (!starts.starts().isEmpty()) {
      return Words.count(starts.starts().size(), "consistent start");
    }
    return starts.conflicts().isEmpty()
        ? "no start; " + AnalysisWords.headline(report.analysis())
        : "no start fits the given values";
  }

  private static void start(PrintWriter out, InitReport report, Start start, boolean full) {
    Model model = report.analysis().model();
    Point point = report.shown(start);
    out.println();
    out.println(title(model, start));
    Map<Symbol, String> origins = origins(model, start);
    var table = new TextTable();
    int shown = full ? point.values().size() : Math.min(point.values().size(), MAX_VALUES);
    point.values().entrySet().stream()
        .limit(shown)
        .forEach(
            value ->
                table.row(
                    value.getKey().toString(),
                    "= " + Words.number(value.getValue(), DIGITS),
                    origins.getOrDefault(value.getKey(), "")));
    table.print(out, "  ");
    if (shown < point.values().size()) {
      out.println(
          "  and " + Words.count(point.values().size() - shown, "more value") + "; see --full");
    }
  }

  private static String title(Model model, Start start) {
    int dof = start.component().dof().orElseThrow();
    return "Component %s at %s = %s, %s%s"
        .formatted(
            start.component().id(),
            model.time(),
            Words.number(start.point().time()),
            Words.count(dof, "degree of freedom", "degrees of freedom"),
            start.distance() > 0
                ? ", " + Words.number(start.distance(), 3) + " from the guess"
                : "");
  }

  private static Map<Symbol, String> origins(Model model, Start start) {
    Map<Symbol, String> origins = new HashMap<>();
    model.guesses().forEach(guess -> origins.put(guess.symbol(), "guessed"));
    model.inits().forEach(init -> origins.put(init.symbol(), "given"));
    start.chosen().forEach(symbol -> origins.put(symbol, "chosen"));
    return origins;
  }
}
