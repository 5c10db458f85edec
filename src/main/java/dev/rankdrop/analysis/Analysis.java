package dev.rankdrop.analysis;

import dev.rankdrop.component.Coverage;
import dev.rankdrop.model.Model;
import dev.rankdrop.structure.Structure;
import java.util.List;

/**
 * Everything that was found out about a model.
 *
 * @param structure the Σ-method on the model as written
 * @param components the components of the whole model; empty if there are too many to multiply out
 * @param factors in that case, the independent subsystems with their components; else empty
 * @param notes what holds for the whole analysis, such as the branch of a piecewise model
 */
public record Analysis(
    Model model,
    long seed,
    Structure structure,
    Coverage coverage,
    List<Component> components,
    List<Factor> factors,
    List<String> notes) {

  public Analysis {
    components = List.copyOf(components);
    factors = List.copyOf(factors);
    notes = List.copyOf(notes);
  }
}
