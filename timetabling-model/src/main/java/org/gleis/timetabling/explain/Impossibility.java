package org.gleis.timetabling.explain;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Excerpt.Kind;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.spi.Words;

/**
 * Finds a few lessons, rules and unavailabilities that clash. The kernel's conflict core names the
 * rules; then ever smaller chunks are left out for as long as the rest stays impossible.
 */
public final class Impossibility {
  private static final long FIRST_BUDGET = 500;
  private static final int BUDGET_GROWTH = 8;

  private final Effort effort;
  private final BooleanSupplier stop;
  private Excerpt excerpt;
  private long budget = FIRST_BUDGET;
  private boolean proved;
  private boolean undecided;

  private Impossibility(School school, Effort effort) {
    stop = effort.start();
    this.effort = effort.withCancelled(stop);
    excerpt = Excerpt.of(school);
  }

  /**
   * Why a school has no timetable: all that counting or flows reveal, or else one conflict, made
   * minimal as far as the limits allow. The limit on dead ends holds for each search.
   *
   * @return nothing if the school has a timetable, or was not proved impossible within the limits
   */
  public static List<Obstacle> explain(School school, Effort effort) {
    Presolved presolved = Presolved.of(school);
    if (!presolved.isExact()) {
      return List.of();
    }
    Impossibility search = new Impossibility(presolved.school(), effort);
    List<Obstacle> counted = count(school, search.stop);
    if (counted.isEmpty()) {
      counted = inWhole(presolved, byFlows(presolved.school(), search.stop));
    }
    return counted.isEmpty()
        ? inWhole(presolved, search.conflict().map(search::describe).stream().toList())
        : counted;
  }

  /** All that counting reveals, as far as it has come when {@code stop} turns true. */
  public static List<Obstacle> count(School school, BooleanSupplier stop) {
    Presolved presolved = Presolved.of(school);
    return presolved.isExact()
        ? inWhole(presolved, Counting.check(presolved.school(), stop))
        : List.of();
  }

  /** The shortages that flows reveal in a presolved school in which counting has found nothing. */
  public static List<Obstacle> byFlows(School school, BooleanSupplier stop) {
    return Causes.of(school, part -> FlowCounting.find(part, stop), stop);
  }

  /** Obstacles of a presolved school, with the lessons of the whole one. */
  public static List<Obstacle> inWhole(Presolved presolved, List<Obstacle> obstacles) {
    return obstacles.stream()
        .map(
            it ->
                new Obstacle(it.text(), it.details(), it.advice(), presolved.toWhole(it.lessons())))
        .toList();
  }

  /** The smallest impossible excerpt that the limits allow to find. */
  static Optional<Excerpt> conflict(School school, Effort effort) {
    return new Impossibility(school, effort).conflict();
  }

  private Optional<Excerpt> conflict() {
    do {
      budget = Math.min(budget, effort.deadEnds());
      undecided = false;
      if (!proved && !adoptCore()) {
        Status status = decide(excerpt.school());
        if (status == Status.SOLVED) {
          return Optional.empty();
        }
        proved = status == Status.IMPOSSIBLE;
      }
      if (proved) {
        excerpt = Shrinking.shrink(excerpt, this::isImpossible, stop);
        undecided |= stop.getAsBoolean();
      }
    } while (undecided && !stop.getAsBoolean() && raiseBudget());
    return proved ? Optional.of(excerpt) : Optional.empty();
  }

  private boolean raiseBudget() {
    boolean raisable = budget < effort.deadEnds() && budget < Long.MAX_VALUE / BUDGET_GROWTH;
    budget *= raisable ? BUDGET_GROWTH : 1;
    return raisable;
  }

  /** Keeps only the core's rules and, if that is impossible too, only their lessons. */
  private boolean adoptCore() {
    School school = excerpt.school();
    Optional<List<Rule>> core = KernelSearch.core(school, effort.withDeadEnds(budget));
    if (core.isEmpty()) {
      return false;
    }
    proved = true;
    Set<Rule> blamed = new HashSet<>(core.get());
    Set<Integer> bound = new HashSet<>();
    for (Shape shape : Shape.of(school)) {
      // A rule on each lesson by itself is kept in any core, so it points to no lesson.
      if (blamed.contains(shape.rule())
          && (!shape.narrowsDomains() || shape.has(Term.Together.class))) {
        bound.addAll(shape.rule().condition().lessons());
      }
    }
    excerpt =
        excerpt.without(
            Kind.RULE, itemsAt(Kind.RULE, rule -> !blamed.contains(school.rules().get(rule))));
    List<Integer> unbound = itemsAt(Kind.LESSON, lesson -> !bound.contains(lesson));
    excerpt = Shrinking.tryWithout(excerpt, Kind.LESSON, unbound, this::isImpossible);
    return true;
  }

  /** The items whose positions in the excerpt pass a test. */
  private List<Integer> itemsAt(Kind kind, IntPredicate test) {
    List<Integer> items = excerpt.items(kind);
    return IntStream.range(0, items.size()).filter(test).mapToObj(items::get).toList();
  }

  private boolean isImpossible(Excerpt candidate) {
    return decide(candidate.school()) == Status.IMPOSSIBLE;
  }

  private Status decide(School school) {
    if (!Counting.find(school, stop).isEmpty()) {
      return Status.IMPOSSIBLE;
    }
    Status status =
        KernelSearch.complete(school, effort.withDeadEnds(budget), null, false, found -> {})
            .status();
    undecided |= status == Status.UNKNOWN;
    return status;
  }

  private Obstacle describe(Excerpt conflict) {
    boolean minimal = !undecided;
    Grounds grounds = new Grounds(conflict, school -> decide(school) == Status.IMPOSSIBLE);
    List<Integer> lessons = conflict.items(Kind.LESSON);
    int limits = grounds.limits().size();
    return new Obstacle(
        Words.count(lessons.size(), "lesson")
            + " cannot be placed"
            + (limits == 0 ? "" : " under " + Words.count(limits, "limit"))
            + ", even if nothing else is asked.",
        grounds.details(grounds.courses()),
        minimal
            ? "Relax or remove any one of these, and this conflict is gone."
            : "Relax or remove some of these. A higher limit may narrow the list down.",
        lessons);
  }
}
