/**
 * Equivalent models for other solvers. A repair makes the Σ-method succeed on one component, by the
 * embedding or by a symbolic conversion; a form then lowers the index or the order. The result
 * keeps its author's names, carries a consistent start, and says where it is equivalent.
 */
@NullMarked
package dev.rankdrop.reduce;

import org.jspecify.annotations.NullMarked;
