package dev.rankdrop.homotopy.track;

import java.util.List;
import java.util.Optional;

/** Makes the starts of paths on request, so that they need not all be in memory. */
public interface PathSource {
  /** The starts with the given ascending indices; empty for one that cannot be computed. */
  List<Optional<PathStart>> starts(long[] indices, TrackOptions options);
}
