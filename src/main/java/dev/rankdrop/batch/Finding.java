package dev.rankdrop.batch;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.verdict.Degeneration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What can be wrong with a row, from the gravest down. */
public enum Finding {
  /** The model could not be read or analysed at this point. */
  ERROR,
  TIMEOUT,
  UNDECIDED,
  UNDERDETERMINED,
  /** A component has no solution, or the model has no real component. */
  NO_SOLUTION,
  SINGULAR,
  /** The system Jacobian loses rank on a component. */
  DEGENERATE,
  /** The search was not global. */
  LOCAL;

  static Set<Finding> of(Analysis analysis) {
    Set<Finding> findings = EnumSet.noneOf(Finding.class);
    List<Component> components = analysis.allComponents();
    if (!analysis.coverage().isGlobal()) {
      findings.add(LOCAL);
    }
    if (components.isEmpty()) {
      findings.add(analysis.coverage().isGlobal() ? NO_SOLUTION : UNDECIDED);
    }
    for (Component component : components) {
      if (component.degeneration() != Degeneration.NONE) {
        findings.add(DEGENERATE);
      }
      switch (component.status()) {
        case REGULAR -> {}
        case NO_SOLUTION -> findings.add(NO_SOLUTION);
        case UNDERDETERMINED -> findings.add(UNDERDETERMINED);
        case SINGULAR -> findings.add(SINGULAR);
        case UNDECIDED -> findings.add(UNDECIDED);
      }
    }
    return findings;
  }
}
