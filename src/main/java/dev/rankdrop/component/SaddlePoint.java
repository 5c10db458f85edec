package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.rank.SizedMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Recognises the matrix of a system of point masses: [M B; G 0], where G holds the differentiated
 * constraints, M is constant with one entry in each row, and M⁻¹B is Gᵀ with its columns scaled and
 * its rows given positive weights. It is singular only where G is, at singular points of the
 * constraints, and this can be seen at any size.
 */
final class SaddlePoint {
  private static final int SAMPLES = 3;
  private static final double SAME = 1e-9;

  /** For each coordinate, by column, the row of its force balance. */
  private final Map<Integer, Integer> balances = new HashMap<>();

  private final SparseJacobian matrix;
  private final BitSet coordinates = new BitSet();
  private final List<Integer> constraints = new ArrayList<>();
  private final List<SizedMatrix> samples = new ArrayList<>();

  private SaddlePoint(Step step, Survey survey) {
    matrix = step.rows().jacobian();
    for (int sample = 0; sample < SAMPLES; sample++) {
      samples.add(step.rows().jacobianAt(survey.randomPoint(step.rows())));
    }
    for (int i = 0; i < matrix.rowCount(); i++) {
      if (Arrays.binarySearch(step.undifferentiated(), step.positions()[i]) < 0) {
        constraints.add(i);
        columnsOf(i).forEach(coordinates::set);
      }
    }
  }

  static boolean describes(Step step, Survey survey) {
    SaddlePoint form = new SaddlePoint(step, survey);
    return !form.constraints.isEmpty() && form.hasConstantMasses(survey) && form.hasNormalForces();
  }

  private IntStream columnsOf(int row) {
    return Arrays.stream(matrix.columns(), matrix.rowStarts()[row], matrix.rowStarts()[row + 1]);
  }

  private boolean hasConstantMasses(Survey survey) {
    Set<Integer> constraintRows = Set.copyOf(constraints);
    for (int i = 0; i < matrix.rowCount(); i++) {
      int[] masses = columnsOf(i).filter(coordinates::get).toArray();
      if (!constraintRows.contains(i)
          && (masses.length != 1
              || !survey.unknownsOf(List.of(matrix.entry(i, masses[0]))).isEmpty()
              || balances.put(masses[0], i) != null)) {
        return false;
      }
    }
    return balances.size() == coordinates.cardinality();
  }

  /** Whether each multiplier's forces are the gradient of one constraint, with positive weights. */
  private boolean hasNormalForces() {
    Map<Integer, Set<Integer>> pushedBy = new HashMap<>();
    balances.forEach(
        (coordinate, row) ->
            columnsOf(row)
                .filter(column -> !coordinates.get(column))
                .forEach(m -> pushedBy.computeIfAbsent(m, k -> new HashSet<>()).add(coordinate)));
    Map<Set<Integer>, List<Integer>> multipliers =
        pushedBy.keySet().stream().sorted().collect(Collectors.groupingBy(pushedBy::get));
    List<Map<Integer, Double>> ratios = new ArrayList<>();
    for (int constraint : constraints) {
      Set<Integer> touched = columnsOf(constraint).boxed().collect(Collectors.toSet());
      List<Integer> candidates = multipliers.getOrDefault(touched, List.of());
      Optional<Integer> partner =
          candidates.stream().filter(m -> !ratios(constraint, m).isEmpty()).findFirst();
      if (partner.isEmpty()) {
        return false;
      }
      candidates.remove(partner.get());
      ratios.add(ratios(constraint, partner.get()));
    }
    return shareWeights(ratios);
  }

  /** Acceleration over gradient for each coordinate; empty unless constant and of one sign. */
  private Map<Integer, Double> ratios(int constraint, int multiplier) {
    Map<Integer, Double> ratios = new HashMap<>();
    for (int coordinate : columnsOf(constraint).toArray()) {
      int balance = balances.getOrDefault(coordinate, 0);
      for (SizedMatrix sample : samples) {
        double ratio =
            sample.value(balance, multiplier)
                / sample.value(balance, coordinate)
                / sample.value(constraint, coordinate);
        if (!same(ratio, ratios.computeIfAbsent(coordinate, first -> ratio))) {
          return Map.of();
        }
      }
    }
    return ratios.values().stream().map(Math::signum).distinct().count() == 1 ? ratios : Map.of();
  }

  /** Whether the constraints' ratios are multiples of one set of weights on the coordinates. */
  private static boolean shareWeights(List<Map<Integer, Double>> ratios) {
    Map<Integer, Double> weights = new HashMap<>();
    List<Map<Integer, Double>> open = new ArrayList<>(ratios);
    while (!open.isEmpty()) {
      Map<Integer, Double> next =
          open.stream()
              .filter(ratio -> !Collections.disjoint(weights.keySet(), ratio.keySet()))
              .findFirst()
              .orElse(open.get(0));
      open.remove(next);
      double factor = 1;
      for (Map.Entry<Integer, Double> ratio : next.entrySet()) {
        Double weight = weights.get(ratio.getKey());
        factor = weight == null ? factor : weight / ratio.getValue();
      }
      for (Map.Entry<Integer, Double> ratio : next.entrySet()) {
        double weight = factor * ratio.getValue();
        if (!same(weight, weights.computeIfAbsent(ratio.getKey(), first -> weight))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) < SAME * Math.abs(b);
  }
}
