package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;

/** The school's blocks and grid as flat arrays. */
final class Units {
  /** Costs are whole millionths of a rule's weight, so that sums stay exact under undo. */
  static final double COST_UNIT = 1e-6;

  /** The start of a unit that is not placed, and the occupant of a free period. */
  static final int NONE = -1;

  /**
   * Some lessons, grouped by unit.
   *
   * @param units the units, ascending
   * @param lessons the selected lessons of each
   * @param lengths the length of the longest of those
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Selection(int[] units, int[][] lessons, int[] lengths) {}

  final School school;
  final Week week;
  final int periods;
  final int hours;
  final int days;
  final int[] dayOf;

  /** For each period, the number of earlier ones that are no break. */
  final int[] rankOf;

  /** The school's rooms or, if it has courses, its resources, which fill slots as rooms do. */
  final List<Room> rooms;

  final int count;
  final int[][] lessonsOf;
  final int[] unitOf;
  final int[] length;
  final int[] lessonLength;

  /** The lessons of the school as it was given that each unit stands for. */
  final int[] size;

  /** For each unit, those that it could be joined with, itself among them, or none. */
  final int[][] siblings;

  Units(School school) {
    this.school = school;
    week = school.week();
    periods = week.periodCount();
    hours = week.hoursPerDay();
    days = week.dayCount();
    dayOf = new int[periods];
    for (int period = 0; period < periods; period++) {
      dayOf[period] = period / hours;
    }
    rankOf = new int[periods];
    for (int period = 1; period < periods; period++) {
      rankOf[period] = rankOf[period - 1] + (week.breaks().contains(period - 1) ? 0 : 1);
    }
    rooms =
        school.hasCourses()
            ? school.resources().stream().map(Units::asRoom).toList()
            : school.rooms();
    Blocks blocks = new Blocks(school);
    count = blocks.count();
    lessonsOf = new int[count][];
    length = new int[count];
    size = new int[count];
    unitOf = new int[school.lessons().size()];
    lessonLength = new int[unitOf.length];
    for (int unit = 0; unit < count; unit++) {
      lessonsOf[unit] = toArray(blocks.lessons(unit));
      for (int lesson : lessonsOf[unit]) {
        unitOf[lesson] = unit;
        lessonLength[lesson] = school.lengthOf(lesson);
        size[unit] += school.hasCourses() ? lessonLength[lesson] : 1;
        length[unit] = Math.max(length[unit], lessonLength[lesson]);
      }
    }
    siblings = new int[count][];
    Arrays.fill(siblings, new int[0]);
    school.courses().stream().filter(course -> !course.isCut()).forEach(this::addSiblings);
  }

  private void addSiblings(Course course) {
    int[] singles =
        course.lessons().stream()
            .filter(it -> lessonLength[it] == 1)
            .mapToInt(it -> unitOf[it])
            .toArray();
    for (int unit : singles) {
      siblings[unit] = singles;
    }
  }

  private static Room asRoom(Resource resource) {
    return new Room(
        resource.name(), Room.UNLIMITED, "", List.of(), resource.unavailable(), List.of());
  }

  Course courseOf(int lesson) {
    return school.courses().get(school.courseOf(lesson));
  }

  static int[] toArray(List<Integer> list) {
    int[] array = new int[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }

  /** The cost of one unit of deviation from a soft rule. */
  static long costOf(Rule rule) {
    return Math.round(rule.weight() / COST_UNIT);
  }

  Selection select(List<Integer> lessons) {
    long[] keys = new long[lessons.size()];
    for (int i = 0; i < keys.length; i++) {
      int lesson = lessons.get(i);
      keys[i] = (long) unitOf[lesson] << 32 | lesson;
    }
    Arrays.sort(keys);
    int[] units = new int[keys.length];
    int[][] grouped = new int[keys.length][];
    int[] lengths = new int[keys.length];
    int size = 0;
    for (int from = 0, to = 0; from < keys.length; from = to, size++) {
      units[size] = (int) (keys[from] >> 32);
      while (to < keys.length && keys[to] >> 32 == units[size]) {
        to++;
      }
      grouped[size] = new int[to - from];
      for (int i = from; i < to; i++) {
        grouped[size][i - from] = (int) keys[i];
        lengths[size] = Math.max(lengths[size], lessonLength[(int) keys[i]]);
      }
    }
    return new Selection(
        Arrays.copyOf(units, size), Arrays.copyOf(grouped, size), Arrays.copyOf(lengths, size));
  }
}
