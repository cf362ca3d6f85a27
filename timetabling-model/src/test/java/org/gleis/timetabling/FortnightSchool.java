package org.gleis.timetabling;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random school with divisions, two weeks and open choices, and a plain judge that unrolls
 * its two weeks. It shares no code with the checker.
 */
final class FortnightSchool {
  private static final List<String> DAYS = List.of("Mon", "Tue");
  private static final int HOURS = 3;
  private static final int SLOTS = 6;
  private static final List<String> TEACHERS = List.of("T1", "T2", "T3");

  /** Each kind of pupil, with what their gaps cost: a is divided twice, and b not at all. */
  private static final Map<Set<String>, Double> PUPILS =
      Map.of(
          Set.of("a", "a/x", "a/u"),
          1.0,
          Set.of("a", "a/x", "a/v"),
          1.0,
          Set.of("a", "a/y", "a/u"),
          1.0,
          Set.of("a", "a/y", "a/v"),
          1.0,
          Set.of("b"),
          4.0);

  /** A course of up to two periods. Its week is A, B, any or every, and -1 is no pin. */
  private record Course(
      String subject,
      String pupils,
      List<String> teachers,
      int periods,
      boolean mayDouble,
      String week,
      boolean inLab,
      int pin) {}

  /** A placed lesson, whose week is A, B or every. */
  record Meeting(String subject, String teacher, String week, int start, int length) {}

  private final Map<String, Course> courses = new LinkedHashMap<>();
  private final double load;

  FortnightSchool(long seed) {
    Random random = new Random(seed * 7919);
    load = 1 + random.nextInt(4) / 2.0;
    for (int left = 5; left > 0; ) {
      int periods = Math.min(left, 1 + random.nextInt(2));
      left -= periods;
      int first = random.nextInt(2);
      Course course =
          new Course(
              "S" + left,
              List.of("a", "a/x", "a/y", "a/u", "b").get(random.nextInt(5)),
              TEACHERS.subList(first, first + (random.nextInt(3) == 0 ? 2 : 1)),
              periods,
              periods == 2 && random.nextBoolean(),
              List.of("A", "B", "any", "every").get(random.nextInt(4)),
              random.nextBoolean(),
              random.nextInt(2) == 0 ? 2 * random.nextInt(2) : -1);
      courses.put(course.subject, course);
    }
  }

  String yaml() {
    StringBuilder text =
        new StringBuilder(
            """
        format: 1
        week: {days: 2, periods: 3, weeks: [A, B]}
        classes: {a: {divisions: [[x, y], [u, v]]}, b: {unavailable: Tue}}
        teachers: {T1: {unavailable: Tue 1-2}, T2: {load: %s}, T3: {unavailable: Tue}}
        rules:
          - {each: class, max_gaps_per_week: 0, weight: 4}
          - {each: teacher, max_periods_per_day: 1, weight: 3}
          - {teacher: T3, max_periods_per_week: 1}
        lessons:
        """
                .formatted(load));
    for (Course it : courses.values()) {
      text.append(
          "  - {class: %s, subject: %s, %s: %s, periods: %s, week: %s%s%s%s}\n"
              .formatted(
                  it.pupils,
                  it.subject,
                  it.teachers.size() > 1 ? "teacher_from" : "teacher",
                  it.teachers,
                  it.periods,
                  it.week,
                  it.mayDouble ? ", doubles: 0-1" : "",
                  it.inLab ? ", room: Lab" : "",
                  it.pin < 0 ? "" : ", at: Mon " + (it.pin + 1)));
    }
    return text.toString();
  }

  static List<Meeting> meetingsOf(Timetable timetable) {
    return timetable.placements().stream()
        .map(
            it ->
                new Meeting(
                    it.lesson().subject(),
                    it.lesson().teachers().get(0),
                    it.lesson().week().orElse("every"),
                    HOURS * DAYS.indexOf(it.day()) + Integer.parseInt(it.period()) - 1,
                    it.lesson().length()))
        .toList();
  }

  /** The entries of a timetable file. */
  List<Map<String, ?>> entriesOf(List<Meeting> meetings) {
    List<Map<String, ?>> entries = new ArrayList<>();
    Map<String, Integer> numbers = new HashMap<>();
    for (Meeting it : meetings) {
      Course course = courseOf(it);
      Map<String, Object> entry =
          new HashMap<>(
              Map.of(
                  "id",
                  course.pupils
                      + "/"
                      + it.subject
                      + "/"
                      + numbers.merge(it.subject, 1, Integer::sum),
                  "day",
                  DAYS.get(it.start / HOURS),
                  "period",
                  it.start % HOURS + 1,
                  "length",
                  it.length,
                  "teacher",
                  it.teacher));
      entry.putAll(it.week.equals("every") ? Map.of() : Map.of("week", it.week));
      entry.putAll(course.inLab ? Map.of("room", "Lab") : Map.of());
      entries.add(entry);
    }
    return entries;
  }

