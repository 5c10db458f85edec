package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.ComplexVector;

/**
 * A finite root.
 *
 * @param point its coordinates, in the order of the system's unknowns
 * @param regular whether the Jacobian has full rank there; otherwise the root is multiple or lies
 *     on a solution set of positive dimension
 * @param real whether the imaginary parts vanish within the accuracy
 * @param multiplicity the number of paths that end here, which is the multiplicity of an isolated
 *     root of a square system, and an upper bound on it if there are more equations
 * @param residual the largest modulus of an equation at the point
 * @param accuracy the estimated error relative to the size of the point
 * @param condition the condition number of the scaled Jacobian; infinite unless regular
 */
public record Solution(
    ComplexVector point,
    boolean regular,
    boolean real,
    int multiplicity,
    double residual,
    double accuracy,
    double condition) {}
