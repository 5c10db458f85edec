package dev.rankdrop.format;

import dev.rankdrop.model.Model;
import java.util.List;

/** Writes a model as text that {@link ModelReader} reads back to the same model. */
public final class ModelWriter {
  private ModelWriter() {}

  /**
   * The text of a file, with the model's names, labels and parameters.
   *
   * @param comments lines for the head of the file, which stay comments whatever they hold
   */
  public static String write(Model model, Language language, List<String> comments) {
    StringBuilder text = new StringBuilder();
    String mark = language == Language.DAE ? "# " : "// ";
    for (String comment : comments) {
      for (String line : comment.split("\\R", -1)) {
        text.append((mark + line.replace('\0', ' ')).stripTrailing()).append('\n');
      }
    }
    return text
        + (language == Language.DAE
            ? new DaeWriter(model).write()
            : new ModelicaWriter(model).write());
  }

  /** Whether the equation at a position has a label that reading would not give it anyway. */
  static boolean hasOwnLabel(Model model, int position) {
    String label = model.equations().get(position).label();
    return !label.isEmpty() && !label.equals(ModelDraft.defaultLabel(position));
  }
}
