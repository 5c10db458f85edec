/**
 * Immutable expression graphs with shared nodes and exact constants, and what is done to them
 * symbolically: substitution, differentiation and expansion. Nothing here recurses, so a graph may
 * be as deep as memory allows.
 */
@NullMarked
package dev.rankdrop.homotopy.expression;

import org.jspecify.annotations.NullMarked;
