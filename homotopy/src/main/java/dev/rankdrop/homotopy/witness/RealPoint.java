package dev.rankdrop.homotopy.witness;

/**
 * A real point of a component.
 *
 * @param coordinates in the order of the system's unknowns
 * @param singular whether the real set is smaller here than the complex one. Otherwise the point is
 *     smooth and in general position, and the real set has the component's dimension around it.
 */
public record RealPoint(double[] coordinates, boolean singular) {}
