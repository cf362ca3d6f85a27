package org.gleis.timetabling.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;

/**
 * A timetable in the terms that reports show. Each meeting of a course is a lesson whose teachers,
 * pupils and room include the holders of its slots.
 */
public record Settled(School school, Timetable timetable, Verdict verdict) {
  private static final Rule.Source LINK = new Rule.Source("link", 0);

  public static Settled of(School open, Timetable timetable, Verdict verdict) {
    School school = timetable.schoolOf(open).folded();
    return school.courses().isEmpty()
        ? new Settled(school, timetable, verdict)
        : new Builder(school).build(timetable, verdict);
  }

  /** The verdict on the lessons that those of its own have become. */
  static Verdict renumbered(Verdict verdict, int[] lessonOf) {
    List<Violation> violations = new ArrayList<>();
    for (Violation old : verdict.violations()) {
      violations.add(
          new Violation(
              old.rule(), old.deviation(), renumbered(old.lessons(), lessonOf), old.text()));
    }
    return new Verdict(violations);
  }

  private static List<Integer> renumbered(List<Integer> lessons, int[] lessonOf) {
    return lessons.stream().map(lesson -> lessonOf[lesson]).distinct().toList();
  }

  private static final class Builder {
    private final School whole;
    private final List<Lesson> lessons = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();
    private final List<Room> rooms = new ArrayList<>();
    private final Map<List<Integer>, Integer> roomOf = new HashMap<>();
    private final Map<Integer, Integer> roomOfResource = new HashMap<>();
    private final Map<Integer, Integer> groupOf = new HashMap<>();
    private final int[] lessonOf;

    Builder(School whole) {
      this.whole = whole;
      lessonOf = new int[whole.lessons().size()];
      for (int group = 0; group < whole.groups().size(); group++) {
        List<Integer> members = whole.groups().get(group).members();
        if (members.size() == 1) {
          groupOf.put(members.get(0), group);
        }
      }
      rooms.addAll(whole.rooms());
    }

    Settled build(Timetable timetable, Verdict verdict) {
      for (int lesson = 0; lesson < lessonOf.length; lesson++) {
        int course = whole.courseOf(lesson);
        if (course == Course.NONE) {
          lessonOf[lesson] = lessons.size();
          lessons.add(whole.lessons().get(lesson));
          placements.add(timetable.of(lesson));
        } else if (whole.courses().get(course).lessons().get(0) == lesson) {
          addMeetings(whole.courses().get(course), timetable);
        }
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
          renumbered(verdict, lessonOf));
    }

    private void addMeetings(Course course, Timetable timetable) {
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

    private void add(Course course, List<Integer> part, Placement at) {
      Map<Resource.Kind, List<Integer>> holders =
          IntStream.range(0, course.slots().size())
              .mapToObj(slot -> at.holder(course, slot))
              .filter(holder -> holder != SchoolView.NOBODY)
              .distinct()
              .collect(Collectors.groupingBy(holder -> whole.resources().get(holder).kind()));
      Lesson first = whole.lessons().get(part.get(0));
      part.forEach(lesson -> lessonOf[lesson] = lessons.size());
      lessons.add(
          new Lesson(
              first.id(),
              first.subject(),
              part.stream().mapToInt(whole::lengthOf).sum(),
              Stream.concat(
                      holders.getOrDefault(Resource.Kind.TEACHER, List.of()).stream(),
                      first.teachers().stream())
                  .distinct()
                  .toList(),
              Stream.concat(
                      holders.getOrDefault(Resource.Kind.PUPILS, List.of()).stream()
                          .map(groupOf::get)
                          .filter(Objects::nonNull),
                      first.groups().stream())
                  .distinct()
                  .toList(),
              0,
              List.of(),
              List.of(),
              ""));
      placements.add(
          at.isPlaced()
              ? housed(at, holders.getOrDefault(Resource.Kind.ROOM, List.of()))
              : Placement.UNPLACED);
    }

    /** The lesson's own room and those that hold its slots; several make a virtual room. */
    private Placement housed(Placement at, List<Integer> holders) {
      if (holders.isEmpty()) {
        return new Placement(at.start(), at.room(), at.parts());
      }
      List<Integer> real = new ArrayList<>(at.parts());
      if (real.isEmpty() && at.room() != Room.NONE) {
        real.add(at.room());
      }
      holders.forEach(
          holder ->
              real.add(
                  roomOfResource.computeIfAbsent(
                      holder, it -> newRoom(whole.resourceName(it), List.of()))));
      if (real.size() == 1) {
        return new Placement(at.start(), real.get(0));
      }
      String name =
          real.stream().map(it -> rooms.get(it).name()).collect(Collectors.joining(" + "));
      return new Placement(at.start(), roomOf.computeIfAbsent(real, it -> newRoom(name, it)), real);
    }

    private int newRoom(String name, List<Integer> parts) {
      rooms.add(
          new Room(name, Room.UNLIMITED, "", List.of(), Periods.NONE, Lists.partition(parts, 1)));
      return rooms.size() - 1;
    }

    /** Linked meetings that start together, which reports draw as coupled and infer tracks from. */
    private List<Rule> links() {
      List<List<Integer>> linked = new ArrayList<>();
      Shape.hardTerms(whole, Term.IfLinked.class)
          .forEach(link -> linked.add(Course.lessonsOf(whole.courses(), link.courses())));
      Shape.hardTerms(whole, Term.Together.class)
          .forEach(together -> linked.add(together.lessons()));
      List<Rule> rules = new ArrayList<>();
      for (List<Integer> some : linked) {
        renumbered(some, lessonOf).stream()
            .filter(lesson -> placements.get(lesson).isPlaced())
            .collect(Collectors.groupingBy(lesson -> placements.get(lesson).start()))
            .values()
            .forEach(
                block -> rules.add(new Rule(LINK, new Derived.Joined(block, true), Rule.HARD)));
      }
      return rules;
    }
  }
}
