package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.gleis.kernel.Status;
import org.gleis.timetabling.constraints.CheckedSearch;
import org.gleis.timetabling.constraints.Effort;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.report.Move;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.school.InputException;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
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
      description = "The school: a .yaml, .fet, .xml, .csv or .xlsx file.")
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

  @Mixin private InputOptions input = new InputOptions();

  private long began;

  @Override
  ExitCode run() throws IOException {
    began = System.nanoTime();
    search.validate(this);
    if (solution != 0 && from == null) {
      throw badUsage("--solution needs --from");
    }
    SchoolFile file = input.read(path, solution, this);
    School school = file.school();
    refuseWhatTheKernelLacks(school);
    Timetable earlier = from == null ? null : readEarlier(file, from);
    Timetable valid = known == null ? null : readValid(file, known);
    ResultFolder folder = output.open(file, path, this);
    try (Interruption interruption = new Interruption()) {
      if (valid != null) {
        checkPruners(school, valid, effort(interruption));
      }
      ProgressLine progress =
          new ProgressLine(
              err(), !search.traces() && ProgressLine.onTerminal(), search.timeLimit());
      SolveResult result =
          new Watcher(school, folder, progress, err(), began)
              .watch(search.options(effort(interruption), earlier));
      List<Move> moves = earlier == null ? null : Move.between(school, earlier, result.timetable());
      Outcome outcome = Outcomes.of(school, result, moves, interruption.isRequested());
      if (result.isSolved() != outcome.isValid()) {
        throw new IllegalStateException("the search and the checker disagree");
      }
      List<Path> written = folder.write(outcome, true);
      // With --json, what is meant for people goes to standard error.
      print(outcome, written, json ? err() : out());
      if (json) {
        printJson(school, result, moves == null ? List.of() : moves, written);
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

  private void refuseWhatTheKernelLacks(School school) {
    if (known != null && school.hasCourses()) {
      throw badUsage("--check-against does not take XHSTT instances");
    }
    Optional<Rule> rule = Timetabler.unsupported(school, search.method());
    if (rule.isPresent()) {
      Rule.Source source = rule.get().source();
      throw new InputException(
          path.toString(),
          source.line(),
          "only --search auto and --search repair can take the constraint " + source.name());
    }
  }

  private Effort effort(Interruption interruption) {
    return search.effort(
        pruners(), Duration.ofNanos(System.nanoTime() - began), interruption::isRequested, err());
  }

  private static Timetable readEarlier(SchoolFile file, Path timetable) {
    Timetable earlier = file.readEarlierTimetable(timetable);
    if (earlier.unplaced().size() == earlier.placements().size()) {
      throw new InputException(
          timetable.toString(), 0, "this timetable places no lesson of the school");
    }
    return earlier;
  }

  private static Timetable readValid(SchoolFile file, Path path) {
    Timetable timetable = file.readTimetable(path);
    for (Violation violation : Checker.check(file.school(), timetable).violations()) {
      if (violation.isHard()) {
        throw new InputException(
            path.toString(), 0, "--check-against needs a valid timetable, but " + violation.text());
      }
    }
    return timetable;
  }

  private void checkPruners(School school, Timetable valid, Effort effort) {
    err()
        .println(
            CheckedSearch.run(school, valid, effort.withTime(effort.time().dividedBy(2)))
                ? "No pruner ruled out " + known
                : "gleis: warning: the time ran out before the pruners were checked");
  }

  private void print(Outcome outcome, List<Path> written, PrintWriter to) {
    to.println(outcome.headline());
    for (Outcome.Notice notice : outcome.notices()) {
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
      outcome.pruners().stream()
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

  private void printJson(School school, SolveResult result, List<Move> moves, List<Path> written)
      throws IOException {
    Json.printObject(
        out(),
        fields -> {
          ResultJson.writeSummary(
              fields,
              result.status().name().toLowerCase(Locale.ROOT),
              result.verdict(),
              (System.nanoTime() - began) / 1e9);
          ResultJson.writeWork(fields, result.deadEnds(), result.pruners());
          ResultJson.writeFindings(fields, result, moves, school);
          ResultJson.writeTexts(fields, "files", written.stream().map(Path::toString).toList());
        });
  }
}
