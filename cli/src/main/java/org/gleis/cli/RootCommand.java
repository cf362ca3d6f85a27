package org.gleis.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gleis} with no subcommand. */
@Command(
    name = "gleis",
    description = "A constraint solver whose pruners are plugins, and a school timetabler.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:A valid timetable was written, or the check passed",
      "1:The check failed, or a fault in Gleis or in a plugin",
      "2:Bad usage or bad input",
      "3:Proved impossible",
      "4:A limit was reached first"
    })
final class RootCommand extends Subcommand {
  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  private boolean version;

  @Override
  ExitCode run() {
    if (version) {
      out().println("gleis " + Installation.version());
      return ExitCode.OK;
    }
    commandLine().usage(err());
    return ExitCode.BAD_INPUT;
  }
}
