package org.gleis.timetabling.study;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.tracks.Tracks;

/** Has one row solve one problem. A timetable counts only if the checker passes it. */
final class Trial {
  private record Ending(Status status, Timetable timetable, long deadEnds) {}

  private static final Duration AUTO_LIMIT = Duration.ofSeconds(10);

  private Trial() {}

  static Run run(Run.Key key, Row row, School school, long deadEnds) {
    long began = cpuNanos();
    Ending ending =
        row.method() == Row.Method.AUTO ? auto(row, school) : paper(row, school, deadEnds);
    double millis = (double) (cpuNanos() - began) / 1e6;
    Run.Outcome outcome =
        switch (ending.status) {
          case IMPOSSIBLE -> Run.Outcome.IMPOSSIBLE;
          case UNKNOWN -> Run.Outcome.GAVE_UP;
          default -> Run.Outcome.SOLVED;
        };
    if (outcome == Run.Outcome.SOLVED && !Checker.check(school, ending.timetable).isValid()) {
      throw new IllegalStateException(row.id() + " gave an invalid timetable for " + school.name());
    }
    boolean overloaded = outcome != Run.Outcome.SOLVED && !Tracks.of(school).overloads().isEmpty();
    return new Run(key, outcome, overloaded, ending.deadEnds, millis);
  }

  private static Ending paper(Row row, School school, long deadEnds) {
    Effort effort =
        Effort.of(row.pruners())
            .withDeadEnds(deadEnds)
            .withTracks(row.method() == Row.Method.PAPER_WITH_TRACKS);
    Attempt attempt = KernelSearch.paper(school, effort);
    return new Ending(attempt.status(), attempt.timetable(), attempt.statistics().deadEnds());
  }

  private static Ending auto(Row row, School school) {
    SolveOptions options =
        new SolveOptions(Search.AUTO, Effort.of(row.pruners()).withTime(AUTO_LIMIT), true);
    SolveResult result = Timetabler.solve(school, options, incumbent -> {});
    return new Ending(result.status(), result.timetable(), result.deadEnds());
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
