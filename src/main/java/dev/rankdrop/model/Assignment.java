package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;

/** A value given to a parameter, a variable or a derivative. */
public record Assignment(Symbol symbol, Expression value) {}
