package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gleis.kernel.Status;
import org.gleis.timetabling.Report;
import org.gleis.timetabling.Result;
import org.gleis.timetabling.ResultFolder;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetable;
import org.gleis.timetabling.Timetabler;
import org.gleis.timetabling.Violation;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gleis solve}. */
@Command(name = "solve", description = "Make a timetable for a school, or say why there is none.")
final class SolveCommand extends Subcommand {
  private static final int MOST_PRINTED = 50;

  @Parameters(
      paramLabel = "FILE",
      description =
          "The school: a .yaml, .fet, .xml, .csv or .xlsx file, or a folder of Untis files.")
  private Path path;

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private SearchOptions search = new SearchOptions();

  @Option(
      names = "--from",
      paramLabel = "TIMETABLE",
      description =
          "Move as few lessons of this earlier timetable as possible, and list the moves.")
  private @Nullable Path from;

  @Option(
      names = "--solution",
      paramLabel = "INDEX",
      description = "Which solution --from takes from an XHSTT archive, from 0. Default: 0.")
  private int solution;

  @Option(
      names = "--check-against",
      paramLabel = "TIMETABLE",
      description = "First name any pruner that rules out this valid timetable.")
  private @Nullable Path known;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Mixin private RuleOptions rules = new RuleOptions();
  @Mixin private InputOptions input = new InputOptions();

  private long began;

  @Override
  ExitCode run() throws IOException {
    began = System.nanoTime();
    search.validate(this);
    if (solution != 0 && from == null) {
      throw badUsage("--solution needs --from");
    }
    InputOptions.requireIndex(solution, this);
    School school = rules.addTo(input.read(path, this), this);

    Timetabler timetabler = search.timetabler(err());

    if (from != null) {
      timetabler = timetabler.withStart(school.readEarlierTimetable(from, solution));
    }
    Timetable valid = known == null ? null : readValid(school, known);
    ProgressLine line =
        new ProgressLine(err(), !search.traces() && ProgressLine.onTerminal(), search.timeLimit());
    Watcher watcher = new Watcher(line, began);
    ResultFolder folder = output.open(school, watcher, this);
    try (Interruption interruption = new Interruption()) {
      timetabler = timetabler.withCancellation(interruption::isRequested).withAutosave(folder);
      if (valid != null) {
        checkPruners(timetabler, valid);
      }
      Result result = watcher.solve(withTimeLeft(timetabler, 1), school);
      List<Path> written = folder.write(result.report());
      rules.warnIfLeftOut(result, this);
      // With --json, what is meant for people goes to standard error.
      print(result, written, json ? err() : out());
      if (json) {
        printJson(result, written);
      }
      out().flush();
      err().flush();
      ExitCode code =
          result.isSolved()
              ? ExitCode.OK
              : result.status() == Status.IMPOSSIBLE ? ExitCode.IMPOSSIBLE : ExitCode.LIMIT;
      interruption.finished(code);
      return code;
    }
  }

  /** Allows one of so many equal parts of the time that reading and loading have left. */
  private Timetabler withTimeLeft(Timetabler timetabler, int parts) {
    Duration limit = search.timeLimit();
    return limit == null
        ? timetabler
        : timetabler.withTimeLimit(limit.minusNanos(System.nanoTime() - began).dividedBy(parts));
  }

  private static Timetable readValid(School school, Path path) {
    Timetable timetable = school.readTimetable(path);
    for (Violation violation : timetable.check().violations()) {
      if (violation.isHard()) {
        throw new InputException(
            path.toString(), 0, "--check-against needs a valid timetable, but " + violation.text());
      }
    }
    return timetable;
  }

  private void checkPruners(Timetabler timetabler, Timetable valid) {
    if (withTimeLeft(timetabler, 2).checkPruners(valid)) {
      err().println("No pruner ruled out " + known);
    } else {
      warn(
          "the pruners were not checked: the time ran out, or the searches pass over some"
              + " timetables of this school");
    }
  }

  private void print(Result result, List<Path> written, PrintWriter to) {
    to.println(result.report().headline());
    if (result.isSolved()) {
      result.timetable().orElseThrow().quality().sentences().forEach(to::println);
    }
    for (Report.Notice notice : result.report().notices()) {
      List<String> items = notice.items();
      to.println(notice.heading() + (items.isEmpty() ? "." : ":"));
      items.stream()
          .limit(MOST_PRINTED)
          .forEach(item -> to.println("  " + item.replace("\n", "\n  ")));
      if (items.size() > MOST_PRINTED) {
        to.println("  and " + (items.size() - MOST_PRINTED) + " more; --json lists all");
      }
    }
    if (search.wantsStats()) {
      TextTable table = new TextTable("pruner", "calls", "prunings", "failures", "ms");
      result.pruners().stream()
          .filter(work -> work.calls() > 0)
          .forEach(
              work ->
                  table.add(
                      work.id(),
                      work.calls(),
                      work.prunings(),
                      work.failures(),
                      work.time().toMillis()));
      table.print(to);
    }
    Set<String> places = new LinkedHashSet<>();
    for (Path file : written) {
      places.add(String.valueOf(file.toString().endsWith(".ics") ? file.getParent() : file));
    }
    to.println("Wrote " + String.join(", ", places));
  }

  private void printJson(Result result, List<Path> written) throws IOException {
    Json.printObject(
        out(),
        fields -> {
          ResultJson.writeSummary(
              fields,
              result.status().name().toLowerCase(Locale.ROOT),
              result.verdict(),
              (System.nanoTime() - began) / 1e9);
          ResultJson.writeWork(fields, result.deadEnds(), result.pruners());
          ResultJson.writeFindings(fields, result);
          ResultJson.writeTexts(fields, "files", written.stream().map(Path::toString).toList());
        });
  }
}
