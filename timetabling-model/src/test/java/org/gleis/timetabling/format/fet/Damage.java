package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;

/**
 * A random walk from a valid timetable, which moves and exchanges lessons and their rooms. It keeps
 * the steps that break no hard rule, and notes those that break rules of just one type.
 */
final class Damage {
  private static final int CHECKED_STEPS = 40;
  private static final int DRAWS = 20_000;

  /** By a constraint's type, a timetable that breaks nothing else. */
  final Map<String, Timetable> invalid = new LinkedHashMap<>();

  private final School school;
  private final SplittableRandom random = new SplittableRandom(1);
  private Timetable valid;

  Damage(School school, Timetable start) {
    this.school = school;
    valid = start;
    for (int draw = 0, steps = 0; draw < DRAWS && steps < CHECKED_STEPS; draw++) {
      List<Placement> placements = new ArrayList<>(valid.placements());
      List<Integer> changed = change(placements);
      if (!placements.equals(valid.placements())
          && changed.stream().allMatch(lesson -> isFree(lesson, placements))) {
        steps++;
        take(new Timetable(placements));
      }
    }
  }

  /** Where the walk ended. */
  Timetable valid() {
    return valid;
  }

  private List<Integer> change(List<Placement> placements) {
    int one = random.nextInt(placements.size());
    List<Integer> people = school.resourcesOf(one);
    int other = people.isEmpty() ? one : any(school.lessonsOf(any(people)));
    Placement first = placements.get(one);
    Placement second = placements.get(other);
    switch (random.nextInt(4)) {
      case 0 -> placements.set(one, at(random.nextInt(school.week().periodCount()), first));
      case 1 -> {
        // A result cannot say that a lesson has no room, for FET would choose one.
        Placement third = any(placements);
        placements.set(one, third.room() < 0 ? first : at(first.start(), third));
      }
      default -> {
        placements.set(one, at(second.start(), first));
        placements.set(other, at(first.start(), second));
      }
    }
    return List.of(one, other);
  }

  private static Placement at(int start, Placement where) {
    return new Placement(start, where.room(), where.parts());
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Spares the checker most clashes, so that the rules decide. */
  private boolean isFree(int lesson, List<Placement> placements) {
    int start = placements.get(lesson).start();
    int length = school.lengthOf(lesson);
    if (school.week().hourOf(start) + length > school.week().hoursPerDay()) {
      return false;
    }
    for (int resource : school.resourcesOf(lesson)) {
      if (school.closedTo(resource).countIn(start, length) > 0) {
        return false;
      }
      for (int other : school.lessonsOf(resource)) {
        int from = placements.get(other).start();
        if (other != lesson && from < start + length && start < from + school.lengthOf(other)) {
          return false;
        }
      }
    }
    return true;
  }

  private void take(Timetable timetable) {
    Set<String> broken =
        Checker.check(school, timetable).violations().stream()
            .filter(Violation::isHard)
            .map(it -> it.rule() == null ? "clash" : it.rule().source().name())
            .collect(Collectors.toSet());
    if (broken.isEmpty()) {
      valid = timetable;
    } else if (broken.size() == 1) {
      invalid.putIfAbsent(broken.iterator().next(), timetable);
    }
  }
}
