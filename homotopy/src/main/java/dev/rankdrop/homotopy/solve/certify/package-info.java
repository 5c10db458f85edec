/**
 * Proofs about computed roots. Krawczyk's test, in interval arithmetic with outward rounding, shows
 * that a box holds exactly one root of the system with its exact coefficients, and whether that
 * root is real.
 */
@NullMarked
package dev.rankdrop.homotopy.solve.certify;

import org.jspecify.annotations.NullMarked;
