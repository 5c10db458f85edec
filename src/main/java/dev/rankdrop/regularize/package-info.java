/**
 * Turns a system whose Jacobian is singular into one on which the Σ-method succeeds, by the
 * embedding of Yang, Wu and Reid. The unknowns that an embedding adds are eliminated exactly
 * wherever an equation is linear in them, so that the system keeps its size.
 */
@NullMarked
package dev.rankdrop.regularize;

import org.jspecify.annotations.NullMarked;
