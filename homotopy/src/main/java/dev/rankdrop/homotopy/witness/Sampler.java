package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws generic points of an irreducible component by moving a witness point to random slices. */
final class Sampler {
  private final WitnessSet set;
  private final RandomGenerator random;
  private int drawn;

  Sampler(WitnessSet set, long stream) {
    this.set = set;
    random = set.space().random(Space.Purpose.SAMPLES, stream);
  }

  WitnessPoint next() {
    // Taking the witness points in turn reaches sheets that a single one would seldom leave for.
    WitnessPoint start = set.points().get(drawn++ % set.points().size());
    if (set.dimension() == 0) {
      return start;
    }
    Slice slice = Slice.random(set.dimension(), set.space().size(), random);
    if (set.points().size() == 1) {
      // A linear space needs no tracking: the first Newton step is exact.
      ComplexVector step = set.equations().at(start.point(), slice).correction(0);
      ComplexVector point =
          Vectors.along(start.point(), -1, Vectors.times(step, Vectors.units(start.point())));
      return WitnessPoint.of(set.equations().refine(point, slice));
    }
    return set.move(List.of(start), slice).get(0);
  }
}
