/**
 * Arithmetic on truncated Taylor series, and the series of the solution of a regular system through
 * a consistent point. The Taylor integrator and the derivative arrays are both built on it.
 */
@NullMarked
package dev.rankdrop.taylor;

import org.jspecify.annotations.NullMarked;
