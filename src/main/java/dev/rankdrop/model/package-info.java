/**
 * A model as its author wrote it, and the plain system of equations that analysis works on.
 * Everything here is immutable and knows nothing of file formats.
 */
@NullMarked
package dev.rankdrop.model;

import org.jspecify.annotations.NullMarked;
