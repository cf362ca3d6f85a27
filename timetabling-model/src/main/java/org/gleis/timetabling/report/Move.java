package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/**
 * A lesson that is not where an earlier timetable had it.
 *
 * @param lesson the lesson
 * @param from its earlier time and room, in words
 * @param to its new ones
 */
public record Move(int lesson, String from, String to) {
  /** The lessons that both timetables place, at other times or in other rooms. */
  public static List<Move> between(School school, Timetable earlier, Timetable later) {
    List<Move> moves = new ArrayList<>();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement from = earlier.of(lesson);
      Placement to = later.of(lesson);
      boolean leftRoom = from.room() != Room.NONE && from.room() != to.room();
      if (from.isPlaced() && to.isPlaced() && (from.start() != to.start() || leftRoom)) {
        moves.add(new Move(lesson, words(school, from), words(school, to)));
      }
    }
    return moves;
  }

  private static String words(School school, Placement at) {
    return school.week().nameOf(at.start())
        + (at.room() == Room.NONE ? "" : " in " + school.rooms().get(at.room()).name());
  }
}
