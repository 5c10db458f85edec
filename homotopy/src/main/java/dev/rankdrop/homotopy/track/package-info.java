/**
 * Follows the paths of a homotopy from t = 1 to t = 0 and says how each ends. The predictor and
 * corrector are written once over a kernel with lanes; endgames and extended precision take over
 * the paths that do not end at a plain regular root.
 */
@NullMarked
package dev.rankdrop.homotopy.track;

import org.jspecify.annotations.NullMarked;
