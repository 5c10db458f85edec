/**
 * Splits the solutions of a polynomial system into irreducible components of every dimension, each
 * represented by a witness set. A component can be sampled, tested for membership, cut by further
 * equations, and asked for its own equations and for a point on each of its real pieces.
 */
@NullMarked
package dev.rankdrop.homotopy.witness;

import org.jspecify.annotations.NullMarked;
