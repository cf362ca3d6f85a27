package org.gleis.timetabling;

import java.util.List;
import java.util.Optional;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** One meeting of a class with a teacher. A double lesson is one lesson of length 2. */
@Stability(Stability.Level.STABLE)
public final class Lesson {
  private final org.gleis.timetabling.school.School school;
  private final org.gleis.timetabling.school.Lesson lesson;
  private final int index;

  Lesson(org.gleis.timetabling.school.School school, int index) {
    this.school = school;
    this.index = index;
    lesson = school.lessons().get(index);
  }

  /** What rules and timetable files call it. */
  public String id() {
    return lesson.id();
  }

  /** What is taught. */
  public String subject() {
    return lesson.subject();
  }

  /** The number of its consecutive periods. */
  public int length() {
    return lesson.length();
  }

  /** The names of its teachers. */
  public List<String> teachers() {
    return lesson.teachers().stream().map(it -> school.resources().get(it).name()).toList();
  }

  /** The names of the classes, or parts of classes, that attend. */
  public List<String> classes() {
    return lesson.groups().stream().map(it -> school.groups().get(it).name()).toList();
  }

  /** Whether it runs only in every other week. */
  public boolean isFortnightly() {
    return !lesson.isWeekly();
  }

  /**
   * The one of {@link School#weeks} in which it runs; none if it is weekly, or until one is chosen.
   */
  public Optional<String> week() {
    return lesson.week() < 0
        ? Optional.empty()
        : Optional.of(school.week().cycle().get(lesson.week()));
  }

  /** The labels by which rules select it. */
  public List<String> tags() {
    return lesson.tags();
  }

  /** Lessons of one school are equal if their ids are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lesson that && id().equals(that.id());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  /** The lesson in the school's own words, such as "Latin of 7a with T3 (lesson 12)". */
  @Override
  public String toString() {
    return school.describe(index);
  }
}
