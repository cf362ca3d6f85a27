package org.gleis.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.gleis.timetabling.School;
import org.gleis.timetabling.SchoolReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a school, for every command that takes one. */
final class InputOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of CSV, YAML and Untis files that are not Unicode, such as windows-1256.")
  private @Nullable Charset encoding;

  @Option(
      names = "--instance",
      paramLabel = "ID",
      description = "The instance to read, if an XHSTT archive holds several.")
  private @Nullable String instance;

  /** Reads a school, and prints the warnings about it. */
  School read(Path path, Subcommand command) {
    SchoolReader reader = SchoolReader.defaults().withPlugins(command.pruners());
    reader = encoding == null ? reader : reader.withEncoding(encoding);
    reader = instance == null ? reader : reader.withInstance(instance);
    School school = reader.read(path);
    school.warnings().forEach(command::warn);
    return school;
  }

  static void requireIndex(int solution, Subcommand command) {
    if (solution < 0) {
      throw command.badUsage("--solution counts from 0, so it cannot be " + solution);
    }
  }
}
