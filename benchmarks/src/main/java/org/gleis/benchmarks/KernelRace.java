package org.gleis.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It exits with 1 if a solver's answer is wrong or two trees differ. */
@Command(
    name = "kernel-race",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {TreeRace.class, ScheduleRace.class})
public final class KernelRace {
  private KernelRace() {}

  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new KernelRace()).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (problem, command, parsed) -> {
          command.getErr().println("kernel-race: " + problem);
          return 1;
        });
    System.exit(line.execute(arguments));
  }
}
