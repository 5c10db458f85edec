/**
 * Finds the parameter values at which a model degenerates further than it does generically. They
 * have measure zero, so they are solved for, not sampled: algebra proposes them, and an analysis at
 * each confirms and explains it.
 */
@NullMarked
package dev.rankdrop.locus;

import org.jspecify.annotations.NullMarked;
