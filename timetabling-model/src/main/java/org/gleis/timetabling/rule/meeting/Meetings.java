package org.gleis.timetabling.rule.meeting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/**
 * A demand on the lengths and times of the meetings of courses.
 *
 * @param courses the courses
 * @param lessons their lessons
 * @param demand what is asked of them
 */
public record Meetings(List<Integer> courses, List<Integer> lessons, Demand demand)
    implements Condition {
  /** One meeting in a timetable; its start is -1 if it has none. */
  record Meeting(int start, int length) {}

  /** What can be asked. */
  public sealed interface Demand permits Placed, Split, OfLength, StartIn, Link, Order {
    /** How far the meetings of each course deviate. */
    int deviation(List<List<Meeting>> byCourse, Week week);

    String sentence();

    void shape(Meetings whole, Structure structure);
  }

  /** The meetings of one course have times. Each period of one without deviates. */
  public record Placed() implements Demand {
    @Override
    public int deviation(List<List<Meeting>> byCourse, Week week) {
      return byCourse.get(0).stream().filter(it -> it.start < 0).mapToInt(Meeting::length).sum();
    }

    @Override
    public String sentence() {
      return "a time for each period";
    }

    @Override
    public void shape(Meetings whole, Structure structure) {
      structure.holdsIfPlaced(whole.courses.get(0));
    }
  }

  /**
   * One course has {@code min} to {@code max} meetings, all {@code shortest} to {@code longest}
   * periods long. Each of another length deviates, and each too many or too few.
   */
  public record Split(int shortest, int longest, int min, int max) implements Demand {
    @Override
    public int deviation(List<List<Meeting>> byCourse, Week week) {
      List<Meeting> all = byCourse.get(0);
      return (int) all.stream().filter(it -> it.length < shortest || it.length > longest).count()
          + outside(all.size(), min, max);
    }

    @Override
    public String sentence() {
      return Words.range(min, max) + " meetings of " + Words.range(shortest, longest) + " periods";
    }

    @Override
    public void shape(Meetings whole, Structure structure) {
      structure.meetingLengths(whole.courses.get(0), shortest, longest);
      structure.meetingCount(whole.courses, 0, structure.school().week().all(), min, max);
    }
  }

  /** One course has {@code min} to {@code max} meetings of this length. */
  public record OfLength(int length, int min, int max) implements Demand {
    @Override
    public int deviation(List<List<Meeting>> byCourse, Week week) {
      return outside(
          (int) byCourse.get(0).stream().filter(it -> it.length == length).count(), min, max);
    }

    @Override
    public String sentence() {
      return Words.range(min, max) + " meetings of length " + length;
    }

    @Override
    public void shape(Meetings whole, Structure structure) {
      Periods starts = length == 0 ? Periods.NONE : structure.school().week().all();
      structure.meetingCount(whole.courses, length, starts, min, max);
    }
  }

  /**
   * The meetings of one course start in these periods. Each period of one that starts elsewhere
   * deviates.
   *
   * @param length the length of the meetings that are bound, or 0 for all
   */
  public record StartIn(Periods allowed, int length) implements Demand {
    @Override
    public int deviation(List<List<Meeting>> byCourse, Week week) {
      return byCourse.get(0).stream()
          .filter(
              it ->
                  it.start >= 0
                      && (length == 0 || length == it.length)
                      && !allowed.contains(it.start))
          .mapToInt(Meeting::length)
          .sum();
    }

    @Override
    public String sentence() {
      return "a preferred start for each meeting" + (length == 0 ? "" : " of length " + length);
    }

    @Override
    public void shape(Meetings whole, Structure structure) {
      structure.meetingStarts(whole.courses.get(0), length, allowed);
    }
  }

  /** The courses run in the same periods. Each period that some have and others lack deviates. */
  public record Link() implements Demand {
    @Override
    public int deviation(List<List<Meeting>> byCourse, Week week) {
      BitSet some = new BitSet();
      BitSet every = new BitSet();
      every.set(0, week.periodCount());
      for (List<Meeting> meetings : byCourse) {
        BitSet own = new BitSet();
        meetings.stream()
            .filter(it -> it.start >= 0)
            .forEach(it -> own.set(week.rankOf(it.start), week.rankOf(it.start) + it.length));
        some.or(own);
        every.and(own);
      }
      some.andNot(every);
      return some.cardinality();
    }

    @Override
    public String sentence() {
      return "the same periods";
    }

    @Override
    public void shape(Meetings whole, Structure structure) {
      structure.holdsIfLinked(whole.courses);
      structure.watch(whole.lessons, members -> new LinkWatcher(whole.courses, members));
    }
  }

  /**
   * From the end of the first course to the start of the second, {@code min} to {@code max} periods
   * pass. It holds while a meeting of either has no time.
   */
  public record Order(int min, int max) implements Demand {
    @Override
    public int deviation(List<List<Meeting>> byCourse, Week week) {
      if (byCourse.stream().flatMap(List::stream).anyMatch(it -> it.start < 0)) {
        return 0;
      }
      int end =
          byCourse.get(0).stream()
              .mapToInt(it -> week.rankOf(it.start) + it.length)
              .max()
              .orElseThrow();
      int begin =
          byCourse.get(1).stream().mapToInt(it -> week.rankOf(it.start)).min().orElseThrow();
      return outside(begin - end, min, max);
    }

    @Override
    public String sentence() {
      return Words.range(min, max) + " periods from the first to the second";
    }

    @Override
    public void shape(Meetings whole, Structure structure) {
      structure.recompute();
    }
  }

  public static Meetings of(List<Course> all, List<Integer> courses, Demand demand) {
    return new Meetings(List.copyOf(courses), Course.lessonsOf(all, courses), demand);
  }

  private static int outside(int number, int min, int max) {
    return number < min ? min - number : Math.max(0, number - max);
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    SchoolView school = timetable.school();
    List<List<Meeting>> byCourse = new ArrayList<>();
    for (int course : courses) {
      List<Meeting> meetings = new ArrayList<>();
      for (List<Integer> own : timetable.meetings(course)) {
        meetings.add(
            new Meeting(
                timetable.start(own.get(0)), own.stream().mapToInt(school::lengthOf).sum()));
      }
      byCourse.add(meetings);
    }
    findings.add(
        demand.deviation(byCourse, school.week()),
        lessons,
        () -> {
          List<String> actual = new ArrayList<>();
          for (int i = 0; i < courses.size(); i++) {
            actual.add(
                school.courses().get(courses.get(i)).id()
                    + " ("
                    + describe(byCourse.get(i), school.week())
                    + ")");
          }
          return String.join(" and ", actual) + " should have " + demand.sentence();
        });
  }

  private static String describe(List<Meeting> meetings, Week week) {
    return meetings.stream()
        .map(
            it ->
                Words.count(it.length, "period")
                    + (it.start < 0 ? " with no time" : " at " + week.nameOf(it.start)))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String sentence(Words words) {
    return demand.sentence()
        + " for "
        + Course.idsOf(words.school().courses(), courses)
        + (demand instanceof StartIn wish ? ": " + words.periods(wish.allowed) : "");
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BY_MEETINGS, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Meetings(courses, renumbering.apply(lessons), demand));
  }

  @Override
  public void shape(Structure structure) {
    demand.shape(this, structure);
  }

  @Override
  public boolean encode(Encoding encoding) {
    if (!(demand instanceof Link)) {
      return false;
    }
    List<List<Bit>> busy =
        courses.stream()
            .map(course -> encoding.busy(encoding.school().courses().get(course).lessons()))
            .toList();
    for (int period : encoding.school().week().open().stream().toArray()) {
      List<Bit> running = busy.stream().map(own -> own.get(period)).toList();
      encoding.forbid(
          encoding.and(encoding.or(running), encoding.and(running.toArray(new Bit[0])).not()));
    }
    return true;
  }
}
