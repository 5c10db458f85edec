package dev.rankdrop.reduce;

import dev.rankdrop.format.Language;
import dev.rankdrop.format.ModelWriter;
import dev.rankdrop.model.Model;
import java.util.List;

/**
 * A model that has the original's solutions on one component, with a consistent start.
 *
 * @param index its structural index
 * @param embedded whether the repair was the embedding
 * @param global false if the comments name a place where the equivalence, or a choice of pivots,
 *     fails
 * @param comments what was done, line by line
 */
public record Reduction(
    Model model, int index, int dof, boolean embedded, boolean global, List<String> comments) {
  public Reduction {
    comments = List.copyOf(comments);
  }

  /** The model as the text of a file, headed by the comments. */
  public String text(Language language) {
    return ModelWriter.write(
        model, language, comments.stream().flatMap(note -> Notes.wrapped(note).stream()).toList());
  }
}
