package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;

/**
 * The beginning of a path.
 *
 * @param point a regular root of the homotopy at t = 1, to a few digits
 * @param parameters the values that the homotopy's parameters keep along this path
 */
public record PathStart(ComplexVector point, ComplexVector parameters) {}
