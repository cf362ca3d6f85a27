package org.gleis.timetabling.study;

import java.lang.management.ManagementFactory;
import org.gleis.kernel.Status;
import org.gleis.timetabling.constraints.Attempt;
import org.gleis.timetabling.constraints.Effort;
import org.gleis.timetabling.constraints.KernelSearch;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;

/** Has one row solve one problem. */
final class Trial {
  private Trial() {}

  static Run run(Run.Key key, Row row, School school, long deadEnds) {
    boolean overloaded = !new Tracks(new Occupancy(school)).overloads().isEmpty();
    long began = cpuNanos();
    Effort effort =
        Effort.of(row.pruners())
            .withDeadEnds(deadEnds)
            .withTracks(row.method() != Row.Method.PAPER_WITHOUT_TRACKS);
    Attempt attempt = KernelSearch.paper(school, effort);
    double millis = (double) (cpuNanos() - began) / 1e6;
    if (attempt.isSolved() && !Checker.check(school, attempt.timetable()).isValid()) {
      throw new IllegalStateException(row.id() + " gave an invalid timetable for " + school.name());
    }
    Run.Outcome outcome =
        attempt.isSolved()
            ? Run.Outcome.SOLVED
            : attempt.status() == Status.IMPOSSIBLE ? Run.Outcome.IMPOSSIBLE : Run.Outcome.GAVE_UP;
    return new Run(key, outcome, overloaded, attempt.statistics().deadEnds(), millis);
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
