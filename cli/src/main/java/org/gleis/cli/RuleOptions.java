package org.gleis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.Result;
import org.gleis.timetabling.School;
import picocli.CommandLine.Option;

/** The rules that {@code solve} and {@code check} add to a school. */
final class RuleOptions {
  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Add the rules of this YAML file to a school of any format; may be repeated.")
  private List<Path> files = new ArrayList<>();

  /** Adds the rules, and prints the warnings about them. */
  School addTo(School school, Subcommand command) {
    School stricter = school;
    for (Path file : files) {
      stricter = stricter.withRules(file);
    }
    Set<String> known = new HashSet<>(school.warnings());
    stricter.warnings().stream().filter(warning -> !known.contains(warning)).forEach(command::warn);
    return stricter;
  }

  /** A result that repeats its school's own rules could be taken to have the added ones too. */
  void warnIfLeftOut(Result result, Subcommand command) {
    String name = result.report().timetableFileName();
    if (!files.isEmpty() && result.timetable().isPresent() && !name.endsWith(".yaml")) {
      command.warn(name + " does not hold the added rules; give --rules again to check it by them");
    }
  }
}
