package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Impossibility;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.local.move.Blockers;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** Finds a timetable for a school, or the reason why there is none. */
public final class Timetabler {
  /** How long after the time limit the lessons that are left out may still get times. */
  private static final double SECONDS_TO_COMPLETE = 2;

  private final SharedIncumbent incumbent;

  /** The effort for the steps that only the time limit ends. */
  private final Effort effort;

  private @Nullable Problem problem;

  private Timetabler(SharedIncumbent incumbent) {
    this.incumbent = incumbent;
    effort = incumbent.options.effort().withCancelled(incumbent::timeIsUp);
  }

  /**
   * Searches until it is done or meets a limit. Every timetable has passed the checker.
   *
   * @param listener hears of better timetables, a few times a second at most during local search,
   *     from any of the search's threads but one at a time
   */
  public static SolveResult solve(
      School school, SolveOptions options, Consumer<Incumbent> listener) {
    if (!school.openChoices().isEmpty()) {
      return new AllocationRounds(school, options, listener).run();
    }
    return new Timetabler(new SharedIncumbent(school, options, listener)).solve(school);
  }

  private SolveResult solve(School school) {
    SolveOptions options = incumbent.options;
    Presolved presolved = incumbent.presolved;
    List<Obstacle> counted = Impossibility.count(school, incumbent::isOverdue);
    if (!counted.isEmpty()) {
      incumbent.conclude(Status.IMPOSSIBLE);
    }
    if (incumbent.status() == Status.IMPOSSIBLE) {
      return incumbent.result(counted, List.of());
    }
    if (school.isRanked() && options.from() != null) {
      incumbent.offer(options.from());
    }
    if (!incumbent.isOverdue()) {
      search();
    }
    if (school.isRanked() && incumbent.status() == Status.UNKNOWN) {
      double end = incumbent.seconds() + SECONDS_TO_COMPLETE;
      incumbent.offer(
          presolved.complete(
              incumbent.best(), () -> incumbent.timeIsUp() && incumbent.seconds() > end));
    }
    if (!counted.isEmpty()) {
      return incumbent.result(counted, List.of());
    } else if (!incumbent.diagnosis.obstacles().isEmpty()) {
      return incumbent.result(incumbent.diagnosis.obstacles(), List.of());
    } else if (incumbent.status() == Status.IMPOSSIBLE
        || (incumbent.isRefuted() && !incumbent.timeIsUp())) {
      return incumbent.result(Impossibility.explain(school, effort), List.of());
    } else if (incumbent.status() != Status.UNKNOWN || school.isRanked() || incumbent.isOverdue()) {
      return incumbent.result(List.of(), List.of());
    }
    return incumbent.result(
        List.of(),
        incumbent.diagnosis.rank(
            Blockers.of(problem(), incumbent.bestPresolved(), options.effort()::solver)));
  }

  /** The school as local search takes it, which is compiled once. */
  private Problem problem() {
    if (problem == null) {
      problem = new Problem(AlmostHard.steering(incumbent.presolved.school()));
    }
    return problem;
  }

  private void search() {
    SolveOptions options = incumbent.options;
    School school = incumbent.presolved.school();
    switch (options.search()) {
      case AUTO -> narrowAndRepair();
      case REPAIR -> Workers.run(incumbent, problem());
      case PAPER -> record(KernelSearch.paper(school, effort), incumbent);
      case COMPLETE -> {
        Timetable hint =
            options.from() == null ? null : incumbent.presolved.fromWhole(options.from());
        boolean optimise = !options.first() || hint != null;
        record(
            KernelSearch.complete(school, effort, hint, optimise, incumbent::offerPresolved),
            incumbent);
        if (incumbent.isRefuted()) {
          Attempt least =
              KernelSearch.complete(
                  pricingHardRules(school), effort, null, true, incumbent::offerPresolved);
          incumbent.add(least.statistics());
        }
      }
    }
  }

  /**
   * The school in which the ranked hard rules are the wishes, but for those that shape its blocks.
   */
  private static School pricingHardRules(School school) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : school.rules()) {
      if (rule.isHard()) {
        rules.add(
            rule.condition() instanceof Derived
                ? rule
                : new Rule(
                    rule.source(),
                    rule.condition(),
                    Math.min(rule.hardWeight(), Rule.MAX_WEIGHT),
                    rule.growth(),
                    1));
      }
    }
    return school.withRules(rules);
  }

  private void narrowAndRepair() {
    School school = incumbent.presolved.school();
    KernelSearch.Narrowing narrowing = KernelSearch.narrow(school, incumbent.effort());
    incumbent.add(narrowing.statistics());
    Optional<List<Periods>> starts = narrowing.starts();
    starts.ifPresent(incumbent.bounds::narrowTo);
    if (starts.isEmpty()) {
      incumbent.conclude(Status.IMPOSSIBLE);
    }
    if (!incumbent.isOverdue()
        && (starts.isPresent() || school.isRanked())
        && !incumbent.diagnosis.refutesAtOnce()) {
      starts.ifPresent(left -> problem = new Problem(AlmostHard.steering(school), left));
      Workers.run(incumbent, problem());
    }
  }

  private static void record(Attempt attempt, SharedIncumbent incumbent) {
    incumbent.add(attempt.statistics());
    if (attempt.isSolved() || !attempt.timetable().unplaced().isEmpty()) {
      incumbent.offerPresolved(attempt.timetable());
    }
    if (attempt.status() == Status.OPTIMAL || attempt.status() == Status.IMPOSSIBLE) {
      incumbent.conclude(attempt.status());
    }
  }
}
