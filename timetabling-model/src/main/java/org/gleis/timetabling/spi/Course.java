package org.gleis.timetabling.spi;

import java.util.List;
import java.util.stream.Collectors;
import org.gleis.api.Stability;

/**
 * Lessons that are taught alike, in meetings whose number, lengths and staff may be for the
 * timetable to choose. A meeting is a lesson with the following ones that continue it.
 *
 * @param id unique among courses
 * @param lessons its lessons, which are numbered consecutively
 * @param slots who and what each meeting needs
 * @param start the period at which each meeting starts, or {@link #ANY_START}
 * @param isSplit whether each lesson is a meeting by itself; otherwise lessons of one period may be
 *     joined
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public record Course(
    String id, List<Integer> lessons, List<Slot> slots, int start, boolean isSplit) {
  /** The course of a lesson that has none. */
  public static final int NONE = -1;

  /** The start of a course whose times are open. */
  public static final int ANY_START = -1;

  /**
   * A place for one resource in each meeting.
   *
   * @param role what the file calls it, or empty
   * @param resource the resource that always holds it, or {@link SchoolView#NOBODY} if it is open
   * @param candidates the resources that may hold an open slot
   * @param workload what it adds to the workload of a resource that holds it in all meetings
   */
  public record Slot(String role, int resource, List<Integer> candidates, int workload) {
    /** Copies the list. */
    public Slot {
      candidates = List.copyOf(candidates);
    }

    /** Whether the timetable chooses who holds it. */
    public boolean isOpen() {
      return resource == SchoolView.NOBODY;
    }
  }

  /** Copies the lists. */
  public Course {
    lessons = List.copyOf(lessons);
    slots = List.copyOf(slots);
  }

  /** The ids of some courses, as one phrase. */
  public static String idsOf(List<Course> all, List<Integer> courses) {
    return courses.stream().map(course -> all.get(course).id).collect(Collectors.joining(", "));
  }

  /** The lessons of some courses, each once. */
  public static List<Integer> lessonsOf(List<Course> all, List<Integer> courses) {
    return courses.stream().distinct().flatMap(course -> all.get(course).lessons.stream()).toList();
  }
}
