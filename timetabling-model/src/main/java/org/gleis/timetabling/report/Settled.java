package org.gleis.timetabling.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;

/**
 * A timetable in the terms that reports show. With courses, each meeting is a lesson whose
 * teachers, pupils and room are the holders of its slots.
 */
public record Settled(School school, Timetable timetable, Verdict verdict) {
  private static final Rule.Source LINK = new Rule.Source("link", 0);

  public static Settled of(School school, Timetable timetable, Verdict verdict) {
    return school.hasCourses()
        ? new Builder(school).build(timetable, verdict)
        : new Settled(school, timetable, verdict);
  }

  private static final class Builder {
    private final School whole;
    private final List<Lesson> lessons = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();
    private final List<Room> rooms = new ArrayList<>();
    private final Map<List<Integer>, Integer> roomOf = new HashMap<>();
    private final Map<Integer, Integer> groupOf = new HashMap<>();
    private final int[] lessonOf;

    Builder(School whole) {
      this.whole = whole;
      lessonOf = new int[whole.lessons().size()];
      for (int group = 0; group < whole.groups().size(); group++) {
        groupOf.put(whole.groups().get(group).members().get(0), group);
      }
    }

    Settled build(Timetable timetable, Verdict verdict) {
      for (Course course : whole.courses()) {
        for (Meeting meeting : Meeting.of(whole, course, timetable.placements())) {
          // A grid cannot show a meeting that runs into the next day in one piece.
          meeting.lessons().stream()
              .collect(
                  Collectors.groupingBy(
                      it -> whole.week().dayOf(timetable.startOf(it)),
                      TreeMap::new,
                      Collectors.toList()))
              .values()
              .forEach(part -> add(course, part, timetable.of(part.get(0))));
        }
      }
      List<Violation> violations = new ArrayList<>();
      for (Violation old : verdict.violations()) {
        violations.add(
            new Violation(old.rule(), old.deviation(), settled(old.lessons()), old.text()));
      }
      return new Settled(
          new School(
              whole.name(),
              whole.week(),
              whole.resources(),
              whole.groups(),
              rooms,
              lessons,
              links()),
          new Timetable(placements),
          new Verdict(violations));
    }

    private void add(Course course, List<Integer> part, Placement at) {
      Map<Resource.Kind, List<Integer>> holders =
          IntStream.range(0, course.slots().size())
              .mapToObj(slot -> at.holder(course, slot))
              .filter(holder -> holder != Course.Slot.VACANT)
              .distinct()
              .collect(Collectors.groupingBy(holder -> whole.resources().get(holder).kind()));
      Lesson first = whole.lessons().get(part.get(0));
      part.forEach(lesson -> lessonOf[lesson] = lessons.size());
      lessons.add(
          new Lesson(
              first.id(),
              first.subject(),
              part.stream().mapToInt(whole::lengthOf).sum(),
              holders.getOrDefault(Resource.Kind.TEACHER, List.of()),
              holders.getOrDefault(Resource.Kind.PUPILS, List.of()).stream()
                  .map(groupOf::get)
                  .toList(),
              0,
              List.of(),
              List.of(),
              ""));
      List<Integer> taken = holders.getOrDefault(Resource.Kind.ROOM, List.of());
      placements.add(
          at.isPlaced()
              ? new Placement(at.start(), taken.isEmpty() ? Room.NONE : room(taken), partsOf(taken))
              : Placement.UNPLACED);
    }

    private List<Integer> partsOf(List<Integer> taken) {
      return taken.size() < 2 ? List.of() : taken.stream().map(one -> room(List.of(one))).toList();
    }

    /** The room for one resource, or a virtual room for several. */
    private int room(List<Integer> taken) {
      Integer known = roomOf.get(taken);
      if (known != null) {
        return known;
      }
      List<List<Integer>> parts = Lists.partition(partsOf(taken), 1);
      String name =
          taken.stream()
              .map(it -> whole.resources().get(it).name())
              .collect(Collectors.joining(" + "));
      roomOf.put(taken, rooms.size());
      rooms.add(new Room(name, Room.UNLIMITED, "", List.of(), Periods.NONE, parts));
      return rooms.size() - 1;
    }

    private List<Integer> settled(List<Integer> some) {
      return some.stream().map(lesson -> lessonOf[lesson]).distinct().toList();
    }

    /** Linked meetings that start together, which reports draw as coupled and infer tracks from. */
    private List<Rule> links() {
      List<Rule> rules = new ArrayList<>();
      for (Rule rule : whole.rules()) {
        if (rule.isHard()
            && rule.condition() instanceof Meetings meetings
            && meetings.demand() instanceof Meetings.Link) {
          settled(meetings.lessons()).stream()
              .filter(lesson -> placements.get(lesson).isPlaced())
              .collect(Collectors.groupingBy(lesson -> placements.get(lesson).start()))
              .values()
              .forEach(
                  block ->
                      rules.add(
                          new Rule(LINK, Pairs.among(block, Spacing.SAME_START, 0), Rule.HARD)));
        }
      }
      return rules;
    }
  }
}
