package org.gleis.cli;

import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.Status;
import org.gleis.timetabling.report.Move;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Standing;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;
import org.gleis.timetabling.tracks.Names;
import org.jspecify.annotations.Nullable;

/** Puts a search's results into the timetabler's words. */
final class Outcomes {
  private Outcomes() {}

  /** The best timetable of a search that is still going. */
  static Outcome soFar(School school, Standing standing) {
    List<Outcome.Notice> notices = new ArrayList<>();
    addUnplaced(notices, school, standing.timetable());
    String headline =
        standing.verdict().isValid()
            ? "A valid timetable with soft cost " + Outcome.number(standing.verdict().soft())
            : shortOfValid(school, standing.timetable(), standing.verdict());
    return new Outcome(
        headline + ", saved while the search went on.",
        standing.timetable(),
        standing.verdict(),
        notices,
        List.of(),
        List.of());
  }

  /** The end of a search; {@code moves} is null unless it began from an earlier timetable. */
  static Outcome of(
      School school, SolveResult result, @Nullable List<Move> moves, boolean interrupted) {
    List<Outcome.Notice> notices = new ArrayList<>();
    boolean impossible = result.status() == Status.IMPOSSIBLE;
    add(
        notices,
        "Why there is no timetable",
        result.obstacles().stream().map(obstacle -> String.join("\n", obstacle.lines())).toList());
    if (!impossible) {
      addUnplaced(notices, school, result.timetable());
    }
    if (school.hasCourses()) {
      add(
          notices,
          "Required constraints broken",
          result.verdict().violations().stream()
              .filter(Violation::isHard)
              .map(Violation::text)
              .toList());
    }
    add(
        notices,
        "What blocked them most",
        result.blockers().stream()
            .map(
                blocker -> blocker.text() + ": rules out " + Names.count(blocker.starts(), "start"))
            .toList());
    if (moves != null && !impossible) {
      notices.add(
          new Outcome.Notice(
              Names.count(moves.size(), "lesson") + " moved",
              moves.stream()
                  .map(
                      move ->
                          school.describe(move.lesson()) + ": " + move.from() + " -> " + move.to())
                  .toList()));
    }
    List<Outcome.Point> history = new ArrayList<>();
    for (SolveResult.Step step : result.history()) {
      history.add(new Outcome.Point(step.seconds(), step.unplaced(), step.soft()));
    }
    return new Outcome(
        headline(school, result, moves != null, interrupted),
        impossible ? null : result.timetable(),
        result.verdict(),
        notices,
        history,
        result.pruners());
  }

  private static String headline(
      School school, SolveResult result, boolean fromEarlier, boolean interrupted) {
    if (result.status() == Status.IMPOSSIBLE) {
      return "This school has no timetable."
          + (result.obstacles().isEmpty() ? " The time ran out before the reason was found." : "");
    } else if (!result.isSolved()) {
      return shortOfValid(school, result.timetable(), result.verdict())
          + (interrupted ? " when the search was stopped." : " when the limit was reached.");
    }
    double soft = result.verdict().soft();
    boolean best = result.status() == Status.OPTIMAL && !fromEarlier;
    return "A valid timetable of "
        + (school.hasCourses()
            ? Names.count(school.courses().size(), "event")
            : Names.count(school.lessons().size(), "lesson"))
        + (soft == 0
            ? " that breaks no wish."
            : " with soft cost " + Outcome.number(soft) + (best ? ", the lowest possible." : "."));
  }

  private static String shortOfValid(School school, Timetable timetable, Verdict verdict) {
    return school.hasCourses()
        ? "INVALID TIMETABLE: hard cost "
            + verdict.hard()
            + ", soft cost "
            + Outcome.number(verdict.soft())
        : "PARTIAL TIMETABLE: " + placed(timetable);
  }

  static String placed(Timetable timetable) {
    int all = timetable.placements().size();
    return (all - timetable.unplaced().size()) + " of " + all + " lessons placed";
  }

  private static void addUnplaced(
      List<Outcome.Notice> notices, School school, Timetable timetable) {
    add(
        notices,
        "Lessons not placed",
        timetable.unplaced().stream().map(school::describe).toList());
  }

  private static void add(List<Outcome.Notice> notices, String heading, List<String> items) {
    if (!items.isEmpty()) {
      notices.add(new Outcome.Notice(heading, items));
    }
  }
}
