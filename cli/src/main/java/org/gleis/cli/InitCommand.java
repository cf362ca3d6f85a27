package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gleis.timetabling.School;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gleis init}. */
@Command(name = "init", description = "Write a small school to start from.")
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A new .xlsx, .csv, .yaml or .fet file (default: school.xlsx).")
  private Path file = Path.of("school.xlsx");

  @Override
  ExitCode run() throws IOException {
    School.writeTemplate(file);
    out().println("Wrote " + file + ". Change it into your school, and run: gleis solve " + file);
    return ExitCode.OK;
  }
}
