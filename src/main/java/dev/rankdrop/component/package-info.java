/**
 * Finds the real components of a system and follows each to a verdict. The search goes through the
 * solution scheme step by step, uses a homotopy only where equations are nonlinear in what they
 * determine, and embeds wherever a step loses rank.
 */
@NullMarked
package dev.rankdrop.component;

import org.jspecify.annotations.NullMarked;
