package org.gleis.timetabling.format.untis;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.untis.TimetableRows.Time;

/**
 * The week, which no GPU file holds.
 *
 * @param first the number of a day's first period
 * @param last that of its last
 */
record Grid(int days, int first, int last) {
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final int USUAL_DAYS = 5;
  private static final int USUAL_PERIODS = 8;

  /** The week that holds these times; if they are no timetable's, at least the usual one. */
  static Grid around(List<Time> times, boolean isWhole) {
    return new Grid(
        Math.max(USUAL_DAYS, times.stream().mapToInt(Time::day).max().orElse(0) + 1),
        Math.min(1, times.stream().mapToInt(Time::period).min().orElse(1)),
        Math.max(
            isWhole ? 1 : USUAL_PERIODS, times.stream().mapToInt(Time::period).max().orElse(0)));
  }

  Entry week(String file, boolean hasTwoWeeks) {
    return new Entry(file, 0)
        .with("days", days)
        .with("periods", IntStream.rangeClosed(first, last).boxed().toList())
        .with("weeks", hasTwoWeeks ? Block.WEEKS : List.of());
  }

  /** A time in the words of the school file. */
  String nameOf(Time time) {
    return DAYS.get(time.day()) + " " + time.period();
  }

  Block blockAt(Time time, int week) {
    return new Block(time.day(), time.period() - first, 1, week, List.of());
  }

  Time startOf(Block block) {
    return new Time(block.day(), block.hour() + first);
  }

  @Override
  public String toString() {
    return "Mon to " + DAYS.get(days - 1) + " with the periods " + first + " to " + last;
  }
}
