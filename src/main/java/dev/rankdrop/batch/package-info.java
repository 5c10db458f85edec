/**
 * Analyses many models at many parameter points. A job is cut into chunks whose rows depend on
 * nothing but the job, so threads, a resumed run and a cluster all write the same files.
 */
@NullMarked
package dev.rankdrop.batch;

import org.jspecify.annotations.NullMarked;
