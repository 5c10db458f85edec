package dev.rankdrop.batch;

import java.util.List;
import java.util.function.LongFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * One direction of a sweep: parameters that vary together.
 *
 * @param values gives the exact value of each parameter at an index below {@code size}
 * @param remarks the names of a table's columns that hold text, and were skipped
 */
record Axis(
    List<String> names, long size, LongFunction<List<BigFraction>> values, List<String> remarks) {}
