package org.gleis.timetabling.timetable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Classes;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;

/**
 * A timetable in the figures by which a school judges it, whatever its rules. A divided class
 * counts as its worst part in each figure, and anyone with A and B weeks as the worse week.
 *
 * @param classGaps the gaps of all classes
 * @param shortestClassDay the periods of the shortest day with lessons that a class has
 * @param longestClassDay those of the longest
 * @param emptyDays the days that are open to a class and have no lesson
 * @param lateStarts the days of classes that begin after their first open period
 * @param subjectsTwiceADay how often a class has several lessons of a subject on one day
 * @param teacherGaps the gaps of all teachers
 * @param mostTeacherGaps those of the teacher with the most
 * @param lonePeriods the days on which a teacher has one period only
 * @param longestTeacherDay the periods of a teacher's longest day
 * @param withoutRoom the placed lessons that have no room, if the school has any rooms
 */
public record Quality(
    int classGaps,
    int shortestClassDay,
    int longestClassDay,
    int emptyDays,
    int lateStarts,
    int subjectsTwiceADay,
    int teacherGaps,
    int mostTeacherGaps,
    int lonePeriods,
    int longestTeacherDay,
    List<Integer> withoutRoom) {

  public static Quality of(School open, Timetable timetable) {
    School school = timetable.schoolOf(open);
    Collection<List<Days>> classes = daysOf(Resource.Kind.PUPILS, school, timetable);
    Collection<List<Days>> teachers = daysOf(Resource.Kind.TEACHER, school, timetable);
    return new Quality(
        worst(classes, Days::gaps).sum(),
        -worst(classes, days -> -days.lengths().getMin()).max().orElse(0),
        worst(classes, days -> days.lengths().getMax()).max().orElse(0),
        worst(classes, days -> days.daysOf(0)).sum(),
        worst(classes, Days::lateStarts).sum(),
        worst(classes, Days::repeatedSubjects).sum(),
        worst(teachers, Days::gaps).sum(),
        worst(teachers, Days::gaps).max().orElse(0),
        worst(teachers, days -> days.daysOf(1)).sum(),
        worst(teachers, days -> days.lengths().getMax()).max().orElse(0),
        withoutRoom(school, timetable));
  }

  /** For each class or teacher with lessons, the days of its parts. */
  private static Collection<List<Days>> daysOf(
      Resource.Kind kind, School school, Timetable timetable) {
    Map<List<Integer>, List<Days>> byOwner = new HashMap<>();
    for (int resource = 0; resource < school.resources().size(); resource++) {
      if (school.resources().get(resource).kind() == kind) {
        Days days = new Days(school, timetable, resource);
        if (!days.isIdle()) {
          byOwner
              .computeIfAbsent(Classes.of(school).matesOf(resource), it -> new ArrayList<>())
              .add(days);
        }
      }
    }
    return byOwner.values();
  }

  private static IntStream worst(Collection<List<Days>> owners, ToIntFunction<Days> figure) {
    return owners.stream().mapToInt(parts -> parts.stream().mapToInt(figure).max().orElseThrow());
  }

  /** The rooms of a course are among its slots, where rules of its own ask for them. */
  private static List<Integer> withoutRoom(School school, Timetable timetable) {
    return IntStream.range(0, school.rooms().isEmpty() ? 0 : school.lessons().size())
        .filter(it -> timetable.of(it).isPlaced() && timetable.of(it).room() == Room.NONE)
        .filter(it -> school.slotsOf(it).isEmpty())
        .boxed()
        .toList();
  }
}
