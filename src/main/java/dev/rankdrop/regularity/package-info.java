/**
 * The canonical characteristic values of a regular system, and the critical points at which they
 * change along a solution. Both come from ranks of derivative arrays, so they check the Σ-method
 * and the embedding independently.
 */
@NullMarked
package dev.rankdrop.regularity;

import org.jspecify.annotations.NullMarked;
