package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.report.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that restricts a command to one component. */
final class ComponentOption {
  private static final int MAX_LISTED = 10;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(
      names = "--component",
      paramLabel = "ID",
      order = 10,
      description = "Only this component, as analyze numbers them.")
  private @Nullable String id;

  /** The component that was named, if one was; an unknown id is a usage error. */
  Optional<Component> in(Analysis analysis) {
    return Optional.ofNullable(id)
        .map(named -> analysis.component(named).orElseThrow(() -> unknown(named, analysis)));
  }

  private ParameterException unknown(String named, Analysis analysis) {
    List<String> ids = analysis.components().stream().map(Component::id).toList();
    String known = ids.isEmpty() ? "it has none" : "it has " + Words.list(ids, MAX_LISTED);
    if (!analysis.factors().isEmpty()) {
      known = "name one of each of its " + analysis.factors().size() + " subsystems, as in 1*2*1";
    }
    return new ParameterException(
        command.commandLine(), "the model has no component '" + named + "'; " + known);
  }
}
