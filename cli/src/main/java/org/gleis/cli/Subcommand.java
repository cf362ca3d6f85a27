package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.config.Settings;
import org.gleis.timetabling.WrittenFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: the common options, the two streams, and the report of a failure. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private CommonOptions common = new CommonOptions();
  private @Nullable Pruners pruners;

  /** Does the work. Whatever it throws is reported by {@link Failures}. */
  abstract ExitCode run() throws IOException;

  @Override
  public final Integer call() {
    try {
      if (common.configures()) {
        // A wrong setting is an error even for a command that has no use for it.
        pruners();
      }
      return run().code();
    } catch (ParameterException badUsage) {
      throw badUsage;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return Failures.report(e, err(), common.wantsStackTrace()).code();
    }
  }

  /** The pruners and named constraints under the user's settings, loaded at the first call. */
  final Pruners pruners() {
    if (pruners == null) {
      pruners = Pruners.load(layOptionsOver(Installation.current().settings()));
    }
    return pruners;
  }

  /** The common options may stand before a subcommand's name as well as after it. */
  private Settings layOptionsOver(Settings base) {
    CommandLine parent = commandLine().getParent();
    return common.layOver(
        parent == null ? base : parent.<Subcommand>getCommand().layOptionsOver(base));
  }

  /** Standard output, for results. */
  final PrintWriter out() {
    return commandLine().getOut();
  }

  /** Standard error, for progress and warnings. */
  final PrintWriter err() {
    return commandLine().getErr();
  }

  final void warn(String warning) {
    err().println("gleis: warning: " + warning);
  }

  /** Says what a new file lacks, and what became of the one that it replaced. */
  final void report(WrittenFile file) {
    file.losses().forEach(this::warn);
    file.previous()
        .ifPresent(copy -> err().println("Kept the earlier " + file.path() + " as " + copy));
  }

  /** The exception to throw for options that make no sense; it ends in exit code 2. */
  final ParameterException badUsage(String problem) {
    return new ParameterException(commandLine(), problem);
  }

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
