package dev.rankdrop.analysis;

import dev.rankdrop.model.Model;
import dev.rankdrop.regularize.LiteralEmbedding;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /**
   * The component with an id. Where there are factors, the id names one component of each, in
   * order, as in {@code 1*2*1}.
   */
  public Optional<Component> component(String id) {
    if (factors.isEmpty()) {
      return find(components, id);
    }
    String[] ids = id.split("\\*", -1);
    List<Component> parts = new ArrayList<>();
    for (int k = 0; k < ids.length && ids.length == factors.size(); k++) {
      find(factors.get(k).components(), ids[k]).ifPresent(parts::add);
    }
    return parts.size() == factors.size()
        ? Optional.of(new Product(structure.system(), factors).of(id, parts))
        : Optional.empty();
  }

  private static Optional<Component> find(List<Component> among, String id) {
    return among.stream().filter(component -> component.id().equals(id)).findFirst();
  }

  /** The components of the whole model, or else those of all its factors. */
  public List<Component> allComponents() {
    return Stream.concat(
            components.stream(), factors.stream().flatMap(f -> f.components().stream()))
        .toList();
  }

  /**
   * This analysis with a note for each repaired component on how large the embedding would grow if
   * it were built as in its paper.
   */
  public Analysis withLiteralEmbedding() {
    List<String> more = new ArrayList<>(notes);
    for (Component component : components) {
      if (component.isRegular() && !component.rank().isFull()) {
        more.add(
            LiteralEmbedding.rounds(structure, component.points().get(0)).stream()
                .map(round -> "rank " + round.rank() + " of " + round.size())
                .collect(
                    Collectors.joining(
                        ", then ",
                        "The literal embedding of component " + component.id() + " has ",
                        ".")));
      }
    }
    return new Analysis(model, seed, structure, coverage, components, factors, more);
  }
}
