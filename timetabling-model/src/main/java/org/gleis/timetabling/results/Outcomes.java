package org.gleis.timetabling.results;

import java.util.ArrayList;
import java.util.List;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.report.Move;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.report.Phrase;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.solve.Incumbent;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;
import org.gleis.timetabling.tracks.Names;
import org.jspecify.annotations.Nullable;

/** Puts a search's results into the timetabler's words. */
public final class Outcomes {
  /** More would bury the timetable, which is what the reader has come for. */
  private static final int MOST_UNMET = 5;

  private Outcomes() {}

  /** Whether an invalid timetable may be the result, ranked by its hard cost. */
  public static boolean ranksInvalid(School school) {
    return school.isRanked();
  }

  /** A timetable that comes from no search. */
  public static Outcome checked(School school, Timetable timetable, Verdict verdict) {
    return unfinished(school, timetable, verdict, Phrase.of("."));
  }

  /** The best timetable of a search that is still going. */
  static Outcome soFar(School school, Incumbent incumbent) {
    return unfinished(
        school,
        incumbent.timetable(),
        incumbent.verdict(),
        withBound(Phrase.of(", saved while the search went on."), incumbent.lowerBound()));
  }

  private static Outcome unfinished(
      School open, Timetable timetable, Verdict verdict, Phrase ending) {
    School school = timetable.schoolOf(open);
    List<Outcome.Notice> notices = new ArrayList<>();
    addUnplaced(notices, school, timetable);
    addBroken(notices, school, timetable, verdict);
    Phrase headline =
        verdict.isValid()
            ? Phrase.of("A valid timetable with soft cost %s", verdict.soft())
            : shortOfValid(school, timetable, verdict);
    return new Outcome(headline.then(ending), timetable, verdict, notices, List.of(), List.of());
  }

  /** The end of a search; {@code moves} is null unless it began from an earlier timetable. */
  public static Outcome of(
      School open, SolveResult result, @Nullable List<Move> moves, boolean interrupted) {
    School school = result.timetable().schoolOf(open);
    List<Outcome.Notice> notices = new ArrayList<>();
    boolean impossible = result.status() == Status.IMPOSSIBLE;
    add(notices, "Why there is no timetable", texts(result.obstacles()));
    if (!impossible) {
      addUnplaced(notices, school, result.timetable());
      addBroken(notices, school, result.timetable(), result.verdict());
    }
    add(
        notices,
        "What blocked them most",
        result.blockers().stream()
            .map(
                blocker ->
                    blocker.starts() == 0
                        ? blocker.text()
                        : blocker.text() + ": rules out " + Names.count(blocker.starts(), "start"))
            .toList());
    addUnmet(notices, texts(result.unmetWishes()));
    if (moves != null && !impossible) {
      notices.add(
          new Outcome.Notice(
              Phrase.of("%s moved", Phrase.count(moves.size(), "lesson")),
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

  private static List<String> texts(List<Obstacle> obstacles) {
    return obstacles.stream().map(obstacle -> String.join("\n", obstacle.lines())).toList();
  }

  private static void addUnmet(List<Outcome.Notice> notices, List<String> unmet) {
    List<String> items = new ArrayList<>(unmet.subList(0, Math.min(unmet.size(), MOST_UNMET)));
    if (unmet.size() > MOST_UNMET) {
      items.add("and " + (unmet.size() - MOST_UNMET) + " more; --json lists all");
    }
    add(notices, "Wishes that no timetable meets", items);
  }

  private static Phrase withBound(Phrase text, double lowerBound) {
    return lowerBound > 0
        ? Phrase.of("%s %s", text, Phrase.of("None costs less than %s.", lowerBound))
        : text;
  }

  private static Phrase headline(
      School school, SolveResult result, boolean fromEarlier, boolean interrupted) {
    if (result.status() == Status.IMPOSSIBLE) {
      return Phrase.of(
          result.obstacles().isEmpty()
              ? "This school has no timetable. The time ran out before the reason was found."
              : "This school has no timetable.");
    } else if (!result.isSolved()) {
      return Phrase.of(
          interrupted ? "%s when the search was stopped." : "%s when the limit was reached.",
          shortOfValid(school, result.timetable(), result.verdict()));
    }
    double soft = result.verdict().soft();
    Phrase size =
        ranksInvalid(school) && !school.courses().isEmpty()
            ? Phrase.count(school.courses().size(), "event")
            : Phrase.count(school.lessons().size(), "lesson");
    if (soft == 0) {
      return Phrase.of("A valid timetable of %s that breaks no wish.", size);
    }
    Phrase valid = Phrase.of("A valid timetable of %s with soft cost %s", size, soft);
    return result.status() == Status.OPTIMAL && !fromEarlier
        ? valid.then(Phrase.of(", the lowest possible."))
        : withBound(valid.then(Phrase.of(".")), result.lowerBound());
  }

  private static Phrase shortOfValid(School school, Timetable timetable, Verdict verdict) {
    return isBroken(school, timetable)
        ? Phrase.of("INVALID TIMETABLE: hard cost %s, soft cost %s", verdict.hard(), verdict.soft())
        : Phrase.of("PARTIAL TIMETABLE: %s", placed(timetable));
  }

  public static Phrase placed(Timetable timetable) {
    int all = timetable.placements().size();
    return Phrase.of("%s of %s lessons placed", all - timetable.unplaced().size(), all);
  }

  /** Whether what may be wrong with a timetable is more than that lessons are left out. */
  private static boolean isBroken(School school, Timetable timetable) {
    return ranksInvalid(school) || timetable.unplaced().isEmpty();
  }

  private static void addBroken(
      List<Outcome.Notice> notices, School school, Timetable timetable, Verdict verdict) {
    if (isBroken(school, timetable)) {
      add(
          notices,
          "Required constraints broken",
          verdict.violations().stream().filter(Violation::isHard).map(Violation::text).toList());
    }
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
