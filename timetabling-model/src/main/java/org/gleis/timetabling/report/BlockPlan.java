package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/**
 * The real week of a school whose days stand for teachers, and whose hours are the blocks of that
 * week. The choices of all pupils who meet a teacher together become one lesson.
 */
public final class BlockPlan {
  private static final Pattern DAY_AND_HOUR = Pattern.compile("(.+?)[ _-]+(.+)");

  private final School school;
  private final List<Lesson> lessons = new ArrayList<>();
  private final List<Placement> placements = new ArrayList<>();
  private final Map<List<Object>, Integer> meetings = new HashMap<>();

  private BlockPlan(School school) {
    this.school = school;
  }

  public static Settled of(Settled plan) {
    return new BlockPlan(plan.school()).settle(plan.timetable(), plan.verdict());
  }

  /** Blocks with names such as "Mon-P1" make up days. Any others stand in one column. */
  public static Week weekOf(School school) {
    List<String> blocks = school.week().hours();
    Set<String> days = new LinkedHashSet<>();
    Set<String> hours = new LinkedHashSet<>();
    List<List<String>> parts = new ArrayList<>();
    for (String block : blocks) {
      Matcher name = DAY_AND_HOUR.matcher(block);
      if (name.matches()) {
        days.add(name.group(1));
        hours.add(name.group(2));
        parts.add(List.of(name.group(1), name.group(2)));
      }
    }
    List<List<String>> grid =
        days.stream().flatMap(day -> hours.stream().map(hour -> List.of(day, hour))).toList();
    boolean hasDays =
        parts.size() == blocks.size()
            && parts.equals(grid)
            && school.lessons().stream().allMatch(lesson -> lesson.length() == 1);
    return hasDays
        ? new Week(List.copyOf(days), List.copyOf(hours), Periods.NONE)
        : new Week(List.of(""), blocks, Periods.NONE);
  }

  private Settled settle(Timetable timetable, Verdict verdict) {
    Week week = school.week();
    List<Resource> resources = new ArrayList<>(school.resources());
    for (int day = 0; day < week.dayCount(); day++) {
      Periods absent = week.breaks().intersection(week.day(day));
      resources.add(
          new Resource(
              week.days().get(day),
              Resource.Kind.TEACHER,
              Periods.of(absent.stream().map(week::hourOf))));
    }
    for (int index = 0; index < school.resources().size(); index++) {
      Resource resource = resources.get(index);
      resources.set(index, resource.withUnavailable(closedBlocks(resource.unavailable())));
    }
    int[] lessonOf =
        IntStream.range(0, school.lessons().size())
            .map(lesson -> add(school.lessons().get(lesson), timetable.of(lesson)))
            .toArray();
    return new Settled(
        new School(
            school.name(),
            weekOf(school),
            resources,
            school.groups(),
            school.rooms().stream().map(this::inBlocks).toList(),
            lessons,
            List.of()),
        new Timetable(placements),
        Settled.renumbered(verdict, lessonOf));
  }

  private Room inBlocks(Room room) {
    Periods closed = closedBlocks(room.unavailable());
    return new Room(
        room.name(), room.capacity(), room.building(), room.equipment(), closed, room.parts());
  }

  /** The blocks that are closed with every teacher. */
  private Periods closedBlocks(Periods closed) {
    Week week = school.week();
    return Periods.of(
        IntStream.range(0, week.hoursPerDay())
            .filter(hour -> week.hoursBetween(hour, hour + 1).without(closed).isEmpty()));
  }

  /** Adds a choice to its lesson, and gives that one's number. */
  private int add(Lesson choice, Placement at) {
    if (!at.isPlaced()) {
      lessons.add(choice);
      placements.add(at);
      return lessons.size() - 1;
    }
    int lesson =
        meetings.computeIfAbsent(
            List.of(at, choice.subject(), choice.length()), it -> lessons.size());
    if (lesson == lessons.size()) {
      lessons.add(choice);
      placements.add(new Placement(school.week().hourOf(at.start()), at.room(), at.parts()));
    }
    Lesson first = lessons.get(lesson);
    int teacher = school.resources().size() + school.week().dayOf(at.start());
    lessons.set(
        lesson,
        new Lesson(
            first.id(),
            first.subject(),
            first.length(),
            union(union(List.of(teacher), first.teachers()), choice.teachers()),
            union(first.groups(), choice.groups()),
            0,
            List.of(),
            List.of(),
            ""));
    return lesson;
  }

  private static List<Integer> union(List<Integer> some, List<Integer> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }
}
