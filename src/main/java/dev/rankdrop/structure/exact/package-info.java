/**
 * Decides without a tolerance whether an expression vanishes or depends on a symbol. Error bounds
 * in doubles settle most questions; residues and high precision settle the rest.
 */
@NullMarked
package dev.rankdrop.structure.exact;

import org.jspecify.annotations.NullMarked;
