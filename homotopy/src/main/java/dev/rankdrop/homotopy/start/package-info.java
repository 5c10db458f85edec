/**
 * Start systems: equations whose roots are known and numerous enough to reach every isolated root
 * of a target. Roots are made on request by their index, so that none need be stored.
 */
@NullMarked
package dev.rankdrop.homotopy.start;

import org.jspecify.annotations.NullMarked;
