/**
 * Numerical evaluation of expressions. A graph is flattened once into a tape of instructions, which
 * kernels run over their own number types without allocating.
 */
@NullMarked
package dev.rankdrop.homotopy.eval;

import org.jspecify.annotations.NullMarked;
