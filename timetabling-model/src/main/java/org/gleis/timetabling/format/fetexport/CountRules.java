package org.gleis.timetabling.format.fetexport;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Numbers of lessons as FET's constraints. Each method says whether FET has one. */
final class CountRules {
  private final School school;
  private final Week week;
  private final Constraints out;
  private final MinDaysRules minDays;

  CountRules(School school, Constraints out, MinDaysRules minDays) {
    this.school = school;
    this.out = out;
    this.minDays = minDays;
    week = school.week();
  }

  boolean count(Count count, double weight) {
    List<Integer> lessons = count.lessons();
    if (count.min() == 0 && count.max() >= lessons.size()) {
      return true;
    }
    if (weight == Rule.HARD
        && out.mode == Mode.TERMS
        && count.bins().equals(week.parts(Partition.TERM))) {
      return perTerm(count);
    }
    Partition by = count.bins().equals(week.eachDay()) ? Partition.DAY : Partition.WHOLE_DAY;
    boolean daily = count.min() == 0 && count.bins().equals(week.parts(by));
    if (daily && count.max() == 1) {
      return minDays.spread(lessons, by, 1, weight);
    } else if (weight != Rule.HARD) {
      return false;
    } else if (daily && count.max() == 2) {
      minDays.twoADay(lessons, by);
      return true;
    }
    return count.bins().stream().allMatch(bin -> bin.size() == 1)
        ? simultaneous(count)
        : total(count) || occupying(count);
  }

  private boolean perTerm(Count count) {
    if (count.max() < count.lessons().size()) {
      Constraints.activities(out.time("ActivitiesMaxInATerm", Rule.HARD), count.lessons())
          .with("Max_Number_of_Activities_in_A_Term", count.max());
    }
    if (count.min() > 0) {
      Constraints.activities(out.time("ActivitiesMinInATerm", Rule.HARD), count.lessons())
          .with("Min_Number_of_Activities_in_A_Term", count.min())
          .with("Allow_Empty_Terms", count.allowEmpty());
    }
    return true;
  }

  private boolean simultaneous(Count count) {
    Periods slots = count.bins().stream().reduce(Periods.NONE, Periods::union);
    if (count.max() < count.lessons().size()) {
      out.selected("ActivitiesMaxSimultaneousInSelectedTimeSlots", count.lessons(), slots)
          .with("Max_Number_of_Simultaneous_Activities", count.max());
    }
    if (count.min() > 0) {
      out.selected("ActivitiesMinSimultaneousInSelectedTimeSlots", count.lessons(), slots)
          .with("Min_Number_of_Simultaneous_Activities", count.min())
          .with("Allow_Empty_Slots", count.allowEmpty());
    }
    return true;
  }

  /** Single lessons that cannot overlap are as many as the periods that they occupy. */
  private boolean occupying(Count count) {
    List<Integer> lessons = count.lessons();
    if (lessons.isEmpty() || count.min() > 0) {
      return false;
    }
    Set<Integer> common = new HashSet<>(school.resourcesOf(lessons.get(0)));
    Set<String> couplings = new HashSet<>();
    for (int lesson : lessons) {
      common.retainAll(school.resourcesOf(lesson));
      String coupling = school.lessons().get(lesson).coupling();
      if (common.isEmpty()
          || school.lengthOf(lesson) > 1
          || !(coupling.isEmpty() || couplings.add(coupling))) {
        return false;
      }
    }
    count.bins().forEach(bin -> occupy(lessons, bin, "Max", count.max()));
    return true;
  }

  void occupy(List<Integer> lessons, Periods window, String minOrMax, int limit) {
    out.selected("ActivitiesOccupy" + minOrMax + "TimeSlotsFromSelection", lessons, window)
        .with(
            minOrMax + "_Number_of_Occupied_Time_Slots",
            Math.min(limit, window.size() + (minOrMax.equals("Min") ? 1 : 0)));
  }

  /** Only Block-Planning can count the activities that touch some slots. */
  private boolean total(Count count) {
    if (out.mode != Mode.BLOCK_PLANNING || count.min() > 0) {
      return false;
    }
    for (Periods bin : count.bins()) {
      out.selected("MaxTotalActivitiesFromSetInSelectedTimeSlots", count.lessons(), bin)
          .with("Max_Total_Number_of_Activities", count.max());
    }
    return true;
  }
}
