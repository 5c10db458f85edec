package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One component of the equations that a search was run on.
 *
 * @param points generic real points, in the symbols of those equations
 * @param singularPoints real points around which the real set is smaller than the complex one
 * @param region tells the points of this component from all others; a local search has none
 * @param reduced false if the equations count the component more than once
 * @param ownEquations gives equations of low degree that hold on it at the generic time; those that
 *     tell it from the other components come first
 */
record Piece(
    List<Map<Symbol, Double>> points,
    List<Map<Symbol, Double>> singularPoints,
    Optional<Region> region,
    boolean reduced,
    Supplier<List<Expression>> ownEquations) {}
