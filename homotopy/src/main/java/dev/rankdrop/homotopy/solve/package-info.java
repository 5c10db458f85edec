/**
 * Finds all isolated roots of a polynomial system, and moves known roots between parameter values.
 * This is the entry point for users of the module; it scales and squares the system, chooses a
 * start, and accounts for every path.
 */
@NullMarked
package dev.rankdrop.homotopy.solve;

import org.jspecify.annotations.NullMarked;
