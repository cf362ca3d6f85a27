package org.gleis.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code gleis completion}. */
@Command(name = "completion", description = "Print a completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
  @Override
  ExitCode run() {
    out().print(AutoComplete.bash("gleis", Main.commandLine("")));
    return ExitCode.OK;
  }
}
