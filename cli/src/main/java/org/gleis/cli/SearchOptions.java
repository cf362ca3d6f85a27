package org.gleis.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.gleis.kernel.Tracer;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.constraints.Effort;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that steer, limit and watch the search. */
final class SearchOptions {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);
  private static final int DEFAULT_MOST_THREADS = 4;
  private static final int MOST_THREADS = 256;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Such as 30s or 5m (default: 30s, or none with --dead-ends).")
  private @Nullable Duration timeLimit;

  @Option(names = "--first", description = "Stop at the first valid timetable.")
  private boolean first;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: the number of cores, up to 4; or 1 with --dead-ends.")
  private @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices.")
  private long seed;

  @Option(
      names = "--search",
      paramLabel = "METHOD",
      description = "auto (default), complete, repair or paper.")
  private Search search = Search.AUTO;

  @Option(
      names = "--dead-ends",
      paramLabel = "N",
      description = "A limit on work, which gives the same result on every machine.")
  private @Nullable Long deadEnds;

  @Option(
      names = "--stats",
      description = "Print each pruner's calls, prunings, failures and time.")
  private boolean stats;

  @Option(names = "--trace", description = "Print which pruner removed what, on standard error.")
  private boolean trace;

  void validate(Subcommand command) {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw command.badUsage("--threads takes 1 to " + MOST_THREADS + ", not " + threads);
    } else if (deadEnds != null && deadEnds < 0) {
      throw command.badUsage("--dead-ends cannot be negative");
    }
  }

  Search method() {
    return search;
  }

  boolean wantsStats() {
    return stats;
  }

  boolean traces() {
    return trace;
  }

  /** The time for the whole command, or null if only work is limited. */
  @Nullable Duration timeLimit() {
    return timeLimit == null && deadEnds == null ? DEFAULT_TIME : timeLimit;
  }

  /** The effort that is left, once {@code spent} has gone into reading and loading. */
  Effort effort(Pruners pruners, Duration spent, BooleanSupplier cancelled, PrintWriter err) {
    Effort effort =
        Effort.of(pruners)
            .withSeed(seed)
            .withCancelled(cancelled)
            .withSetUp(
                solver -> {
                  solver.timePruners(stats);
                  if (trace) {
                    solver.trace(Tracer.lines(err::println));
                  }
                });
    Duration limit = timeLimit();
    effort = limit == null ? effort : effort.withTime(limit.minus(spent));
    return deadEnds == null ? effort : effort.withDeadEnds(deadEnds);
  }

  SolveOptions options(Effort effort, @Nullable Timetable from) {
    int cores = Math.min(DEFAULT_MOST_THREADS, Runtime.getRuntime().availableProcessors());
    int byDefault = deadEnds != null || trace ? 1 : cores;
    return new SolveOptions(search, effort, first, threads == null ? byDefault : threads, from);
  }
}
