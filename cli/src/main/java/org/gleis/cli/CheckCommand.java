package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetable;
import org.gleis.timetabling.Verdict;
import org.gleis.timetabling.Violation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis check}. */
@Command(
    name = "check",
    description = "Check a timetable against a school, with no solver involved.")
final class CheckCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "The school.")
  private Path problem;

  @Parameters(
      index = "1",
      paramLabel = "TIMETABLE",
      description =
          "A timetable.yaml, timetable.csv, FET result, XHSTT archive, or export of aSc or Untis.")
  private Path timetable;

  @Option(
      names = "--solution",
      paramLabel = "INDEX",
      description = "Which of an XHSTT archive's solutions to check, from 0. Default: 0.")
  private int solution;

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  private boolean json;

  @Mixin private RuleOptions rules = new RuleOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  ExitCode run() throws IOException {
    long began = System.nanoTime();
    InputOptions.requireIndex(solution, this);
    School school = rules.addTo(input.read(problem, this), this);
    Timetable given = school.readTimetable(timetable, solution);
    given.warnings().forEach(this::warn);
    Verdict verdict = given.check();
    List<Violation> violations = verdict.violations();
    if (json) {
      Json.printObject(
          out(),
          fields -> {
            ResultJson.writeSummary(
                fields,
                verdict.isValid() ? "valid" : "invalid",
                verdict,
                (System.nanoTime() - began) / 1e9);
            ResultJson.writeWork(fields, 0, List.of());
            ResultJson.writeQuality(fields, given.quality());
            fields.writeFieldName("violations");
            Json.writeObjects(fields, violations, ResultJson::writeViolation);
          });
    } else {
      violations.forEach(out()::println);
      given.quality().sentences().forEach(out()::println);
      out().println(verdict);
    }
    return verdict.isValid() ? ExitCode.OK : ExitCode.FAILED;
  }
}
