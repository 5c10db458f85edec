/**
 * Reads polynomial systems and writes their solutions. It also holds what every reader shares: the
 * decoding of a file as people save and type it, and errors that point at a line and a column.
 */
@NullMarked
package dev.rankdrop.homotopy.format;

import org.jspecify.annotations.NullMarked;
