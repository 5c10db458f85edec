/**
 * The command line. A command reads its options, calls the library and prints a report; this is the
 * only package that writes to the terminal or ends the process.
 */
@NullMarked
package dev.rankdrop.cli;

import org.jspecify.annotations.NullMarked;
