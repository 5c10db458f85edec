/**
 * Linear solvers for an integrator's inner loop, where matrices of one pattern, real or complex,
 * are factored many thousands of times. Sparse patterns keep their pivot order until it turns
 * unstable; full ones go to EJML.
 */
@NullMarked
package dev.rankdrop.rank.lu;

import org.jspecify.annotations.NullMarked;
