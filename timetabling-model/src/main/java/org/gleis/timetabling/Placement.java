package org.gleis.timetabling;

import java.util.List;
import org.gleis.api.Stability;
import org.gleis.timetabling.report.Settled;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.spi.Week;

/** When and where one lesson takes place. */
@Stability(Stability.Level.STABLE)
public final class Placement {
  private final Lesson lesson;
  private final String day;
  private final String period;
  private final List<String> rooms;

  Placement(Settled settled, int index) {
    var at = settled.timetable().of(index);
    Week week = settled.school().week();
    lesson = new Lesson(settled.school(), index);
    day = week.days().get(week.dayOf(at.start()));
    period = week.hours().get(week.hourOf(at.start()));
    rooms =
        (at.parts().isEmpty() ? List.of(at.room()) : at.parts())
            .stream()
                .filter(room -> room != Room.NONE)
                .map(room -> settled.school().rooms().get(room).name())
                .toList();
  }

  /**
   * The lesson, with the length, the week and the teachers that were chosen if the school left them
   * open.
   */
  public Lesson lesson() {
    return lesson;
  }

  /** One of {@link School#days}. */
  public String day() {
    return day;
  }

  /** Its first period, one of {@link School#periods}. */
  public String period() {
    return period;
  }

  /** The real rooms that it takes: none, one, or several for a room that is made of others. */
  public List<String> rooms() {
    return rooms;
  }

  @Override
  public String toString() {
    return day
        + " "
        + period
        + ": "
        + lesson
        + (rooms.isEmpty() ? "" : " in " + String.join(", ", rooms));
  }
}
