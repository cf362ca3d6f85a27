package org.gleis.timetabling.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gleis.api.Stability;
import org.gleis.api.spi.NamedConstraint;

/** One key of a rule in a school file, applied to one selection of lessons. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Statement {
  /** The school. */
  SchoolView school();

  /** The family's key. */
  String key();

  /** The value of that key. */
  Value value();

  /** The value of another key of the same rule, if it is given. */
  Optional<Value> find(String key);

  /** The selected lessons, of which there may be none. */
  List<Integer> lessons();

  /** The teacher or pupils whose lessons they are, or {@link SchoolView#NOBODY}. */
  int resource();

  /** The periods that the key {@code within} names, or else all. */
  default Periods within() {
    return find("within").map(Value::times).orElseGet(school().week()::all);
  }

  /** The partition that the key {@code by} names, or else the days. */
  default Partition partition() {
    String word = find(Partition.KEY).map(Value::text).orElse(Partition.DAY.word());
    Week week = school().week();
    if (word.equals(Partition.DAY.word())) {
      return Partition.DAY;
    } else if (word.equals(Partition.WHOLE_DAY.word()) && week.hasHalfDays()) {
      return Partition.WHOLE_DAY;
    } else if (word.equals(Partition.TERM.word()) && week.hasTerms()) {
      return Partition.TERM;
    }
    throw new IllegalArgumentException(
        "'by' is day, whole_day if the week has 'whole_days', or term if it has 'terms'; here it cannot be '"
            + word
            + "'");
  }

  /**
   * The lessons of each item of the key {@code kinds}.
   *
   * @throws IllegalArgumentException if the rule lacks that key
   */
  default List<List<Integer>> kinds() {
    return find("kinds")
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + key() + "' needs 'kinds', such as [{tag: a}, {tag: b}]"))
        .items()
        .stream()
        .map(Value::lessons)
        .toList();
  }

  /** The value of a {@linkplain Condition#keys key} that {@link Value#lessons} reads as these. */
  static Object selecting(List<Integer> lessons, SchoolView school) {
    return Map.of("lesson", lessons.stream().map(school::idOf).toList());
  }

  /** A value in the file. Each reading throws an error with its line if the value is another. */
  interface Value {
    /** No limit of a week can reach this, and sums of limits cannot overflow. */
    int MAX_LIMIT = 1_000_000;

    /** A whole number within bounds. */
    int number(int min, int max);

    /** A number from 0 to {@link #MAX_LIMIT}. */
    default int limit() {
      return number(0, MAX_LIMIT);
    }

    /** True or false. */
    boolean flag();

    /** A word or a name. */
    String text();

    /** Times, such as {@code Mon 1-2, Fri}. */
    Periods times();

    /** Rooms by their names. */
    List<Integer> rooms();

    /** Lessons by ids or selections, in their order. A selection keeps to the rule's resource. */
    List<Integer> lessons();

    /** The constraint that a plugin offers under this name. */
    NamedConstraint constraint();

    /** The items of a list. A lone value is a list of one. */
    List<Value> items();

    /** The values of a mapping, which may have no keys but these. */
    Map<String, Value> fields(List<String> keys);
  }
}
