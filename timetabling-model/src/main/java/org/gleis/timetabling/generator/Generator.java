package org.gleis.timetabling.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.LessonIds;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Occupancy;
import org.gleis.timetabling.tracks.Tracks;

/**
 * Draws a German grammar school (Marte, "A Global Constraint for Parallelizing the Execution of
 * Task Sets in Non-Preemptive Scheduling", 2001, sections 5 and 7). It never places a lesson, so
 * the school need not have a timetable.
 */
public final class Generator {
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final Rule.Source SUBJECT_BOUND = new Rule.Source("daily lessons of a subject", 0);
  private static final Rule.Source TEACHER_BOUND = new Rule.Source("daily periods of a teacher", 0);

  private final Profile profile;
  private final String name;
  private final Week week;
  private final Random random;
  private final Syllabus syllabus;
  private final List<List<String>> equipment;
  private final List<Integer> courseOfLesson = new ArrayList<>();
  private final List<List<Integer>> lessonsOfCourse = new ArrayList<>();

  private Generator(Profile profile, long seed) {
    this.profile = profile;
    name = "School " + profile.name() + ", seed " + seed;
    List<String> hours =
        IntStream.rangeClosed(1, profile.hours).mapToObj(Integer::toString).toList();
    week = new Week(DAYS.subList(0, profile.days), hours, Periods.NONE);
    // Random's sequence is fixed by its specification, but begins alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    syllabus = new Syllabus(profile, week, random);
    equipment = Labs.grant(profile, syllabus.courses);
    for (Course course : syllabus.courses) {
      int first = courseOfLesson.size();
      course.lengths().forEach(length -> courseOfLesson.add(lessonsOfCourse.size()));
      lessonsOfCourse.add(IntStream.range(first, courseOfLesson.size()).boxed().toList());
    }
  }

  /**
   * The school of a seed.
   *
   * @param heedTracks whether no teacher gets more periods in a track than it has. Pupils, classes
   *     and lessons are the same either way.
   */
  public static School generate(Profile profile, long seed, boolean heedTracks) {
    Generator generator = new Generator(profile, seed);
    List<Staff.Quota> quotas = new ArrayList<>(generator.timeframeQuotas());
    if (heedTracks) {
      quotas.addAll(generator.trackQuotas());
    }
    return generator.school(
        Staff.allocate(profile, generator.syllabus.courses, quotas, generator.random));
  }

  /** No planner gives a teacher more lessons than the timeframe has periods. Timeframes nest. */
  private List<Staff.Quota> timeframeQuotas() {
    List<Staff.Quota> quotas = new ArrayList<>();
    for (int size : syllabus.courses.stream().mapToInt(Course::timeframe).distinct().toArray()) {
      int[] periods =
          syllabus.courses.stream()
              .mapToInt(course -> course.timeframe() <= size ? course.periods() : 0)
              .toArray();
      quotas.add(new Staff.Quota(periods, size));
    }
    return quotas;
  }

  private List<Staff.Quota> trackQuotas() {
    Occupancy unstaffed = new Occupancy(school(List.of()));
    List<Staff.Quota> quotas = new ArrayList<>();
    for (InferredTrack track : new Tracks(unstaffed).all()) {
      int[] periods = new int[syllabus.courses.size()];
      track
          .periodsByLesson(unstaffed)
          .forEach((lesson, inside) -> periods[courseOfLesson.get(lesson)] += inside);
      quotas.add(new Staff.Quota(periods, track.length()));
    }
    return quotas;
  }

  private School school(List<Staff.Teacher> teachers) {
    List<Resource> resources = new ArrayList<>(syllabus.pupils);
    List<List<Integer>> teachersOfCourse = new ArrayList<>();
    syllabus.courses.forEach(course -> teachersOfCourse.add(List.of()));
    List<Rule> rules = new ArrayList<>();
    for (List<Integer> lessons : lessonsOfCourse) {
      rules.add(
          new Rule(
              SUBJECT_BOUND, Count.maxDaily(lessons, week, perDay(lessons.size())), Rule.HARD));
    }
    for (Staff.Teacher teacher : teachers) {
      int resource = resources.size();
      String label = String.format(Locale.ROOT, "T%02d", resource - syllabus.pupils.size() + 1);
      resources.add(new Resource(label, Resource.Kind.TEACHER, Periods.NONE));
      teacher.courses.forEach(course -> teachersOfCourse.set(course, List.of(resource)));
      List<Integer> lessons =
          teacher.courses.stream()
              .flatMap(course -> lessonsOfCourse.get(course).stream())
              .sorted()
              .toList();
      int limit = Math.max(profile.dailyFloor, perDay(teacher.load) + profile.dailySlack);
      rules.add(
          new Rule(
              TEACHER_BOUND,
              Limit.MAX_HOURS_DAILY.on(week, lessons, resource, week.all(), limit),
              Rule.HARD));
    }
    return new School(
        name,
        week,
        resources,
        syllabus.groups,
        Labs.rooms(profile),
        lessons(teachersOfCourse),
        rules);
  }

  private int perDay(int weekly) {
    return (weekly - 1) / week.dayCount() + 1;
  }

  private List<Lesson> lessons(List<List<Integer>> teachersOfCourse) {
    List<Lesson> lessons = new ArrayList<>();
    LessonIds ids = new LessonIds();
    for (int index = 0; index < syllabus.courses.size(); index++) {
      Course course = syllabus.courses.get(index);
      String id =
          ids.nextCourse(
              course.groups().stream().map(group -> syllabus.groups.get(group).name()).toList(),
              course.subject());
      for (int i = 0; i < course.lengths().size(); i++) {
        lessons.add(
            new Lesson(
                LessonIds.numbered(id, i),
                course.subject(),
                course.lengths().get(i),
                teachersOfCourse.get(index),
                course.groups(),
                course.pupils(),
                equipment.get(index),
                List.of(),
                course.coupling(i)));
      }
    }
    return lessons;
  }
}
