package org.gleis.cli.flatzinc;

import java.time.Duration;

/**
 * MiniZinc's standard flags.
 *
 * @param enumerate whether a satisfaction problem goes on after its first solution
 * @param intermediate whether an optimisation prints each better solution, not only the last
 * @param mostSolutions the number of solutions after which an enumeration stops
 * @param free whether search annotations only take turns with the automatic search
 * @param timeLimit the limit, which includes reading the file
 * @param seed the seed of the random choices
 * @param verbose whether progress is reported on standard error
 * @param statistics whether statistics are printed
 * @param threads the number of threads that search; 1 leaves it to the settings
 */
public record Flags(
    boolean enumerate,
    boolean intermediate,
    long mostSolutions,
    boolean free,
    Duration timeLimit,
    long seed,
    boolean verbose,
    boolean statistics,
    int threads) {}
