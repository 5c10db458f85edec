/**
 * Reads and writes models, in the {@code .dae} format and in flat Modelica. The two languages share
 * one lexer, one expression grammar and one evaluator, and so their errors and their limits. What a
 * writer writes reads back to the same model.
 */
@NullMarked
package dev.rankdrop.format;

import org.jspecify.annotations.NullMarked;
