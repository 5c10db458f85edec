/**
 * The main job: from a model to its real components, each with a verdict and consistent points.
 * Independent subsystems are analysed apart and then multiplied out.
 */
@NullMarked
package dev.rankdrop.analysis;

import org.jspecify.annotations.NullMarked;
