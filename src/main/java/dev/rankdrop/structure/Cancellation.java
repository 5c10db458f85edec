package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Symbol;

/** A variable or derivative that is written in an equation, which yet does not depend on it. */
public record Cancellation(int equation, Symbol symbol) {}
