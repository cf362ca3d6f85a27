package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.cover.Cover;
import org.gleis.timetabling.rule.quota.Quota;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Hard quotas and rooms in use as constraints of FET 7. Each method says whether it has one. */
final class QuotaTypes {
  private static final String SLOT = "Selected_Time_Slot";

  private final School school;
  private final Week week;
  private final Constraints out;
  private final boolean hasVirtualRooms;

  QuotaTypes(School school, Constraints out) {
    this.school = school;
    this.out = out;
    week = school.week();
    hasVirtualRooms = school.rooms().stream().anyMatch(Room::isVirtual);
  }

  boolean quota(Quota quota) {
    boolean inRooms = !quota.rooms().isEmpty();
    if (quota.lessons().isEmpty()) {
      return true;
    }
    return switch (quota.measure()) {
      case LESSONS_PER_ROOM -> quota.limit() > 0 && ofTeacher(quota, quota.limit(), false);
      case ROOMS_PER_BUILDING ->
          quota.limit() == 1 && ofTeacher(quota, quota.lessons().size(), true);
      case PUPILS -> !inRooms && pupils(quota);
      case KINDS -> (!inRooms || bindsRooms(quota)) && kinds(quota);
      case TIME_SETS -> (!inRooms || bindsRooms(quota)) && timeSets(quota);
    };
  }

  /** FET's rules on a room count every activity in it. */
  private boolean bindsRooms(Quota quota) {
    return quota.lessons().size() == school.lessons().size()
        && quota.rooms().stream().allMatch(room -> Room.standsAlone(room, school.rooms()));
  }

  private boolean ofTeacher(Quota quota, int most, boolean sameRoom) {
    int teacher = quota.resource();
    if (hasVirtualRooms
        || !out.isWhole(teacher, quota.lessons())
        || school.resources().get(teacher).kind() != Resource.Kind.TEACHER
        || !quota.parts().equals(List.of(week.all()))) {
      return false;
    }
    for (int room = 0; room < school.rooms().size(); room++) {
      if ((quota.rooms().isEmpty() || quota.rooms().contains(room))
          && !(sameRoom && school.buildingOf(room).isEmpty())) {
        out.whose(out.space("TeacherMaxActivitiesInRoom", Rule.HARD), teacher)
            .with("Room", school.roomName(room))
            .with("Max_Activities_In_Room", most)
            .with("Keep_Same_Room_In_A_Building", sameRoom);
      }
    }
    return true;
  }

  private boolean pupils(Quota quota) {
    if (quota.parts().stream().anyMatch(part -> part.size() > 1)) {
      return false;
    }
    Element constraint =
        listing("ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots", quota.lessons());
    out.periods(constraint, SLOT, "", union(quota.parts()))
        .with("Max_Total_Number_of_Students", quota.limit());
    return true;
  }

  private static Periods union(List<Periods> parts) {
    return parts.stream().reduce(Periods.NONE, Periods::union);
  }

  private Element listing(String type, List<Integer> lessons) {
    return Constraints.activities(out.time(type, Rule.HARD), lessons);
  }

  private List<Element> onRooms(String measure, Quota quota) {
    return quota.rooms().stream()
        .map(room -> out.space("Room" + measure, Rule.HARD).with("Room", school.roomName(room)))
        .toList();
  }

  private boolean kinds(Quota quota) {
    List<List<Integer>> kinds =
        quota.kinds().stream()
            .map(kind -> kind.stream().distinct().filter(quota.lessons()::contains).toList())
            .filter(kind -> !kind.isEmpty())
            .toList();
    List<Integer> marked = kinds.stream().flatMap(List::stream).toList();
    if (kinds.size() <= quota.limit()) {
      return true;
    } else if (quota.limit() == 0 || Set.copyOf(marked).size() < marked.size()) {
      return false;
    }
    List<Element> constraints = new ArrayList<>();
    String range = rangeOf(quota.parts());
    if (quota.rooms().isEmpty()) {
      for (Periods part : quota.parts()) {
        Element constraint = listing("ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots", marked);
        constraints.add(out.periods(constraint, SLOT, "", part));
      }
    } else if (range.isEmpty()) {
      return false;
    } else {
      constraints.addAll(onRooms("MaxActivityTagsPer" + range + "FromSet", quota));
    }
    for (Element constraint : constraints) {
      constraint
          .with("Maximum_Allowed_Activity_Tags", quota.limit())
          .withAll(
              "Number_of_Activity_Tags", "Activity_Tag", kinds.stream().map(out::tagFor).toList());
    }
    return true;
  }

  private String rangeOf(List<Periods> parts) {
    if (parts.equals(week.eachDay())) {
      return "Day";
    } else if (parts.equals(week.parts(Partition.WHOLE_DAY))) {
      return "RealDay";
    }
    return parts.equals(List.of(week.all())) ? "Week" : "";
  }

  private boolean timeSets(Quota quota) {
    List<Periods> sets = quota.parts().stream().filter(set -> !set.isEmpty()).toList();
    if (sets.size() < 2 || union(sets).size() < sets.stream().mapToInt(Periods::size).sum()) {
      return false;
    }
    String measure = "MaxSetsOfTimeSlotsFromSelection";
    for (Element constraint :
        quota.rooms().isEmpty()
            ? List.of(listing("ActivitiesOccupy" + measure, quota.lessons()))
            : onRooms("Occupies" + measure, quota)) {
      constraint
          .with("Maximum_Number_of_Occupied_Sets", Math.min(quota.limit(), sets.size()))
          .with("Number_of_Selected_Sets_of_Time_Slots", sets.size());
      sets.forEach(
          set -> out.periods(constraint.addChild("Selected_Set_of_Time_Slots"), SLOT, "", set));
    }
    return true;
  }

  boolean cover(Cover cover) {
    if (hasVirtualRooms
        || cover.lessons().size() < school.lessons().size()
        || school.rooms().stream().anyMatch(room -> room.building().isEmpty())
        || !cover.needs().stream().allMatch(this::isWholeBuilding)) {
      return false;
    }
    for (Cover.Need need : cover.needs()) {
      out.space("BuildingMinOneActivityInEachAvailableTimeSlot", Rule.HARD)
          .with("Building", school.buildingOf(need.rooms().get(0)));
    }
    return true;
  }

  private boolean isWholeBuilding(Cover.Need need) {
    return !need.rooms().isEmpty()
        && Set.copyOf(need.rooms())
            .equals(Set.copyOf(school.roomsIn(school.buildingOf(need.rooms().get(0)))))
        && need.periods().equals(school.openToAny(need.rooms()));
  }
}
