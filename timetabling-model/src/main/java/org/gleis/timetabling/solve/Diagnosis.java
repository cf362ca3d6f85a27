package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.explain.Relaxations;
import org.gleis.timetabling.explain.Relaxations.Relaxation;
import org.gleis.timetabling.explain.TeacherShortage;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.local.move.Blocker;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.strategy.LocalSearch;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;

/** Looks for the reason while a search has no timetable: too few teachers, or a rule in its way. */
final class Diagnosis {
  /** The trials begin at this share of the limit. Other threads search on meanwhile. */
  private static final double BEGIN = 0.85;

  /** Easy schools are solved within this much work, and are spared the look at each period. */
  private static final long DEAD_ENDS_BEFORE_MATCHING = 10_000;

  private final SharedIncumbent incumbent;
  private final AtomicBoolean matched = new AtomicBoolean();
  private volatile List<Obstacle> obstacles = List.of();
  private final AtomicBoolean begun = new AtomicBoolean();
  private volatile List<Relaxation> helpful = List.of();

  Diagnosis(SharedIncumbent incumbent) {
    this.incumbent = incumbent;
  }

  /** Takes each step on the first thread that finds it due. */
  void runIfDue() {
    if (isOver() || incumbent.goal.isRanked() || incumbent.isHuge()) {
      return;
    }
    long work = incumbent.options.effort().deadEnds() - incumbent.deadEndsLeft();
    if (work > DEAD_ENDS_BEFORE_MATCHING && matched.compareAndSet(false, true)) {
      lookFor(Diagnosis::findShortages);
    } else if (incumbent.progress() > BEGIN && begun.compareAndSet(false, true)) {
      helpful =
          Relaxations.rank(
              incumbent.presolved.school(), incumbent.bestPresolved(), this::search, this::isOver);
    }
  }

  /** Takes the quick look that comes before any search, and says whether it has ended the run. */
  boolean refutesAtOnce() {
    if (!incumbent.goal.isRanked() && !incumbent.isHuge()) {
      lookFor((school, effort) -> TeacherShortage.findQuickly(school, effort).stream().toList());
    }
    return !obstacles.isEmpty();
  }

  private static List<Obstacle> findShortages(School school, Effort effort) {
    List<Obstacle> found = Impossibility.byFlows(school, effort.cancelled());
    return found.isEmpty() ? TeacherShortage.find(school, effort).stream().toList() : found;
  }

  private void lookFor(BiFunction<School, Effort, List<Obstacle>> finder) {
    Presolved presolved = incumbent.presolved;
    if (presolved.isExact()) {
      List<Obstacle> found = finder.apply(presolved.school(), incumbent.effort());
      obstacles = Impossibility.inWhole(presolved, found);
    }
    if (!obstacles.isEmpty()) {
      incumbent.conclude(Status.IMPOSSIBLE);
    }
  }

  /** Why there is no timetable, if that was found here. */
  List<Obstacle> obstacles() {
    return obstacles;
  }

  private boolean isOver() {
    return incumbent.isOver() || incumbent.status() != Status.UNKNOWN;
  }

  private Timetable search(School relaxed, Timetable from, long deadEnds) {
    LocalSearch search =
        new LocalSearch(
            new Problem(relaxed),
            incumbent.options.effort().seed() + deadEnds,
            incumbent.options.effort()::solver);
    search.adopt(from);
    for (long done = 0; done < deadEnds && !search.isSolved() && !isOver(); ) {
      long before = search.deadEnds();
      search.advance(0);
      long work = Math.max(1, search.deadEnds() - before);
      incumbent.addDeadEnds(work);
      done += work;
    }
    Timetable found = search.best();
    // The control can succeed, and a rule can happen to hold although it was not asked for.
    if (search.isSolved()
        && Checker.check(incumbent.goal, incumbent.presolved.toWhole(found)).isValid()) {
      incumbent.offerPresolved(found);
    }
    return found;
  }

  /** The relaxations that helped, and then what rules out starts, with their own rules first. */
  List<Blocker> rank(List<Blocker> blockers) {
    List<Blocker> ranked = new ArrayList<>();
    for (Relaxation relaxation : helpful) {
      int starts =
          blockers.stream().filter(it -> isPartOf(it, relaxation)).mapToInt(Blocker::starts).sum();
      ranked.add(new Blocker(null, relaxation.text(), starts));
    }
    blockers.stream()
        .sorted(Comparator.comparing(it -> helpful.stream().noneMatch(one -> isPartOf(it, one))))
        .forEach(ranked::add);
    return ranked;
  }

  private static boolean isPartOf(Blocker blocker, Relaxation relaxation) {
    Rule rule = blocker.rule();
    return rule != null && relaxation.sources().contains(rule.source());
  }
}
