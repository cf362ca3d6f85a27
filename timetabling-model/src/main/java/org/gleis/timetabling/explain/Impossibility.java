package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gleis.kernel.Status;
import org.gleis.timetabling.constraints.Effort;
import org.gleis.timetabling.constraints.KernelSearch;
import org.gleis.timetabling.explain.Excerpt.Kind;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;

/**
 * Finds a few lessons, rules and unavailabilities that clash. The kernel's conflict core names the
 * rules; then ever smaller chunks are left out for as long as the rest stays impossible.
 */
public final class Impossibility {
  private static final long FIRST_BUDGET = 500;
  private static final int BUDGET_GROWTH = 8;
  private static final int MOST_DETAILS = 30;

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
   * Why a school has no timetable: all that counting reveals, or else one conflict, made minimal as
   * far as the limits allow. The limit on dead ends holds for each search.
   *
   * @return nothing if the school has a timetable, or was not proved impossible within the limits
   */
  public static List<Obstacle> explain(School school, Effort effort) {
    Impossibility search = new Impossibility(school, effort);
    List<Obstacle> counted = Counting.check(school);
    return counted.isEmpty() ? search.conflict().map(search::describe).stream().toList() : counted;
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
        Status status = decide(excerpt);
        if (status == Status.SOLVED) {
          return Optional.empty();
        }
        proved = status == Status.IMPOSSIBLE;
      }
      if (proved) {
        for (Kind kind : Kind.values()) {
          shrink(kind);
        }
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
    for (Rule rule : blamed) {
      if (!(rule.condition() instanceof Times || rule.condition() instanceof Rooms)) {
        bound.addAll(rule.condition().lessons());
      }
    }
    excerpt =
        excerpt.without(
            Kind.RULE, itemsAt(Kind.RULE, rule -> !blamed.contains(school.rules().get(rule))));
    tryWithout(Kind.LESSON, itemsAt(Kind.LESSON, lesson -> !bound.contains(lesson)));
    return true;
  }

  /** The items whose positions in the excerpt pass a test. */
  private List<Integer> itemsAt(Kind kind, IntPredicate test) {
    List<Integer> items = excerpt.items(kind);
    return IntStream.range(0, items.size()).filter(test).mapToObj(items::get).toList();
  }

  private void shrink(Kind kind) {
    int size = excerpt.items(kind).size();
    while (size > 0) {
      List<Integer> items = excerpt.items(kind);
      size = Math.max(1, Math.min(size, items.size()) / 2);
      for (int from = 0; from < items.size(); from += size) {
        tryWithout(kind, items.subList(from, Math.min(items.size(), from + size)));
      }
      size = size == 1 ? 0 : size;
    }
  }

  private void tryWithout(Kind kind, List<Integer> items) {
    if (stop.getAsBoolean()) {
      undecided = true;
    } else if (items.stream().anyMatch(item -> excerpt.has(kind, item))) {
      Excerpt smaller = excerpt.without(kind, items);
      if (decide(smaller) == Status.IMPOSSIBLE) {
        excerpt = smaller;
      }
    }
  }

  private Status decide(Excerpt candidate) {
    School school = candidate.school();
    if (!Counting.check(school).isEmpty()) {
      return Status.IMPOSSIBLE;
    }
    Status status =
        KernelSearch.complete(school, effort.withDeadEnds(budget), null, false, found -> {})
            .status();
    undecided |= status == Status.UNKNOWN;
    return status;
  }

  private Obstacle describe(Excerpt conflict) {
    School school = conflict.school();
    Findings findings = new Findings(school);
    Wording wording = findings.wording;
    List<String> limits = new ArrayList<>(wording.statements(school.rules()));
    limits.addAll(wording.absences(conflict.items(Kind.ABSENCE)));
    for (int index : conflict.items(Kind.CLOSED_ROOM)) {
      Room room = school.rooms().get(index);
      limits.add(wording.absence("room " + room.name(), room.unavailable()));
    }
    List<Integer> lessons = IntStream.range(0, school.lessons().size()).boxed().toList();
    List<String> details = new ArrayList<>(shorten(wording.courses(lessons)));
    details.addAll(shorten(couplingsAndEquipment(findings)));
    details.addAll(shorten(limits));
    return new Obstacle(
        count(lessons.size(), "lesson")
            + " cannot be placed"
            + (limits.isEmpty() ? "" : " under " + count(limits.size(), "limit"))
            + ", even if nothing else is asked.",
        details,
        undecided
            ? "Relax or remove some of these. A higher limit may narrow the list down."
            : "Relax or remove any one of these, and this conflict is gone.",
        conflict.items(Kind.LESSON));
  }

  /** What the lessons themselves demand, which cannot be left out apart from them. */
  private static List<String> couplingsAndEquipment(Findings findings) {
    Set<String> demands = new LinkedHashSet<>();
    List<Lesson> lessons = findings.school.lessons();
    for (int index = 0; index < lessons.size(); index++) {
      Lesson lesson = lessons.get(index);
      List<String> coupled =
          lessons.stream().filter(lesson::isCoupledWith).map(other -> other.id()).toList();
      if (coupled.size() > 1) {
        demands.add("lessons " + String.join(", ", coupled) + " are coupled");
      }
      if (!lesson.equipment().isEmpty()) {
        demands.add(
            lesson.subject()
                + " fits only into "
                + findings.wording.rooms(findings.occupancy.choicesOf(index).rooms()));
      }
    }
    return List.copyOf(demands);
  }

  private static List<String> shorten(List<String> details) {
    if (details.size() <= MOST_DETAILS) {
      return details;
    }
    List<String> first = new ArrayList<>(details.subList(0, MOST_DETAILS));
    first.add("and " + (details.size() - MOST_DETAILS) + " more");
    return first;
  }
}
