package org.gleis.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.SchoolFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a school, for every command that takes one. */
final class InputOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of CSV and YAML files that are not Unicode, such as windows-1256.")
  private @Nullable Charset encoding;

  @Option(
      names = "--instance",
      paramLabel = "ID",
      description = "The instance to read, if an XHSTT archive holds several.")
  private @Nullable String instance;

  /** Reads a school, and prints the warnings about it. */
  SchoolFile read(Path path, Subcommand command) {
    return read(path, 0, command);
  }

  /** The same, for a command that reads the timetable with this number from an archive. */
  SchoolFile read(Path path, int solution, Subcommand command) {
    if (solution < 0) {
      throw command.badUsage("--solution counts from 0, so it cannot be " + solution);
    }
    SchoolFile file =
        SchoolFiles.read(
            path,
            new ReadOptions(
                name -> command.pruners().requireNamedConstraint(name),
                encoding,
                instance,
                solution));
    warn(file.warnings(), command);
    return file;
  }

  static void warn(List<String> warnings, Subcommand command) {
    for (String warning : warnings) {
      command.err().println("gleis: warning: " + warning);
    }
  }
}
