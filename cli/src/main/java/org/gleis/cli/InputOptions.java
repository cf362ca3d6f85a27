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

  /** Reads a school, and prints the warnings about it. */
  SchoolFile read(Path path, Subcommand command) {
    SchoolFile file =
        SchoolFiles.read(
            path,
            new ReadOptions(name -> command.pruners().requireNamedConstraint(name), encoding));
    warn(file.warnings(), command);
    return file;
  }

  static void warn(List<String> warnings, Subcommand command) {
    for (String warning : warnings) {
      command.err().println("gleis: warning: " + warning);
    }
  }
}
