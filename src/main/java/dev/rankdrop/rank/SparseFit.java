package dev.rankdrop.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A rough sparse least-squares fit, by conjugate gradients on the normal equations. */
final class SparseFit {
  private static final int MAX_ITERATIONS = 200;

  private record Condition(int[] positions, double[] weights, double target) {
    double at(double[] values) {
      double sum = 0;
      for (int k = 0; k < positions.length; k++) {
        sum += weights[k] * values[positions[k]];
      }
      return sum;
    }

    void addTo(double[] vector, double factor) {
      for (int k = 0; k < positions.length; k++) {
        vector[positions[k]] += factor * weights[k];
      }
    }
  }

  private final List<Condition> conditions = new ArrayList<>();

  /** Asks that a weighted sum of unknowns, given by their positions, meet a target. */
  void add(Map<Integer, Double> weights, double target) {
    int[] positions = new int[weights.size()];
    double[] values = new double[positions.length];
    int k = 0;
    for (Map.Entry<Integer, Double> weight : new TreeMap<>(weights).entrySet()) {
      positions[k] = weight.getKey();
      values[k++] = weight.getValue();
    }
    conditions.add(new Condition(positions, values, target));
  }

  double[] solve(int unknownCount) {
    double[] solution = new double[unknownCount];
    double[] gradient = new double[unknownCount];
    conditions.forEach(condition -> condition.addTo(gradient, condition.target()));
    double[] direction = gradient.clone();
    double length = LeastNorm.norm(gradient);
    for (int iteration = 0; iteration < MAX_ITERATIONS && length > 1e-6; iteration++) {
      double[] image = new double[unknownCount];
      double curvature = 0;
      for (Condition condition : conditions) {
        double change = condition.at(direction);
        condition.addTo(image, change);
        curvature += change * change;
      }
      double step = length * length / curvature;
      for (int j = 0; j < unknownCount; j++) {
        solution[j] += step * direction[j];
        gradient[j] -= step * image[j];
      }
      double ratio = LeastNorm.norm(gradient) / length;
      length *= ratio;
      Arrays.setAll(direction, j -> gradient[j] + ratio * ratio * direction[j]);
    }
    return solution;
  }
}
