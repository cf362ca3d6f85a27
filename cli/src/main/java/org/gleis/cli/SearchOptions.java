package org.gleis.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.gleis.kernel.Tracer;
import org.gleis.timetabling.Search;
import org.gleis.timetabling.Timetabler;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that steer, limit and watch the search. */
final class SearchOptions {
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

  boolean wantsStats() {
    return stats;
  }

  boolean traces() {
    return trace;
  }

  /** The time for the whole command, or null if only work is limited. */
  @Nullable Duration timeLimit() {
    return timeLimit == null && deadEnds == null ? Timetabler.DEFAULT_TIME_LIMIT : timeLimit;
  }

  /** The timetabler that the options ask for, apart from its time limit. */
  Timetabler timetabler(PrintWriter err) {
    Timetabler timetabler =
        Timetabler.defaults()
            .withSearch(search)
            .withSeed(seed)
            .withStopAtFirst(first)
            .withPrunerTimes(stats);
    timetabler = trace ? timetabler.withTracer(Tracer.lines(err::println)) : timetabler;
    timetabler = threads == null ? timetabler : timetabler.withThreads(threads);
    return deadEnds == null ? timetabler : timetabler.withDeadEndLimit(deadEnds);
  }
}
