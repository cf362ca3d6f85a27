package org.gleis.timetabling.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.allocation.Allocator;
import org.gleis.timetabling.search.allocation.Relaxation;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.local.move.Blocker;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/**
 * Solves a school with open choices, one allocation at a time. What a round proves holds for its
 * allocation alone, so the result claims a proof only if that covers them all.
 */
final class AllocationRounds {
  /** A round that has found no timetable ends after one part in so many of what is left. */
  private static final int ROUND = 3;

  /** But it lasts one part in so many of the whole limit, also after its latest progress. */
  private static final int PATIENCE = 8;

  /** What a search for a reason may take, and what a vain one for an allocation counts as. */
  private static final long DEAD_ENDS_OF_A_SIDE_SEARCH = 20_000;

  private final School open;
  private final SolveOptions options;
  private final Consumer<Incumbent> listener;
  private final long began = System.nanoTime();
  private final Effort effort;
  private final double secondsAllowed;
  private final Relaxation relaxation;
  private final Allocator allocator;
  private final List<SolveResult.Step> history = new ArrayList<>();
  private final Map<String, PrunerStatistics> pruners = new TreeMap<>();
  private long deadEnds;
  private Incumbent best;
  private List<Blocker> blockers = List.of();
  private List<Obstacle> lastObstacles = List.of();
  private boolean allProved = true;
  private boolean hasAllocated;
  private volatile double roundEnds;

  AllocationRounds(School open, SolveOptions options, Consumer<Incumbent> listener) {
    this.open = open;
    this.options = options;
    this.listener = listener;
    effort = options.effort().withCancelled(options.effort().start());
    secondsAllowed = effort.seconds();
    relaxation = new Relaxation(open);
    allocator =
        new Allocator(
            open, options.from() == null ? List.of() : options.from().allocation(), effort);
    best = nothingPlaced(relaxation.allocation());
  }

  private Incumbent nothingPlaced(List<Integer> allocation) {
    Timetable empty =
        new Timetable(
            Timetable.empty(open.allocated(allocation).lessons().size()).placements(), allocation);
    return new Incumbent(empty, Checker.check(open, empty), 0, 0);
  }

  SolveResult run() {
    List<Obstacle> counted = relaxation.count(effort);
    if (!counted.isEmpty()) {
      return impossible(counted);
    }
    do {
      List<Integer> allocation = allocator.next().orElse(null);
      if (allocation == null && allocator.isComplete()) {
        return allProved ? exhausted() : unproved();
      } else if (allocation == null) {
        deadEnds += DEAD_ENDS_OF_A_SIDE_SEARCH;
        continue;
      }
      hasAllocated = true;
      SolveResult round = solve(allocation);
      if (best.verdict().isValid() && best.verdict().soft() == 0 && options.from() == null) {
        return result(Status.OPTIMAL, List.of());
      } else if (round.isSolved()
          && (round.status() == Status.SOLVED || options.first() || options.from() != null)) {
        return unproved();
      } else if (round.status() == Status.IMPOSSIBLE
          && lastObstacles.isEmpty()
          && !best.verdict().isValid()) {
        List<Obstacle> general =
            relaxation.explain(
                effort
                    .withTime(duration(secondsLeft() / ROUND))
                    .withDeadEnds(DEAD_ENDS_OF_A_SIDE_SEARCH));
        if (!general.isEmpty()) {
          return impossible(general);
        }
      }
      allProved &= round.status() != Status.UNKNOWN;
      lastObstacles = round.obstacles().isEmpty() ? lastObstacles : round.obstacles();
      allocator.blame(allocation, lessonsAtFault(round));
    } while (!effort.cancelled().getAsBoolean() && deadEnds < effort.deadEnds());
    return unproved();
  }

  private static List<Integer> lessonsAtFault(SolveResult round) {
    return round.obstacles().isEmpty()
        ? round.verdict().violations().stream()
            .filter(it -> it.isHard() != round.isSolved())
            .flatMap(it -> it.lessons().stream())
            .toList()
        : round.obstacles().stream().flatMap(it -> it.lessons().stream()).toList();
  }

