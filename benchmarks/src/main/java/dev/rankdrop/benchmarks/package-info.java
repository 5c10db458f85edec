/**
 * JMH benchmarks of the kernels and of whole calculations. They are built and run by the script
 * {@code benchmarks/jmh}.
 */
@NullMarked
package dev.rankdrop.benchmarks;

import org.jspecify.annotations.NullMarked;
