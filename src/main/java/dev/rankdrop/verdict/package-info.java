/**
 * The records in which a verdict on a component is stated: its status, ranks, embedding steps and
 * characteristic values, and how much was searched. They hold results and compute none.
 */
@NullMarked
package dev.rankdrop.verdict;

import org.jspecify.annotations.NullMarked;
