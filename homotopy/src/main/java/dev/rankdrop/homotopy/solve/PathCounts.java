package dev.rankdrop.homotopy.solve;

/**
 * What became of the paths that gave no solution, and what the tracking cost.
 *
 * @param total all paths
 * @param diverged those that go to infinity
 * @param excess those that end at a root of the squared system but not of the overdetermined one
 * @param failed those that were lost; unless this is zero, roots may be missing
 * @param retracked how often a path was tracked again with more care
 * @param steps the predictor steps along all paths
 */
public record PathCounts(
    long total, long diverged, long excess, long failed, long retracked, long steps) {}