  private Course courseOf(Meeting meeting) {
    return requireNonNull(courses.get(meeting.subject));
  }

  /** The ways in which each course by itself can be taught. */
  List<List<List<Meeting>>> ways() {
    return courses.values().stream().map(FortnightSchool::waysOf).toList();
  }

  private static List<List<Meeting>> waysOf(Course course) {
    List<List<Meeting>> ways = new ArrayList<>();
    for (String teacher : course.teachers) {
      for (int length = 1; length <= (course.mayDouble ? 2 : 1); length++) {
        List<Meeting> places = new ArrayList<>();
        for (String week : course.week.equals("any") ? List.of("A", "B") : List.of(course.week)) {
          for (int start = 0; start < SLOTS; start++) {
            if (start % HOURS + length <= HOURS) {
              places.add(new Meeting(course.subject, teacher, week, start, length));
            }
          }
        }
        ways.addAll(Lists.cartesianProduct(Collections.nCopies(course.periods / length, places)));
      }
    }
    ways.removeIf(way -> course.pin >= 0 && way.get(0).start != course.pin);
    return ways;
  }

  /** Whether each course is taught in one of its ways. */
  boolean isWhole(List<Meeting> meetings) {
    return courses.values().stream()
        .allMatch(
            course ->
                waysOf(course)
                    .contains(
                        meetings.stream()
                            .filter(it -> it.subject.equals(course.subject))
                            .toList()));
  }

  /** The least cost of a timetable that begins with these meetings; infinite if there is none. */
  double leastCost(List<Meeting> placed, List<List<List<Meeting>>> left) {
    double cost = cost(placed);
    if (left.isEmpty() || Double.isInfinite(cost)) {
      return cost;
    }
    double least = Double.POSITIVE_INFINITY;
    for (List<Meeting> way : left.get(0)) {
      least =
          least == 0
              ? 0
              : Math.min(
                  least,
                  leastCost(
                      Stream.concat(placed.stream(), way.stream()).toList(),
                      left.subList(1, left.size())));
    }
    return least;
  }

  /** The cost of the average week; infinite if a hard rule is broken. */
  double cost(List<Meeting> meetings) {
    double cost = 0;
    double taught = 0;
    for (String week : List.of("A", "B")) {
      int lab = busy(meetings, week, it -> courseOf(it).inLab);
      int[] teachers =
          TEACHERS.stream()
              .mapToInt(name -> busy(meetings, week, it -> it.teacher.equals(name)))
              .toArray();
      if (lab < 0
          || IntStream.of(teachers).anyMatch(it -> it < 0)
          || (teachers[0] & 0b011_000) != 0
          || teachers[2] > 0b111
          || Integer.bitCount(teachers[2]) > 1) {
        return Double.POSITIVE_INFINITY;
      }
      taught += Integer.bitCount(teachers[1]) / 2.0;
      for (int busy : teachers) {
        cost +=
            (Integer.bitCount(busy & 0b111) > 1 ? 3 : 0)
                + (Integer.bitCount(busy >> HOURS) > 1 ? 3 : 0);
      }
      for (Map.Entry<Set<String>, Double> pupil : PUPILS.entrySet()) {
        int busy = busy(meetings, week, it -> pupil.getKey().contains(courseOf(it).pupils));
        if (busy < 0 || (pupil.getKey().contains("b") && busy > 0b111)) {
          return Double.POSITIVE_INFINITY;
        }
        cost +=
            pupil.getValue()
                * (((busy & 0b111) == 0b101 ? 1 : 0) + (busy >> HOURS == 0b101 ? 1 : 0));
      }
    }
    boolean isChosen =
        meetings.stream()
            .anyMatch(it -> it.teacher.equals("T2") && courseOf(it).teachers.size() > 1);
    return isChosen && taught > load ? Double.POSITIVE_INFINITY : cost / 2;
  }

  /** A bit for each period of a week in which one of some meetings runs, or -1 if two do. */
  private static int busy(List<Meeting> meetings, String week, Predicate<Meeting> counts) {
    int busy = 0;
    for (Meeting it : meetings) {
      if ((it.week.equals(week) || it.week.equals("every")) && counts.test(it)) {
        int own = ((1 << it.length) - 1) << it.start;
        if ((busy & own) != 0) {
          return -1;
        }
        busy |= own;
      }
    }
    return busy;
  }
}
