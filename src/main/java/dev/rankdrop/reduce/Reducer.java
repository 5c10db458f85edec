package dev.rankdrop.reduce;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Switches;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Degeneration;
import java.util.ArrayList;
import java.util.List;

/** Writes one regular component of a model as a model that other tools can solve. */
public final class Reducer {
  private final Model model;
  private final Analysis analysis;
  private final Component component;
  private final RegularSystem system;
  private final Start start;

  private record Repaired(Draft draft, boolean embedded) {}

  /** Prepares to reduce a model on the component of a start that was found in its analysis. */
  public Reducer(Model model, Analysis analysis, Start start) {
    this.model = model;
    this.analysis = analysis;
    this.start = start;
    component = start.component();
    system = start.system();
  }

  /**
   * Repairs the model and then gives it each of the forms in turn.
   *
   * @throws ReductionException if the repair does not apply, or the start is a singular point
   */
  public Reduction reduce(Repair repair, List<Form> forms) {
    Repaired repaired = repair(repair);
    Draft draft = repaired.draft();
    forms.forEach(form -> transform(draft, form));
    Structure result = SpecialValues.structureOf(draft);
    Model reduced = ConsistentStart.attach(draft, result);
    return new Reduction(
        reduced,
        result.index(),
        result.dof(),
        repaired.embedded(),
        draft.isGlobal(),
        comments(repaired, result));
  }

  private Repaired repair(Repair repair) {
    if (repair == Repair.IRE) {
      return embed(newDraft());
    }
    if (needsNoRepair()) {
      return new Repaired(newDraft(), false);
    }
    try {
      return new Repaired(convert(repair), false);
    } catch (ReductionException declined) {
      if (repair != Repair.AUTO) {
        throw new ReductionException(declined.getMessage() + "; --repair ire has no such limit");
      }
      Draft draft = newDraft();
      draft.note("Not converted: " + declined.getMessage() + ".");
      return embed(draft);
    }
  }

  private boolean needsNoRepair() {
    return component.degeneration() == Degeneration.NONE && component.steps().isEmpty();
  }

  private Draft convert(Repair repair) {
    Draft draft = newDraft();
    if (component.degeneration() == Degeneration.SYMBOLIC) {
      Structure converted = Conversions.apply(draft, repair);
      if (converted.dof() == system.prolongation().dof()
          && new StartJacobian(draft, converted).isNonsingular()) {
        return draft;
      }
    }
    throw new ReductionException(
        "LC and ES mend a Jacobian that is singular everywhere, not one that is singular only here");
  }

  private Repaired embed(Draft draft) {
    return new Repaired(draft, Embedded.apply(draft, model, analysis.structure().system(), system));
  }

  private Draft newDraft() {
    return new Draft(model, start);
  }

  private static void transform(Draft draft, Form form) {
    Structure structure = SpecialValues.structureOf(draft);
    switch (form) {
      case PLAIN -> {}
      case DUMMY -> DummyForm.apply(draft, new StartJacobian(draft, structure));
      case UNIVERSAL, UNIVERSAL_REDUCED ->
          UniversalForm.apply(
              draft, new StartJacobian(draft, structure), form == Form.UNIVERSAL_REDUCED);
      case FIRST_ORDER -> FirstOrderForm.apply(draft);
    }
  }

  private List<String> comments(Repaired repaired, Structure result) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Reduced by Rankdrop from %s, for component %s.".formatted(model.name(), component.id()));
    component
        .equations()
        .forEach(own -> lines.add("On this component, " + ExpressionPrinter.print(own) + " = 0."));
    lines.add("Before: " + figures(analysis.structure()));
    lines.add("After:  " + figures(result));
    if (needsNoRepair()) {
      lines.add("The system Jacobian is nonsingular on this component as it stands.");
    }
    lines.addAll(repaired.draft().notes());
    lines.addAll(assumptions(result));
    lines.add(equivalence(repaired));
    return lines;
  }

  private List<String> assumptions(Structure result) {
    List<String> lines = new ArrayList<>(model.assumptions().notes());
    List<String> settled =
        model.assumptions().settledParameters().stream().map(Symbol::name).sorted().toList();
    if (!settled.isEmpty()) {
      lines.add("The present values of " + Notes.list(settled) + " chose branches or sizes.");
    }
    if (result.size() > model.equations().size() && !Switches.of(model).isEmpty()) {
      lines.add("Derivatives of piecewise expressions hold between their switches.");
    }
    return lines;
  }

  private static String equivalence(Repaired repaired) {
    boolean global = repaired.draft().isGlobal();
    if (repaired.embedded()) {
      return "The equivalence holds on this component" + (global ? "." : ", as limited above.");
    }
    return global ? "The equivalence is global." : "The equivalence is local, as limited above.";
  }

  private static String figures(Structure structure) {
    return "size %s, structural index %s, value of the signature matrix %s."
        .formatted(structure.size(), structure.index(), structure.dof());
  }
}
