/**
 * The way into the library. {@link dev.rankdrop.Rankdrop} does what each command does, on a model
 * that is read or that {@link dev.rankdrop.ModelBuilder} builds; the other exported packages hold
 * its options and results.
 */
@NullMarked
package dev.rankdrop;

import org.jspecify.annotations.NullMarked;
