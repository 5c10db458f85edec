/**
 * Trajectories of regular systems. Three integrators share one step loop that projects onto the
 * constraints; a run on top of it watches for critical points, crossings and switches, and streams
 * its output on a grid. {@link dev.rankdrop.integrate.Simulator} is the entry point.
 */
@NullMarked
package dev.rankdrop.integrate;

import org.jspecify.annotations.NullMarked;
