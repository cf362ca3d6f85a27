package org.gleis.timetabling.timetable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;

/** Checks that a timetable has made a school's open choices, and as the school allows. */
final class AllocationCheck {
  private AllocationCheck() {}

  static List<Violation> run(School school, Timetable timetable) {
    List<Violation> found = new ArrayList<>();
    Map<Integer, List<Integer>> given = new TreeMap<>();
    for (OpenChoice choice : school.openChoices()) {
      List<Integer> placed =
          choice.lessons().stream().filter(it -> timetable.of(it).isPlaced()).toList();
      if (!placed.isEmpty() && !choice.options().contains(choice.value())) {
        found.add(
            new Violation(
                null,
                1,
                placed,
                school.describe(placed.get(0)) + " needs " + wanted(school, choice)));
      }
      if (choice.kind() == OpenChoice.Kind.TEACHER && choice.value() != OpenChoice.UNDECIDED) {
        given.computeIfAbsent(choice.value(), key -> new ArrayList<>()).addAll(choice.lessons());
      }
    }
    given.forEach(
        (teacher, lessons) -> {
          Resource person = school.resources().get(teacher);
          double periods =
              school.lessons().stream()
                      .filter(it -> it.teachers().contains(teacher))
                      .mapToInt(Lesson::periodsPerFortnight)
                      .sum()
                  / 2.0;
          if (periods > person.load()) {
            String text =
                "%s has a load of %s, but is given %s"
                    .formatted(person.name(), number(person.load()), number(periods));
            found.add(new Violation(null, (int) Math.ceil(periods - person.load()), lessons, text));
          }
        });
    return found;
  }

  private static String wanted(School school, OpenChoice choice) {
    List<Integer> options = choice.options();
    return switch (choice.kind()) {
      case DOUBLES ->
          choice.value() == OpenChoice.UNDECIDED
              ? "its length"
              : "%s to %s doubles in its course, not %s"
                  .formatted(options.get(0), options.get(options.size() - 1), choice.value());
      case WEEK -> "the week " + String.join(" or ", school.week().cycle());
      case TEACHER ->
          options.stream()
              .map(it -> school.resources().get(it).name())
              .collect(Collectors.joining(" or ", "the teacher ", ""));
    };
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
