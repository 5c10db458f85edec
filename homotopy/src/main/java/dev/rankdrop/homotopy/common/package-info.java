/**
 * The small types that every numerical layer and its callers share: complex vectors, the end of a
 * path, the monitor of a long calculation, and the choices that options name.
 */
@NullMarked
package dev.rankdrop.homotopy.common;

import org.jspecify.annotations.NullMarked;
