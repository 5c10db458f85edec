package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Proposes positions along a line from the conditions, and has analyses confirm them. */
final class LineSearch {
  /** Where a range is first analysed, as shares of it; none is a simple fraction. */
  private static final double[] SAMPLE_SHARES = {0.61803, 0.13137, 0.87319};

  /** Where the stretch between two candidates is analysed, as a share of it. */
  private static final double STRETCH_SHARE = 0.43171;

  /** A candidate that stood the test, with what is found there. */
  record Finding(Candidate candidate, Behaviour behaviour) {}

  private final Family family;
  private final List<Behaviour> samples = new ArrayList<>();
  private final Conditions conditions;

  LineSearch(Family family) {
    this.family = family;
    for (int k = 0; k < SAMPLE_SHARES.length; k++) {
      List<Expression> values = new ArrayList<>();
      for (ParameterRange range : family.ranges()) {
        double share = SAMPLE_SHARES[(k + values.size()) % SAMPLE_SHARES.length];
        values.add(Constant.ofDouble(range.near(share)));
      }
      family.behaviourAt(values).ifPresent(samples::add);
    }
    conditions = new Conditions(family);
    conditions.cover(samples);
  }

  Conditions conditions() {
    return conditions;
  }

  /** What was found at generic values. */
  List<Behaviour> samples() {
    return samples;
  }

  /** The positions at which a condition holds, by algebra if that can be done. */
  List<Candidate> solve(Condition condition, Line line) {
    List<Candidate> found =
        Fibres.along(family, condition, line).orElseGet(() -> sweep(condition, line));
    if (found.isEmpty()) {
      return found;
    }
    List<Candidate> doubted =
        condition.caveats().stream().flatMap(caveat -> solve(caveat, line).stream()).toList();
    return found.stream().map(c -> c.isAmong(doubted) ? c.asClue() : c).toList();
  }

  /** Sorts candidates by position. Those that coincide keep their best place and evidence. */
  static List<Candidate> distinct(List<Candidate> candidates) {
    List<Candidate> kept = new ArrayList<>();
    candidates.stream()
        .sorted(Comparator.comparing(Candidate::isCoarse).thenComparing(c -> c.exact().isEmpty()))
        .forEachOrdered(
            candidate -> {
              if (candidate.isAmong(kept)) {
                kept.replaceAll(k -> candidate.isAmong(List.of(k)) ? k.supportedBy(candidate) : k);
              } else {
                kept.add(candidate);
              }
            });
    kept.sort(Comparator.comparingDouble(Candidate::position));
    return kept;
  }

  /** The sorted, distinct candidates at which the model does degenerate. */
  List<Finding> confirm(List<Candidate> candidates, Line line) {
    List<Finding> findings = new ArrayList<>();
    for (int k = 0; k < candidates.size(); k++) {
      Candidate candidate = candidates.get(k);
      int index = k;
      family
          .behaviourAt(line.at(candidate.expression()))
          .filter(found -> stands(candidate, found, () -> beside(candidates, index, line)))
          .ifPresent(found -> findings.add(new Finding(candidate, found)));
    }
    return findings;
  }

  /** What is found on either side of a candidate, before the next one. */
  List<Behaviour> beside(List<Candidate> candidates, int index, Line line) {
    double position = candidates.get(index).position();
    double before = index > 0 ? candidates.get(index - 1).position() : line.low();
    double after =
        index + 1 < candidates.size() ? candidates.get(index + 1).position() : line.high();
    return Stream.of(between(position, after, line), between(before, position, line))
        .flatMap(Optional::stream)
        .toList();
  }

  /** What is found at a generic position between two others; nothing if there is no room. */
  Optional<Behaviour> between(double from, double to, Line line) {
    if (to - from <= Values.ACCURACY * Math.abs(to)) {
      return Optional.empty();
    }
    for (Behaviour sample : samples) {
      if (sample.values().length == 1 && sample.values()[0] > from && sample.values()[0] < to) {
        return Optional.of(sample);
      }
    }
    double position = Values.shortNear(from + STRETCH_SHARE * (to - from), to - from);
    return family.behaviourAt(line.at(Constant.ofDouble(position)));
  }

  private boolean stands(Candidate candidate, Behaviour found, Supplier<List<Behaviour>> sides) {
    if (found.isVacuous()) {
      return false;
    }
    if (candidate.evidence() == Evidence.CONCLUSIVE) {
      // At a rounded value the analysis may see a regular model, so only an exact one can object.
      // It cannot after an embedding, as it does not tell a multiple hidden constraint from others.
      return candidate.exact().isEmpty()
          || candidate.source().filter(source -> source.system() != family.generic()).isPresent()
          || samples.stream().noneMatch(found::isLike)
          || sides.get().stream().noneMatch(found::isLike);
    }
    if (found.isWorseThan(sides.get())
        || (candidate.evidence() == Evidence.ON_A_COMPONENT
            && found.hasComponentOn(candidate.source().orElseThrow(), family))) {
      return true;
    }
    if (found.parts().stream().anyMatch(part -> part.component().status() == Status.UNDECIDED)) {
      family.log().addGap("the analysis at " + Arrays.toString(found.values()) + " was undecided");
    }
    return false;
  }

  private List<Candidate> sweep(Condition condition, Line line) {
    if (condition.test() instanceof Condition.SingularPoint) {
      family
          .log()
          .addGap(
              "values at which a real component shrinks to singular points were not solved for");
      return List.of();
    }
    family
        .log()
        .addGap(
            "a condition is not polynomial or too large, so it was followed over a grid of values");
    return Sweep.along(family, condition, line, samples).stream()
        .map(position -> Candidate.near(position, line, condition, condition.evidence()))
        .toList();
  }
}
