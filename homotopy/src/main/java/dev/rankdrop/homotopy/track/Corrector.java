package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.eval.Kernel;
import dev.rankdrop.homotopy.track.Correction.State;

/**
 * Newton's method in all lanes at once. A lane that has finished withholds its last update while
 * the others go on; it then recomputes the same numbers, so its neighbours never affect its result.
 */
final class Corrector {
  private final Workspace space;
  private final Kernel kernel;
  private final Correction[] corrections;
  private final int update;
  private final int norm;
  private final int mask;

  Corrector(Workspace space) {
    this.space = space;
    kernel = space.kernel;
    update = space.system.values();
    norm = kernel.allocate(1);
    mask = kernel.allocate(1);
    corrections = new Correction[kernel.lanes()];
    for (int lane = 0; lane < corrections.length; lane++) {
      corrections[lane] = new Correction();
    }
  }

  Correction correction(int lane) {
    return corrections[lane];
  }

  /** Iterates until no lane wants more, and leaves the Jacobian factored. */
  void iterate() {
    for (boolean isFirst = true; ; isFirst = false) {
      computeUpdate(isFirst);
      if (!observe()) {
        return;
      }
      kernel.subtractMultiple(space.point, update, mask, space.unknowns);
    }
  }

  /** Applies the updates that were withheld. */
  void finish() {
    for (int lane = 0; lane < corrections.length; lane++) {
      kernel.set(mask, lane, 1, 0);
    }
    kernel.subtractMultiple(space.point, update, mask, space.unknowns);
  }

  private void computeUpdate(boolean isFirst) {
    space.linearize();
    for (int lane = 0; lane < corrections.length; lane++) {
      if (corrections[lane].isExtended && corrections[lane].extendsJacobian) {
        space.extended.differentiate(lane);
      } else if (corrections[lane].isExtended) {
        space.extended.evaluate(lane);
      }
    }
    space.factorJacobian(isFirst);
    space.lu.solve(update);
    space.measure(norm, update);
  }

  /** Shows each lane its update, and says whether any goes on. */
  private boolean observe() {
    boolean any = false;
    for (int lane = 0; lane < corrections.length; lane++) {
      Correction correction = corrections[lane];
      if (correction.state == State.ITERATING) {
        correction.observe(space.root(norm, lane));
      }
      boolean goesOn = correction.state == State.ITERATING;
      kernel.set(mask, lane, goesOn ? 1 : 0, 0);
      any |= goesOn;
    }
    return any;
  }
}
