package dev.rankdrop.batch;

import java.io.Serializable;

/**
 * Consecutive points of one model: the unit of work. Its first point is analysed in full, so its
 * rows do not depend on any other chunk.
 *
 * @param first the index of its first point in the sweep
 * @param wanted the first point whose row is still needed
 * @param end the index after its last point
 */
public record Chunk(int model, long first, long wanted, long end) implements Serializable {
  public long rowCount() {
    return end - wanted;
  }
}
