package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gleis.timetabling.School;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gleis convert}. */
@Command(
    name = "convert",
    description = "Write a school in another format, and name what that cannot hold.")
final class ConvertCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A .yaml, .fet, .csv or .xlsx file, or an export of aSc or Untis.")
  private Path source;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write; its ending chooses the format.")
  private Path target;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  ExitCode run() throws IOException {
    School school = input.read(source, this);
    if (Files.exists(target) && Files.isSameFile(source, target)) {
      throw badUsage("converting " + source + " would overwrite it");
    }
    report(school.write(target));
    int lessons = school.lessons().size();
    out()
        .println(
            "Wrote " + target + " with " + lessons + (lessons == 1 ? " lesson." : " lessons."));
    return ExitCode.OK;
  }
}
