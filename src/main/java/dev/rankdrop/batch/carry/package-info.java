/**
 * Carries an analysis from one parameter point to the next, far faster than it can be redone.
 * Complex witness points move along by parameter homotopy, and give away any point at which the
 * verdicts might change; such a point is left to the full analysis.
 */
@NullMarked
package dev.rankdrop.batch.carry;

import org.jspecify.annotations.NullMarked;
