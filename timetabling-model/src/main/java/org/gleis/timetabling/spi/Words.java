package org.gleis.timetabling.spi;

import java.util.Collection;
import java.util.List;
import org.gleis.api.Stability;

/** Names things for the person who makes the timetable. Long lists are cut short. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Words {
  /** The school. */
  SchoolView school();

  /** Such as "Mon, Tue 1 to 3". */
  String periods(Periods periods);

  /** Such as "lessons 4, 5". */
  String ids(List<Integer> lessons);

  /** Such as "Latin of 7a with T3 (lessons 4, 5)". */
  String lessons(List<Integer> lessons);

  /** Teachers and pupils, with a whole class standing for its parts. */
  String resources(Collection<Integer> resources);

  /** The names of rooms. */
  String rooms(Collection<Integer> rooms);

  /** A number with its noun, such as "1 period" or "2 periods". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "2", "at most 2", "at least 2" or "2 to 4". */
  static String range(int min, int max) {
    if (min == max) {
      return String.valueOf(min);
    }
    return max == Integer.MAX_VALUE
        ? "at least " + min
        : min == 0 ? "at most " + max : min + " to " + max;
  }
}
