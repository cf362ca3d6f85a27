package org.gleis.kernel;

import java.time.Duration;
import org.gleis.api.Stability;

/**
 * The work of all propagators of one pruner.
 *
 * @param id the pruner's id
 * @param calls how often they ran
 * @param prunings how many of their updates removed something
 * @param failures how many of their runs found a dead end
 * @param time how long they ran; zero unless {@link Solver#timePruners} is on
 */
@Stability(Stability.Level.STABLE)
public record PrunerStatistics(
    String id, long calls, long prunings, long failures, Duration time) {}
