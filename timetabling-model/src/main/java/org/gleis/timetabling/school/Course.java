package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lessons that are taught alike, in meetings whose number and lengths are for the timetable to
 * choose. A meeting is a lesson with the following ones that continue it.
 *
 * @param id unique among courses
 * @param lessons its lessons, which are numbered consecutively
 * @param slots who and what each meeting needs
 * @param start the period at which each meeting starts, or {@link #ANY_START}
 * @param isCut whether the choice has been made, so that each lesson is a meeting by itself;
 *     otherwise lessons of one period may be joined
 */
public record Course(String id, List<Integer> lessons, List<Slot> slots, int start, boolean isCut) {
  /** The start of a course whose times are open. */
  public static final int ANY_START = -1;

  /**
   * A place for one resource in each meeting.
   *
   * @param role what the file calls it, or empty
   * @param resource the resource that always holds it, or {@link #VACANT} if it is open
   * @param candidates the resources that may hold an open slot
   * @param workload what it adds to the workload of a resource that holds it in all meetings
   */
  public record Slot(String role, int resource, List<Integer> candidates, int workload) {
    /** The holder of a slot that has none. */
    public static final int VACANT = -1;

    public Slot {
      candidates = List.copyOf(candidates);
    }

    public boolean isOpen() {
      return resource == VACANT;
    }
  }

  public Course {
    lessons = List.copyOf(lessons);
    slots = List.copyOf(slots);
  }

  /** The lessons of some courses, each once. */
  public static List<Integer> lessonsOf(List<Course> all, List<Integer> courses) {
    return courses.stream().distinct().flatMap(course -> all.get(course).lessons.stream()).toList();
  }

  /** For each of {@code count} resources, the lessons in which it holds a slot or may. */
  public static List<List<Integer>> lessonsByResource(List<Course> all, int count) {
    List<List<Integer>> lessons = new ArrayList<>();
    for (int resource = 0; resource < count; resource++) {
      lessons.add(new ArrayList<>());
    }
    for (Course course : all) {
      Set<Integer> resources = new HashSet<>();
      for (Slot slot : course.slots) {
        resources.addAll(slot.isOpen() ? slot.candidates : List.of(slot.resource));
      }
      resources.forEach(resource -> lessons.get(resource).addAll(course.lessons));
    }
    return lessons.stream().map(List::copyOf).toList();
  }
}
