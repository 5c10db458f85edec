package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.eval.Kernel;
import java.util.Arrays;

/**
 * Tracks as many paths at once as its kernel has lanes. They step together, but each has its own
 * time, step size and phase, and a lane whose path ends takes the next one from the job.
 */
final class Convoy {
  private static final int IDLE = -1;

  private final Kernel kernel;
  private final Series series;
  private final Corrector corrector;
  private final Pilot[] pilots;

  /** For each lane, the position of its path in the job. */
  private final int[] paths;

  Convoy(CompiledSystem system, Kernel kernel) {
    this.kernel = kernel;
    Workspace space = new Workspace(system, kernel);
    RootJudge judge = new RootJudge(system);
    series = new Series(space);
    corrector = new Corrector(space);
    pilots = new Pilot[kernel.lanes()];
    paths = new int[pilots.length];
    for (int lane = 0; lane < pilots.length; lane++) {
      pilots[lane] = new Pilot(space, series, corrector.correction(lane), judge, lane);
    }
  }

  /** Works until the job has no more paths to give. */
  void run(Job job) {
    Arrays.fill(paths, IDLE);
    while (refill(job)) {
      kernel.tune();
      predict();
      correct();
      advance(job);
    }
  }

  /** Gives paths to idle lanes, and says whether any lane has one. */
  private boolean refill(Job job) {
    boolean any = false;
    for (int lane = 0; lane < pilots.length; lane++) {
      if (paths[lane] == IDLE) {
        paths[lane] = job.claim();
        if (paths[lane] != IDLE) {
          pilots[lane].begin(job.start(paths[lane]), job.care());
        }
      }
      any |= paths[lane] != IDLE;
    }
    return any;
  }

  private void predict() {
    for (int lane = 0; lane < pilots.length; lane++) {
      if (paths[lane] != IDLE) {
        pilots[lane].aim();
      }
    }
    series.predict();
    for (int lane = 0; lane < pilots.length; lane++) {
      if (paths[lane] != IDLE) {
        pilots[lane].predict();
      }
    }
  }

  private void correct() {
    corrector.iterate();
    boolean needsCondition = false;
    for (int lane = 0; lane < pilots.length; lane++) {
      needsCondition |= paths[lane] != IDLE && pilots[lane].needsCondition();
    }
    series.expand(needsCondition);
    corrector.finish();
    for (int lane = 0; lane < pilots.length; lane++) {
      if (paths[lane] != IDLE) {
        pilots[lane].settle();
      }
    }
    series.accept();
  }

  private void advance(Job job) {
    for (Pilot pilot : pilots) {
      pilot.weigh();
    }
    series.measure();
    for (int lane = 0; lane < pilots.length; lane++) {
      if (paths[lane] != IDLE) {
        pilots[lane].advance();
        PathEnd end = pilots[lane].end();
        if (end != null) {
          job.finish(paths[lane], end);
          paths[lane] = IDLE;
          corrector.correction(lane).isExtended = false;
        }
      }
    }
  }
}
