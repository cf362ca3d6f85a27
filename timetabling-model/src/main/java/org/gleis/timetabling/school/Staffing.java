package org.gleis.timetabling.school;

import java.util.List;

/**
 * A demand on who holds some slots.
 *
 * @param posts the slots
 * @param lessons the lessons of their courses
 * @param measure what is asked
 * @param wanted the resources for {@link Measure#WANTED}
 */
public record Staffing(
    List<Post> posts, List<Integer> lessons, Measure measure, List<Integer> wanted)
    implements CourseCondition {
  /** One slot of one course. */
  public record Post(int course, int slot) {}

  /** What is asked, and what counts as one unit of deviation. */
  public enum Measure {
    /** Somebody holds them; each period in which one is vacant. */
    FILLED,
    /** Only the wanted hold them; each period in which another holds one. */
    WANTED,
    /** One resource holds them all; each further one. */
    STEADY
  }

  public Staffing {
    posts = List.copyOf(posts);
    lessons = List.copyOf(lessons);
    wanted = List.copyOf(wanted);
  }

  public static Staffing of(
      List<Course> all, List<Post> posts, Measure measure, List<Integer> wanted) {
    List<Integer> courses = posts.stream().map(Post::course).toList();
    return new Staffing(posts, Course.lessonsOf(all, courses), measure, wanted);
  }

  /** The deviation of one period in which {@code holder} has a slot. */
  public int deviationOf(int holder) {
    boolean vacant = holder == Course.Slot.VACANT;
    return switch (measure) {
      case FILLED -> vacant ? 1 : 0;
      case WANTED -> vacant || wanted.contains(holder) ? 0 : 1;
      case STEADY -> 0;
    };
  }
}
