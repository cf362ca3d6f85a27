package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;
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
      description = "A timetable.yaml, timetable.csv, FET result or XHSTT archive.")
  private Path timetable;

  @Option(
      names = "--solution",
      paramLabel = "INDEX",
      description = "Which of an XHSTT archive's solutions to check, from 0. Default: 0.")
  private int solution;

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  ExitCode run() throws IOException {
    long began = System.nanoTime();
    SchoolFile file = input.read(problem, solution, this);
    Verdict verdict =
        Checker.check(
            file.school(),
            file.readTimetable(timetable, warning -> InputOptions.warn(List.of(warning), this)));
    List<Violation> violations = new ArrayList<>(verdict.violations());
    violations.sort(Comparator.comparing(violation -> !violation.isHard()));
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
            fields.writeFieldName("violations");
            Json.writeObjects(
                fields,
                violations,
                (item, violation) -> ResultJson.writeViolation(item, violation, file.school()));
          });
    } else {
      violations.forEach(violation -> out().println(line(violation)));
      out()
          .println(
              (verdict.isValid()
                      ? "The timetable is valid"
                      : "The timetable is invalid: hard cost " + verdict.hard())
                  + ", soft cost "
                  + Outcome.number(verdict.soft())
                  + ".");
    }
    return verdict.isValid() ? ExitCode.OK : ExitCode.FAILED;
  }

  private static String line(Violation violation) {
    Rule rule = violation.rule();
    String source =
        rule == null
            ? ""
            : " ["
                + rule.source().name()
                + (rule.source().line() > 0 ? ", line " + rule.source().line() : "")
                + "]";
    return (violation.isHard()
            ? "hard" + (violation.hardCost() > 1 ? " " + violation.hardCost() : "")
            : "soft " + Outcome.number(violation.cost()))
        + ": "
        + violation.text()
        + source;
  }
}
