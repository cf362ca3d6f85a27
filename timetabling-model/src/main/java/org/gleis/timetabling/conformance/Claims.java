package org.gleis.timetabling.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.explain.DaySum;
import org.gleis.timetabling.explain.RuleCounting;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.PlacementView;
import org.gleis.timetabling.timetable.Timetable;

/** Checks what a condition says of itself against its definition, on one whole timetable. */
record Claims(RuleFamily family, Condition condition, School school, Timetable timetable) {
  void check() {
    long deviation = deviation(condition, timetable.placements());
    Set<Condition.Trait> traits = condition.traits();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement own = timetable.of(lesson);
      boolean isPlain = school.courseOf(lesson) == Course.NONE;
      if (isPlain && !condition.lessons().contains(lesson)) {
        expect(
            with(lesson, Placement.UNPLACED) == deviation,
            "it depends on lesson " + lesson + ", which lessons() lacks");
      } else if (isPlain && traits.contains(Condition.Trait.MONOTONE)) {
        expect(
            deviation > 0 || with(lesson, Placement.UNPLACED) == 0,
            "it is not MONOTONE: it is broken without lesson " + lesson);
      }
      if (traits.contains(Condition.Trait.IGNORES_ROOMS)) {
        Placement roomless =
            new Placement(own.start(), Room.NONE, List.of(), own.staff(), own.continues());
        expect(
            with(lesson, roomless) == deviation,
            "in spite of IGNORES_ROOMS it minds the room of lesson " + lesson);
      }
    }
    if (traits.contains(Condition.Trait.SYMMETRIC)) {
      checkSwaps(deviation);
    }
    checkRenumbering(deviation);
    checkKeys(deviation);
    RuleCounting.daySums(school)
        .apply(new Rule(new Rule.Source("", 0), condition, 1))
        .ifPresent(sum -> checkDaySum(sum, deviation));
  }

  private void checkDaySum(DaySum sum, long deviation) {
    Periods covered = Periods.NONE;
    for (int lesson : condition.lessons()) {
      int start = timetable.startOf(lesson);
      covered = covered.union(Periods.range(start, start + school.lengthOf(lesson)));
    }
    long total =
        school.week().eachDay().stream()
            .map(covered::intersection)
            .filter(busy -> !busy.isEmpty())
            .mapToInt(sum.figure())
            .sum();
    expect(
        deviation >= Math.max(sum.min() - total, total - sum.max()),
        "it deviates less than its sum over days, which is " + total);
  }

  private void expect(boolean holds, String what) {
    Mismatch.unless(holds, what, school, timetable);
  }

  private long deviation(Condition some, List<Placement> placements) {
    return Checker.deviation(some, new PlacementView(school, placements::get));
  }

  private long with(int lesson, Placement placement) {
    List<Placement> changed = new ArrayList<>(timetable.placements());
    changed.set(lesson, placement);
    return deviation(condition, changed);
  }

  private void checkSwaps(long deviation) {
    List<Integer> plain =
        condition.lessons().stream().filter(it -> school.courseOf(it) == Course.NONE).toList();
    for (int one : plain) {
      for (int other : plain) {
        if (one < other
            && school.lengthOf(one) == school.lengthOf(other)
            && school.resourcesOf(one).equals(school.resourcesOf(other))) {
          List<Placement> swapped = new ArrayList<>(timetable.placements());
          Collections.swap(swapped, one, other);
          expect(
              deviation(condition, swapped) == deviation,
              "it is not SYMMETRIC in lessons " + one + " and " + other);
        }
      }
    }
  }

  /** Puts a lesson that nothing concerns in front of all others. */
  private void checkRenumbering(long deviation) {
    UnaryOperator<List<Integer>> shift =
        lessons -> lessons.stream().map(lesson -> lesson + 1).toList();
    Condition shifted = condition.on(shift).orElse(null);
    if (shifted == null) {
      return;
    }
    List<Lesson> lessons = new ArrayList<>(school.lessons());
    lessons.add(
        0, new Lesson("extra", "Extra", 1, List.of(), List.of(), 0, List.of(), List.of(), ""));
    School longer =
        new School(
                school.name(),
                school.week(),
                school.resources(),
                school.groups(),
                school.rooms(),
                lessons,
                List.of())
            .withCourses(
                school.courses().stream()
                    .map(
                        it ->
                            new Course(
                                it.id(),
                                shift.apply(it.lessons()),
                                it.slots(),
                                it.start(),
                                it.isSplit()))
                    .toList());
    TimetableView view =
        new PlacementView(
            longer, lesson -> lesson == 0 ? Placement.UNPLACED : timetable.of(lesson - 1));
    expect(Checker.deviation(shifted, view) == deviation, "on() gives another condition");
  }

  private void checkKeys(long deviation) {
    Map<String, Object> keys = condition.keys(school);
    long again = 0;
    for (String key : family.keys()) {
      Condition read =
          keys.containsKey(key)
              ? family.read(new WrittenStatement(school, key, condition, keys))
              : null;
      again += read == null ? 0 : deviation(read, timetable.placements());
    }
    expect(
        keys.isEmpty() || again == deviation,
        "its keys " + keys + " are read as another condition");
  }
}
