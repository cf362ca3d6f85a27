package org.gleis.timetabling.school;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;

/** Some lessons of a school, with all others of their courses, numbered anew. */
public final class Subschool {
  private final School whole;
  private final List<Integer> lessons;
  private final int[] numbers;

  /** The lessons are ascending. */
  public Subschool(School whole, List<Integer> lessons) {
    this.whole = whole;
    this.lessons = lessons;
    numbers = new int[whole.lessons().size()];
    Arrays.fill(numbers, -1);
    for (int number = 0; number < lessons.size(); number++) {
      numbers[lessons.get(number)] = number;
    }
  }

  /** Whether a condition that holds still does if only some of its lessons are kept. */
  public static boolean holdsInPart(Condition condition) {
    return condition.traits().contains(Condition.Trait.MONOTONE)
        && condition.on(same -> same).isPresent();
  }

  /** A condition on those of its lessons that pass a test, under their old numbers, if it can. */
  public static Condition restrict(Condition condition, IntPredicate kept) {
    return holdsInPart(condition)
        ? condition.on(all -> all.stream().filter(kept::test).toList()).orElse(condition)
        : condition;
  }

  /** A condition that has all its lessons here, or {@linkplain #holdsInPart needs not}. */
  public Condition renumber(Condition condition) {
    return condition
        .on(this::renumber)
        .orElseGet(() -> new Renumbered(condition, whole, lesson -> numbers[lesson]));
  }

  private List<Integer> renumber(List<Integer> some) {
    return some.stream().map(lesson -> numbers[lesson]).filter(number -> number >= 0).toList();
  }

  /** The lessons as a school of their own, under rules that have the new numbers. */
  public School school(List<Resource> resources, List<Room> rooms, List<Rule> rules) {
    // A course that is left out keeps its number.
    List<Course> courses =
        whole.courses().stream()
            .map(
                it ->
                    new Course(
                        it.id(), renumber(it.lessons()), it.slots(), it.start(), it.isSplit()))
            .toList();
    return new School(
            whole.name(),
            whole.week(),
            resources,
            whole.groups(),
            rooms,
            lessons.stream().map(whole.lessons()::get).toList(),
            rules)
        .withCourses(courses)
        .withRanking(whole.isRanked())
        .withPruners(whole.pruners());
  }
}
