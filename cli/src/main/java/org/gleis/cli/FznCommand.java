package org.gleis.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.gleis.cli.flatzinc.Flags;
import org.gleis.cli.flatzinc.FlatZinc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis fzn}. */
@Command(name = "fzn", description = "Solve a FlatZinc file, as MiniZinc asks.")
final class FznCommand extends Subcommand {
  private static final int MOST_THREADS = 256;

  @Parameters(paramLabel = "FILE.fzn")
  private Path file;

  @Option(names = "-a", description = "Print all solutions, or each better one.")
  private boolean all;

  @Option(names = "-i", description = "Print each better solution of an optimisation.")
  private boolean intermediate;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Stop after N solutions, but not in an optimisation; 0 is as -a.")
  private @Nullable Long solutions;

  @Option(
      names = "-f",
      description = "Free search: the annotations only take turns with other methods.")
  private boolean free;

  @Option(names = "-t", paramLabel = "MS", description = "Stop after MS milliseconds; 0 is never.")
  private long millis;

  @Option(names = "-r", paramLabel = "SEED", description = "Seed the random choices.")
  // MiniZinc hands over a negative seed as an unsigned number of 64 bits.
  private BigInteger seed = BigInteger.ZERO;

  @Option(names = "-v", description = "Report progress on standard error.")
  private boolean verbose;

  @Option(names = "-s", description = "Print statistics.")
  private boolean statistics;

  @Option(names = "-p", paramLabel = "N", description = "Search in N threads.")
  private int threads = 1;

  @Override
  ExitCode run() throws IOException {
    if (millis < 0 || (solutions != null && solutions < 0)) {
      throw badUsage("-n and -t take no negative number");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw badUsage("-p takes 1 to " + MOST_THREADS + " threads, not " + threads);
    }
    boolean several = all || solutions != null;
    Flags flags =
        new Flags(
            several,
            all || intermediate || Objects.equals(solutions, 0L),
            solutions == null || solutions == 0 ? Long.MAX_VALUE : solutions,
            free,
            Duration.ofMillis(millis == 0 ? Long.MAX_VALUE : millis),
            seed.longValue(),
            verbose,
            statistics,
            threads);
    // MiniZinc reads the outcome from the text, and takes any other exit code for a crash.
    FlatZinc.solve(file, flags, pruners(), out(), err());
    return ExitCode.OK;
  }
}
