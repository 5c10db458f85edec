/**
 * Pryce's Σ-method on sparse storage: the true signature matrix, its offsets, its coarse and fine
 * blocks and the solution scheme. The matching and block algorithms work on any sparsity pattern,
 * and none of them recurses.
 */
@NullMarked
package dev.rankdrop.structure;

import org.jspecify.annotations.NullMarked;
