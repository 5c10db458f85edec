/**
 * The batch command as an Apache Spark job. Executors compute the chunks; the driver reads the
 * input and writes the files with the same code as the command line.
 */
@NullMarked
package dev.rankdrop.spark;

import org.jspecify.annotations.NullMarked;
