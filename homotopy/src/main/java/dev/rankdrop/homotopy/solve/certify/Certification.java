package dev.rankdrop.homotopy.solve.certify;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.solve.certify.Certificate.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What can be proved about a list of approximate roots of a square system. The counts are lower
 * bounds: nothing is claimed about roots that are not in the list.
 *
 * @param certificates one for each point, in the same order
 */
public record Certification(List<Certificate> certificates) {
  public Certification {
    certificates = List.copyOf(certificates);
  }

  /**
   * Tests each point, wherever it came from, and compares the boxes.
   *
   * @throws IllegalArgumentException if the system is not square, or a point has the wrong size
   */
  public static Certification of(
      PolynomialSystem system, List<ComplexVector> points, Monitor monitor) {
    int size = system.unknowns().size();
    if (size != system.equations().size() || points.stream().anyMatch(x -> x.size() != size)) {
      throw new IllegalArgumentException(
          "certification needs as many equations and coordinates as there are unknowns");
    }
    Krawczyk test = new Krawczyk(system);
    List<Certificate> certificates = new ArrayList<>();
    for (ComplexVector point : points) {
      monitor.checkpoint();
      certificates.add(test.certify(point));
      monitor.progress(certificates.size(), points.size());
    }
    markOverlaps(certificates);
    return new Certification(certificates);
  }

  /** The number of regular roots that are proved to exist and to differ from each other. */
  public long distinct() {
    return certificates.stream().filter(Certificate::isDistinctRoot).count();
  }

  public long count(Verdict verdict) {
    return certificates.stream().filter(found -> found.verdict() == verdict).count();
  }

  /** Sweeps along a line. Only boxes whose shadows on it meet are compared. */
  private static void markOverlaps(List<Certificate> certificates) {
    List<Interval> shadows = certificates.stream().map(Certification::shadow).toList();
    List<Integer> order =
        IntStream.range(0, certificates.size())
            .filter(k -> certificates.get(k).isDistinctRoot())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> shadows.get(k).low()))
            .toList();
    List<Integer> open = new ArrayList<>();
    for (int next : order) {
      open.removeIf(k -> shadows.get(k).isDisjointFrom(shadows.get(next)));
      List<Rectangle> box = certificates.get(next).box();
      if (open.stream().allMatch(k -> areDisjoint(certificates.get(k).box(), box))) {
        open.add(next);
      } else {
        certificates.set(next, new Certificate(Verdict.OVERLAPPING, box));
      }
    }
  }

  /** Unrelated weights keep roots apart that differ only by a symmetry. */
  private static Interval shadow(Certificate certificate) {
    Rectangle sum = Rectangle.ZERO;
    for (int j = 0; j < certificate.box().size(); j++) {
      Rectangle weight = Rectangle.of(Math.cos(Math.sqrt(j + 1)), Math.sin(Math.sqrt(j + 1)));
      sum = sum.plus(certificate.box().get(j).times(weight));
    }
    return sum.re();
  }

  private static boolean areDisjoint(List<Rectangle> first, List<Rectangle> second) {
    return IntStream.range(0, first.size())
        .anyMatch(j -> first.get(j).isDisjointFrom(second.get(j)));
  }
}
