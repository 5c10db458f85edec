/**
 * Results as self-contained HTML pages and SVG figures. All markup is built from {@link
 * dev.rankdrop.report.html.Element}, which escapes every text, so a user's names cannot become
 * markup.
 */
@NullMarked
package dev.rankdrop.report.html;

import org.jspecify.annotations.NullMarked;
