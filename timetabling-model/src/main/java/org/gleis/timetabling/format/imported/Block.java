package org.gleis.timetabling.format.imported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Lesson;

/**
 * Consecutive periods in which a course is taught.
 *
 * @param day its day, from 0
 * @param hour its first period of that day, from 0
 * @param length its number of periods
 * @param week its week of the cycle, from 0, or {@link #EVERY_WEEK}
 * @param rooms the names of the real rooms that it takes
 */
public record Block(int day, int hour, int length, int week, List<String> rooms) {
  /** The week of a block that is not fortnightly. */
  public static final int EVERY_WEEK = Lesson.EVERY_WEEK;

  /** The names of the weeks of a cycle. */
  public static final List<String> WEEKS = List.of("A", "B");

  public Block {
    rooms = rooms.stream().distinct().sorted().toList();
  }

  /** The same time in other rooms. */
  public Block in(List<String> otherRooms) {
    return new Block(day, hour, length, week, otherRooms);
  }

  /** A block of one period for each that this one has. */
  public List<Block> periods() {
    return IntStream.range(hour, hour + length)
        .mapToObj(at -> new Block(day, at, 1, week, rooms))
        .toList();
  }

  /** Whether both take place at once in some week. */
  public boolean overlaps(Block other) {
    return day == other.day
        && hour < other.hour + other.length
        && other.hour < hour + length
        && (week == other.week || week == EVERY_WEEK || other.week == EVERY_WEEK);
  }

  /** As many blocks of one length as fit in some periods, and one for the rest. */
  public static List<Integer> split(int periods, int length) {
    List<Integer> lengths = new ArrayList<>(Collections.nCopies(periods / length, length));
    if (periods % length > 0) {
      lengths.add(periods % length);
    }
    return lengths;
  }
}
