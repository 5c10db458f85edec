package dev.rankdrop.cli;

import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.Spelling;
import dev.rankdrop.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Which variables and derivatives the CSV of a simulation has. */
final class ColumnOption {
  /** A comma, unless it stands between the indices of an array element. */
  private static final String SEPARATOR = ",(?![^\\[]*\\])";

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = SEPARATOR,
      splitSynopsisLabel = ",",
      order = 34,
      description = "Variables and derivatives to write, such as x,x' (default: all variables).")
  private List<String> names = new ArrayList<>();

  /** The columns, each of which at least one of the runs must have. */
  List<Symbol> resolve(
      Model model, List<Start> starts, Function<String, ParameterException> usageError) {
    if (names.isEmpty()) {
      return model.variables();
    }
    Set<Symbol> variables = Set.copyOf(model.variables());
    Map<String, Symbol> available = new TreeMap<>();
    for (Start start : starts) {
      start.system().prolongation().coordinates().stream()
          .filter(symbol -> variables.contains(symbol.withOrder(0)))
          .forEach(symbol -> available.put(symbol.toString(), symbol));
    }
    List<Symbol> columns = new ArrayList<>();
    for (String name : names) {
      Symbol column = available.get(name.strip());
      if (column == null) {
        throw usageError.apply(
            "--columns: "
                + name
                + " is not a variable, or a derivative that the equations determine"
                + Spelling.suggestion(name, available.keySet()));
      }
      columns.add(column);
    }
    return columns;
  }
}
