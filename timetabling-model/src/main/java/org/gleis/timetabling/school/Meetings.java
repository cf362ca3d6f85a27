package org.gleis.timetabling.school;

import java.util.List;

/**
 * A demand on the lengths and times of the meetings of courses.
 *
 * @param courses the courses
 * @param lessons their lessons
 * @param demand what is asked of them
 */
public record Meetings(List<Integer> courses, List<Integer> lessons, Demand demand)
    implements CourseCondition {
  /** What can be asked. */
  public sealed interface Demand {}

  /** The meetings of one course have times. Each period of one without deviates. */
  public record Placed() implements Demand {}

  /**
   * One course has {@code min} to {@code max} meetings, all {@code shortest} to {@code longest}
   * periods long. Each of another length deviates, and each too many or too few.
   */
  public record Split(int shortest, int longest, int min, int max) implements Demand {}

  /** One course has {@code min} to {@code max} meetings of this length. */
  public record OfLength(int length, int min, int max) implements Demand {}

  /**
   * The meetings of one course start in these periods. Each period of one that starts elsewhere
   * deviates.
   *
   * @param length the length of the meetings that are bound, or 0 for all
   */
  public record StartIn(Periods allowed, int length) implements Demand {
    /** The deviation of one meeting. */
    public int deviation(int start, int meetingLength) {
      return (length == 0 || length == meetingLength) && !allowed.contains(start)
          ? meetingLength
          : 0;
    }
  }

  /** Each quota holds for the meetings of all the courses together. */
  public record Spread(List<Quota> quotas) implements Demand {
    public Spread {
      quotas = List.copyOf(quotas);
    }
  }

  /** Bounds on the meetings that start in some periods. Each too many or too few deviates. */
  public record Quota(Periods periods, int min, int max) {}

  /** The courses run in the same periods. Each period that some have and others lack deviates. */
  public record Link() implements Demand {}

  /**
   * From the end of the first course to the start of the second, {@code min} to {@code max} periods
   * pass. It holds while a meeting of either has no time.
   */
  public record Order(int min, int max) implements Demand {}

  public Meetings {
    courses = List.copyOf(courses);
    lessons = List.copyOf(lessons);
  }

  public static Meetings of(List<Course> all, List<Integer> courses, Demand demand) {
    return new Meetings(courses, Course.lessonsOf(all, courses), demand);
  }
}
