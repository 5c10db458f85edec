package dev.rankdrop.batch;

import dev.rankdrop.homotopy.format.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** All combinations of the table's rows and the grids' values. The last grid varies fastest. */
final class Sweep {
  static final long MAX_POINTS = 1_000_000_000;

  private final List<Axis> axes = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private long size = 1;

  Sweep(BatchJob job) {
    if (job.points() != null) {
      add(PointTable.read(job.points()));
    }
    job.grids().forEach(grid -> add(Grid.parse(grid)));
  }

  private void add(Axis axis) {
    for (String name : axis.names()) {
      if (names.contains(name)) {
        throw new InputException("the parameter " + name + " is swept twice");
      }
      names.add(name);
    }
    size *= axis.size();
    if (size > MAX_POINTS) {
      throw new InputException("the sweep is past the limit of " + MAX_POINTS + " points");
    }
    axes.add(axis);
  }

  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  List<String> skippedColumns() {
    return axes.stream().flatMap(axis -> axis.remarks().stream()).toList();
  }

  /** The number of points. Without grids and table there is one, the model as it is written. */
  long size() {
    return size;
  }

  /** The values at one point, in the order of the names. */
  List<BigFraction> point(long index) {
    List<BigFraction> values = new ArrayList<>();
    long stride = size;
    for (Axis axis : axes) {
      stride /= axis.size();
      values.addAll(axis.values().apply(index / stride % axis.size()));
    }
    return values;
  }
}
