package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.gleis.timetabling.spi.Course;

/** Who attends which lessons, looked up both ways. */
final class Attendance {
  /** Both lists are ascending. */
  record Index(List<List<Integer>> byLesson, List<List<Integer>> byResource) {
    static Index of(List<List<Integer>> byLesson, int resourceCount) {
      List<List<Integer>> byResource = new ArrayList<>();
      for (int resource = 0; resource < resourceCount; resource++) {
        byResource.add(new ArrayList<>());
      }
      for (int lesson = 0; lesson < byLesson.size(); lesson++) {
        Integer boxed = lesson;
        for (int resource : byLesson.get(lesson)) {
          byResource.get(resource).add(boxed);
        }
      }
      byResource.replaceAll(List::copyOf);
      return new Index(byLesson, byResource);
    }
  }

  final Fortnight fortnight;
  final List<Course> courses;
  final int[] courseOf;

  /** The teachers and pupils that the lessons name. */
  final Index listed;

  /** Those, and whoever always holds a slot. */
  final Index certain;

  /** Those, and whoever may hold one. */
  final Index possible;

  Attendance(
      List<Resource> resources, List<Group> groups, List<Lesson> lessons, List<Course> courses) {
    this.courses = List.copyOf(courses);
    fortnight = new Fortnight(resources);
    List<List<Integer>> byLesson = new ArrayList<>();
    for (Lesson lesson : lessons) {
      TreeSet<Integer> attending = new TreeSet<>(lesson.teachers());
      lesson.groups().forEach(group -> attending.addAll(groups.get(group).members()));
      byLesson.add(fortnight.attending(lesson, attending));
    }
    listed = Index.of(byLesson, resources.size());
    courseOf = new int[lessons.size()];
    Arrays.fill(courseOf, Course.NONE);
    for (int course = 0; course < courses.size(); course++) {
      for (int lesson : courses.get(course).lessons()) {
        courseOf[lesson] = course;
      }
    }
    certain = courses.isEmpty() ? listed : withSlots(false);
    possible = courses.isEmpty() ? listed : withSlots(true);
  }

  private Index withSlots(boolean candidatesToo) {
    List<List<Integer>> byLesson = new ArrayList<>(listed.byLesson);
    for (Course course : courses) {
      for (int lesson : course.lessons()) {
        TreeSet<Integer> attending = new TreeSet<>(byLesson.get(lesson));
        for (Course.Slot slot : course.slots()) {
          if (!slot.isOpen()) {
            attending.add(slot.resource());
          } else if (candidatesToo) {
            attending.addAll(slot.candidates());
          }
        }
        byLesson.set(lesson, List.copyOf(attending));
      }
    }
    return Index.of(byLesson, listed.byResource.size());
  }
}
