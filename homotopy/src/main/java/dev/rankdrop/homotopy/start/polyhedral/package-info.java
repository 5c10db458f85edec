/**
 * Polyhedral start systems, which have as many roots as the mixed volume of the equations' Newton
 * polytopes. The mixed cells of a random lifting give binomial systems, whose roots are continued
 * to those of a system with the same monomials and random coefficients.
 */
@NullMarked
package dev.rankdrop.homotopy.start.polyhedral;

import org.jspecify.annotations.NullMarked;
