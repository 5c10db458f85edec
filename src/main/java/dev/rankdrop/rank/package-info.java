/**
 * Numerical linear algebra on expressions at a point: projection onto equations, and rank decisions
 * that do not depend on units. A rank comes with its margin, and is retried in high precision when
 * doubles cannot settle it.
 */
@NullMarked
package dev.rankdrop.rank;

import org.jspecify.annotations.NullMarked;
