package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Coverage;
import dev.rankdrop.verdict.Status;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the real components of a connected system and the verdict on each.
 *
 * <p>A branch is first split by the exact factors of its equations and freed of the dependencies
 * that hold everywhere. A {@link Walk} then takes it through its solution scheme; where a step
 * loses rank on a component, the embedding gives a new branch that is confined to that component.
 */
public final class ComponentSearch {
  /** The most branches that one search follows. */
  private static final int MAX_BRANCHES = 2000;

  private final Survey survey;
  private final GlobalSearch global;
  private final Set<Expression> irreducible = new HashSet<>();

  /** Each round takes a degree of freedom or removes a redundant equation. */
  private final int maxRounds;

  private int branchCount;

  /** The verdicts on all the components that were found, and how much was searched. */
  public record Result(List<Verdict> verdicts, Coverage coverage) {
    private boolean isDecided() {
      return verdicts.stream().noneMatch(verdict -> verdict.status() == Status.UNDECIDED);
    }
  }

  private ComponentSearch(Survey survey) {
    this.survey = survey;
    global = new GlobalSearch(survey);
    maxRounds = survey.written().dof() + 2 * survey.written().size();
  }

  /**
   * Searches at the generic time. By then the user's values may lead Newton's method far astray, so
   * a local search that stays undecided is tried again nearer to the start.
   */
  public static Result run(Structure structure, SearchSettings settings) {
    Result first = once(structure, settings);
    if (first.isDecided() || first.coverage().isGlobal() || settings.hints().values().isEmpty()) {
      return first;
    }
    Result nearer = once(structure, settings.nearerToStart());
    return nearer.isDecided() && nearer.verdicts().size() >= first.verdicts().size()
        ? nearer
        : first;
  }

  private static Result once(Structure structure, SearchSettings settings) {
    Survey survey = new Survey(structure, settings);
    List<Ending> endings =
        Ending.list(new ComponentSearch(survey).resolve(new Branch(survey.written())));
    List<Verdict> verdicts = new Verdicts(survey).of(endings);
    return new Result(verdicts, survey.log().coverage());
  }

  Survey survey() {
    return survey;
  }

  GlobalSearch global() {
    return global;
  }

  /** Follows a branch to all its endings. */
  List<Ending> resolve(Branch start) {
    if (++branchCount > MAX_BRANCHES) {
      String reason = "the search stopped after " + MAX_BRANCHES + " branches";
      survey.log().addGap(reason);
      return List.of(new Ending(start, Status.UNDECIDED, reason, List.of(), true));
    }
    Set<List<Expression>> seen = new HashSet<>();
    for (Branch branch = start; ; ) {
      boolean repeated = !seen.add(branch.system().system().residuals());
      if ((repeated && branch.contradiction().isEmpty()) || branch.steps().size() > maxRounds) {
        String reason = "embedding does not come to an end, as happens with redundant equations";
        return List.of(new Ending(branch, Status.UNDECIDED, reason, List.of(), false));
      }
      survey.adopt(branch.system().system());
      Map<Integer, List<Expression>> factors = factorsOf(branch);
      // Constraints split first, since what lies over each of their components is judged together.
      Optional<Integer> product =
          factors.keySet().stream()
              .filter(row -> factors.getOrDefault(row, List.of()).size() > 1)
              .max(Comparator.comparingInt(branch.system()::c));
      if (product.isPresent()) {
        return new FactorSplit(this, branch, product.get(), factors).endings();
      }
      branch = withSingleFactors(branch, factors);
      SymbolicDegeneration symbolic = new SymbolicDegeneration(branch, survey);
      Optional<Branch> embedded = symbolic.removed();
      if (embedded.isEmpty()) {
        return Ending.settle(new Walk(this, branch, symbolic.isPresent()).start(branch));
      }
      branch = embedded.get();
    }
  }

  /** The factors of those equations that are not their own single factor, by position. */
  private Map<Integer, List<Expression>> factorsOf(Branch branch) {
    DaeSystem system = branch.system().system();
    Map<Integer, List<Expression>> factors = new TreeMap<>();
    for (int row = 0; row < system.residuals().size(); row++) {
      Expression residual = system.residuals().get(row);
      if (!irreducible.contains(residual)) {
        List<Expression> found = EquationFactors.of(residual, system, branch.isHidden(row));
        irreducible.addAll(found);
        if (!found.equals(List.of(residual))) {
          factors.put(row, found);
        }
      }
    }
    return factors;
  }

  private static Branch withSingleFactors(Branch branch, Map<Integer, List<Expression>> factors) {
    for (boolean hidden : List.of(false, true)) {
      Map<Integer, Expression> exchange = new TreeMap<>();
      for (Map.Entry<Integer, List<Expression>> row : factors.entrySet()) {
        if (branch.isHidden(row.getKey()) == hidden) {
          exchange.put(row.getKey(), row.getValue().get(0));
        }
      }
      branch = exchange.isEmpty() ? branch : branch.exchanging(exchange, !hidden);
    }
    return branch;
  }
}
