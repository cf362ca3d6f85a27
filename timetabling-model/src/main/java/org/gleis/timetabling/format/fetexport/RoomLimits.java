package org.gleis.timetabling.format.fetexport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.room.RoomTimes;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.SchoolView;

/** Limits on changes of place and on a room's times. Each method says whether FET has one. */
final class RoomLimits {
  private final School school;
  private final Constraints out;
  private final Map<List<Integer>, Integer> ownerOf = new HashMap<>();

  RoomLimits(School school, Constraints out) {
    this.school = school;
    this.out = out;
    for (int resource = 0; resource < school.resources().size(); resource++) {
      ownerOf.putIfAbsent(school.lessonsOf(resource), resource);
    }
  }

  boolean moves(Moves moves, double weight) {
    if (weight != Rule.HARD) {
      return false;
    }
    String place = moves.place() == Moves.Place.ROOM ? "Room" : "Building";
    boolean whole =
        moves.resource() != SchoolView.NOBODY
            && moves.lessons().equals(school.lessonsOf(moves.resource()));
    Integer owner = whole ? Integer.valueOf(moves.resource()) : ownerOf.get(moves.lessons());
    if (moves.place() == Moves.Place.ROOM && moves.measure() == Moves.Measure.MAX_PLACES) {
      Constraints.activities(
              out.space("ActivitiesOccupyMaxDifferentRooms", weight), moves.lessons())
          .with("Max_Number_of_Different_Rooms", moves.limit());
      return true;
    } else if (owner == null
        && moves.equals(
            new Moves(
                moves.lessons(),
                moves.resource(),
                Moves.Place.ROOM,
                Moves.Measure.MIN_GAP_AT_CHANGE,
                1))) {
      Constraints.activities(out.space("ActivitiesSameRoomIfConsecutive", weight), moves.lessons());
      return true;
    }
    String limit =
        switch (moves.measure()) {
          case MAX_CHANGES_DAILY -> "Max_" + place + "_Changes_Per_Day";
          case MAX_CHANGES -> "Max_" + place + "_Changes_Per_Week";
          case MIN_GAP_AT_CHANGE -> "Min_Gaps_Between_" + place + "_Changes";
          case MAX_PLACES -> "";
        };
    if (owner == null || limit.isEmpty()) {
      return false;
    }
    out.whose(out.space(out.subjectOf(owner) + limit.replace("_", ""), weight), owner)
        .with(limit, moves.limit());
    return true;
  }

  boolean roomTimes(RoomTimes rule, double weight) {
    Integer owner = ownerOf.get(rule.lessons());
    boolean everyone = rule.lessons().size() == school.lessons().size();
    if (!everyone && (owner == null || !out.subjectOf(owner).equals("Teacher"))) {
      return false;
    }
    Element constraint =
        out.space(everyone ? "RoomNotAvailableTimes" : "TeacherRoomNotAvailableTimes", weight);
    if (!everyone && owner != null) {
      constraint.with("Teacher", school.resources().get(owner).name());
    }
    out.unavailable(constraint.with("Room", school.rooms().get(rule.room()).name()), rule.closed());
    return true;
  }
}
