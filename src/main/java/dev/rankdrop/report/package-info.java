/**
 * Results as text, JSON, HTML and SVG. A report writes a finished result to a stream that it is
 * given, and computes nothing of its own.
 */
@NullMarked
package dev.rankdrop.report;

import org.jspecify.annotations.NullMarked;