  /** The clock can be asked during a round, but a limit on work has to be set before it. */
  private SolveResult solve(List<Integer> allocation) {
    long left = effort.deadEnds() - deadEnds;
    if (effort.deadEnds() == Long.MAX_VALUE) {
      return solve(allocation, Long.MAX_VALUE, options.first());
    }
    SolveResult round =
        solve(
            allocation,
            Math.min(left, Math.max(left / ROUND, effort.deadEnds() / PATIENCE + 1)),
            true);
    boolean goesOn =
        round.status() == Status.SOLVED
            && (!options.first() || options.from() != null)
            && deadEnds < effort.deadEnds();
    return goesOn ? solve(allocation, effort.deadEnds() - deadEnds, options.first()) : round;
  }

  private SolveResult solve(List<Integer> allocation, long work, boolean first) {
    School allocated = open.allocated(allocation);
    roundEnds = seconds() + Math.max(secondsLeft() / ROUND, secondsAllowed / PATIENCE);
    Effort share =
        effort
            .withTime(duration(secondsLeft()))
            .withDeadEnds(work)
            .withCancelled(() -> seconds() > roundEnds || effort.cancelled().getAsBoolean());
    Timetable from =
        options.from() == null
            ? null
            : new Timetable(options.from().carriedTo(open, allocation).placements());
    SolveResult round =
        Timetabler.solve(
            allocated.withRules(allocated.rules()),
            new SolveOptions(options.search(), share, first, options.threads(), from),
            found -> hear(found, allocation));
    deadEnds += Math.max(1, round.deadEnds());
    round.pruners().forEach(it -> pruners.merge(it.id(), it, SharedIncumbent::sum));
    if (best.timetable().allocation().equals(allocation)) {
      blockers = round.blockers();
    }
    return round;
  }

  private void hear(Incumbent found, List<Integer> allocation) {
    boolean isValid = found.verdict().isValid();
    roundEnds =
        isValid
            ? Double.POSITIVE_INFINITY
            : Math.max(roundEnds, seconds() + secondsAllowed / PATIENCE);
    Timetable timetable = new Timetable(found.timetable().placements(), allocation);
    // Near an earlier timetable, the search knows best, as it also counts the moves.
    boolean isBetter =
        isValid
            ? !best.verdict().isValid()
                || found.verdict().soft() < best.verdict().soft()
                || options.from() != null
            : history.isEmpty() || timetable.unplaced().size() < best.timetable().unplaced().size();
    if (isBetter) {
      best = new Incumbent(timetable, found.verdict(), seconds(), 0);
      history.add(
          new SolveResult.Step(
              best.seconds(), timetable.unplaced().size(), found.verdict().soft()));
      listener.accept(best);
    }
  }

  private SolveResult exhausted() {
    if (best.verdict().isValid()) {
      return result(Status.OPTIMAL, List.of());
    }
    return impossible(
        List.of(
            new Obstacle(
                "However the open choices are made, there is no timetable. This stands in the way of the last that were tried:",
                lastReasons(),
                "Relax one of these, or leave more to choose from",
                List.of())));
  }

  private List<String> lastReasons() {
    List<Obstacle> last =
        lastObstacles.isEmpty() ? allocator.lastObstacle().stream().toList() : lastObstacles;
    return last.stream()
        .flatMap(it -> Stream.concat(Stream.of(it.text()), it.details().stream()))
        .toList();
  }

  private SolveResult impossible(List<Obstacle> obstacles) {
    best = nothingPlaced(relaxation.allocation());
    return result(Status.IMPOSSIBLE, obstacles);
  }

  private SolveResult unproved() {
    if (blockers.isEmpty() && !lastReasons().isEmpty()) {
      blockers =
          List.of(
              new Blocker(
                  null,
                  "With the open choices as they were last made: "
                      + String.join("\n  - ", lastReasons()),
                  0));
    } else if (!hasAllocated) {
      blockers =
          List.of(
              new Blocker(
                  null,
                  "No choice of teachers and weeks within the loads and the open periods was found in time",
                  0));
    }
    return result(best.verdict().isValid() ? Status.SOLVED : Status.UNKNOWN, List.of());
  }

  private SolveResult result(Status status, List<Obstacle> obstacles) {
    Verdict verdict = Checker.check(open, best.timetable());
    return new SolveResult(
        status,
        best.timetable(),
        verdict,
        seconds(),
        deadEnds,
        List.copyOf(pruners.values()),
        List.copyOf(history),
        obstacles,
        status == Status.UNKNOWN ? blockers : List.of(),
        status == Status.OPTIMAL ? verdict.soft() : 0,
        List.of());
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private double secondsLeft() {
    return secondsAllowed - seconds();
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
