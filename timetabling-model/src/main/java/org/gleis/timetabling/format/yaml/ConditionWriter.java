package org.gleis.timetabling.format.yaml;

import java.util.TreeMap;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.school.Week;

/** Says what a condition asks, apart from the selection of its lessons. */
final class ConditionWriter {
  private final School school;
  private final Week week;
  private final TimeWords times;
  private final CourseWriter courses;

  ConditionWriter(School school, TimeWords times, CourseWriter courses) {
    this.school = school;
    this.times = times;
    this.courses = courses;
    week = school.week();
  }

  /** The condition's keys, the main one first. */
  Node write(Condition condition) {
    Node body = Node.map();
    if (condition instanceof Times it && it.everyHour()) {
      SchoolWriter.putShorter(
          body,
          "during",
          times.write(it.allowed()),
          "not_during",
          times.write(week.all().without(it.allowed())));
    } else if (condition instanceof Times it) {
      body.put("starts_at", times.write(it.allowed()));
    } else if (condition instanceof Rooms it) {
      body.put("room", Node.oneOrMany(SchoolWriter.roomNames(school, it.rooms())));
      if (!it.parts().isEmpty()) {
        body.put("real_rooms", SchoolWriter.roomNames(school, it.parts()));
      }
    } else if (condition instanceof RoomTimes it) {
      body.put("avoid_room", school.rooms().get(it.room()).name());
      putWindow(body, it.closed());
    } else if (condition instanceof Pairs it) {
      putPairs(body, it);
    } else if (condition instanceof Load it) {
      body.put(Keys.of(it.measure()), it.limit());
      putWindow(body, it.window());
    } else if (condition instanceof Count it) {
      putCount(body, it);
    } else if (condition instanceof Moves it) {
      body.put(Keys.of(it.place(), it.measure()), it.limit());
    } else {
      putCustom(body, (Custom) condition);
    }
    return body;
  }

  private void putWindow(Node body, Periods window) {
    if (window.size() < week.periodCount()) {
      body.put("within", times.write(window));
    }
  }

  private void putPairs(Node body, Pairs pairs) {
    body.put(
        Keys.of(pairs.relation()),
        Keys.takesNumber(pairs.relation()) ? Node.of(pairs.amount()) : Node.of(true));
    if (!pairs.second().isEmpty()) {
      Node other = Node.map();
      other.put("lesson", Node.oneOrMany(courses.idsOf(pairs.second())));
      body.put("other", other);
    }
  }

  private void putCount(Node body, Count count) {
    Periods covered = count.bins().stream().reduce(Periods.NONE, Periods::union);
    boolean daily = count.bins().equals(week.eachDay());
    boolean atOnce = !daily && count.bins().equals(covered.stream().mapToObj(Periods::of).toList());
    String key = daily ? "_lessons_per_day" : atOnce ? "_lessons_at_once" : "_lessons";
    boolean bounded = count.max() <= ConditionReader.MAX_LIMIT;
    if (bounded) {
      body.put("max" + key, count.max());
    }
    if (count.min() > 0 || !bounded) {
      body.put("min" + key, count.min());
    }
    if (atOnce) {
      body.put("within", times.write(covered));
    } else if (!daily) {
      body.put("in_each", count.bins().stream().map(times::write).toList());
    }
    if (count.allowEmpty() != (count.min() == 0)) {
      body.put("allow_empty", count.allowEmpty());
    }
  }

  private void putCustom(Node body, Custom custom) {
    Node arguments = Node.map();
    new TreeMap<>(custom.starts())
        .forEach((name, lessons) -> arguments.put(name, courses.idsOf(lessons)));
    new TreeMap<>(custom.numbers())
        .forEach((name, numbers) -> arguments.put(name, Node.oneOrMany(numbers)));
    body.put("constraint", custom.type().name());
    body.put("arguments", arguments);
  }
}
