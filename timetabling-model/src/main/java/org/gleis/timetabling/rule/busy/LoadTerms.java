package org.gleis.timetabling.rule.busy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.Week;

/** Gives a load the quickest incremental form that can express it. */
final class LoadTerms {
  private final Load load;
  private final Structure structure;
  private final SchoolView school;
  private final Week week;

  LoadTerms(Load load, Structure structure) {
    this.load = load;
    this.structure = structure;
    school = structure.school();
    week = school.week();
  }

  void state() {
    boolean staffed = load.isStaffed(school);
    if (statesAbsence()) {
      return;
    } else if (load.measure().relatesParts()) {
      stateAcrossParts(staffed);
      return;
    } else if (staffed && structure.isHard() && HardLoad.canJudge(load) && statesHardLoads()) {
      return;
    }
    boolean masked = staffed && PartMasks.canHold(load.parts(), week);
    if (staffed
        && !structure.isHard()
        && CostTable.canPrice(load, school)
        && (!masked || CostTable.isSmall(week))) {
      structure.watchJointly(List.of(CostTable.class, load.lessons()), load, TabledLoads::new);
    } else if (masked && !structure.isHard()) {
      structure.watch(load.lessons(), members -> new SoftLoad(load, members));
    } else if (LoadOnAnyParts.canJudge(load)) {
      structure.watch(load.lessons(), members -> new LoadOnAnyParts(load, members));
    } else {
      structure.recompute();
    }
  }

  private void stateAcrossParts(boolean staffed) {
    if (!staffed || !PartMasks.canHold(load.parts(), week)) {
      structure.recompute();
      return;
    }
    structure.watch(load.lessons(), members -> new LoadAcrossParts(load, members));
    if (structure.isHard() && load.measure() == Measure.GAPS_OF_PART_BUT_ONE) {
      // The gaps that no part may have are debts like any other.
      statesHardLoads();
    }
  }

  /** A load that allows no busy period at all only limits starts, and who may fill a slot. */
  private boolean statesAbsence() {
    int resource = load.resource();
    if (load.measure() != Measure.PERIODS_OF_PART_BY_PERIOD
        || load.max() > 0
        || load.min() > 0
        || resource == SchoolView.NOBODY) {
      return false;
    } else if (structure.isHard()
        && Set.copyOf(load.lessons()).equals(Set.copyOf(school.possibleLessonsOf(resource)))) {
      load.parts().forEach(part -> structure.absent(resource, part.intersection(load.window())));
      return true;
    }
    // Lessons of courses are never coupled, so those of one resource cannot overlap.
    boolean apart =
        load.lessons().stream()
            .allMatch(
                it ->
                    school.courseOf(it) != Course.NONE
                        && school.resourcesOf(it).contains(resource));
    if (apart && structure.isAdditive()) {
      load.parts()
          .forEach(
              part -> structure.starts(load.lessons(), part.intersection(load.window())::countIn));
    }
    return apart && structure.isAdditive();
  }

  /** Hard loads share a watcher whatever they measure, because their debts add up. */
  private boolean statesHardLoads() {
    List<Load> loads = PartMasks.canHold(load.parts(), week) ? List.of(load) : onDays();
    for (Load each : loads) {
      Object key =
          List.of(
              HardLoad.class,
              each.lessons(),
              school.closedTo(each.resource()),
              each.window(),
              each.parts(),
              each.lunch());
      structure.watchJointly(key, each, HardLoad::new);
    }
    return !loads.isEmpty();
  }

  /** Loads on whole days that hold exactly if this one does, or none if there are no such. */
  private List<Load> onDays() {
    List<Periods> windows = new ArrayList<>();
    int[] used = new int[week.dayCount()];
    boolean unbroken = true;
    for (Periods part : load.parts()) {
      if (part.isEmpty() || week.dayOf(part.first()) != week.dayOf(part.last())) {
        return List.of();
      }
      unbroken &= part.last() - part.first() < part.size();
      int window = used[week.dayOf(part.first())]++;
      if (window == windows.size()) {
        windows.add(Periods.NONE);
      }
      windows.set(window, windows.get(window).union(part));
    }
    boolean same =
        switch (load.measure()) {
          case PERIODS_OF_PART, PERIODS_OF_PART_BY_PERIOD -> true;
          case PERIODS, USED_PARTS -> windows.size() == 1;
          case GAPS -> unbroken && (windows.size() == 1 || load.max() == 0);
          case GAPS_OF_PART, RUN, SPAN -> unbroken;
          default -> false;
        };
    List<Load> loads = new ArrayList<>();
    for (Periods window : same ? windows : List.<Periods>of()) {
      loads.add(
          new Load(
              load.lessons(),
              load.resource(),
              window.intersection(load.window()),
              week.eachDay(),
              load.measure(),
              load.min(),
              load.max(),
              load.lunch()));
    }
    return loads;
  }
}
