/**
 * Consistent initial values on the components of an analysis. Given values hold exactly, guessed
 * ones are approached as closely as the equations allow, and whatever is still free is chosen.
 */
@NullMarked
package dev.rankdrop.analysis.start;

import org.jspecify.annotations.NullMarked;
