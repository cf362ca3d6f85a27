package org.gleis.timetabling.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Brute force through the checker, over every start and the rooms worth considering. */
public final class AllTimetables {
  private AllTimetables() {}

  /** The valid timetables of a tiny school. The parts of a virtual room are in ascending order. */
  public static List<Timetable> valid(School school) {
    List<Timetable> found = new ArrayList<>();
    List<Placement> partial =
        new ArrayList<>(Collections.nCopies(school.lessons().size(), Placement.UNPLACED));
    extend(school, school.withRules(List.of()), Choices.of(school), partial, 0, found);
    return found;
  }

  private static void extend(
      School school,
      School bare,
      List<Choices> choices,
      List<Placement> partial,
      int lesson,
      List<Timetable> found) {
    Timetable timetable = new Timetable(partial);
    if (lesson == partial.size()) {
      if (Checker.check(school, timetable).isValid()) {
        found.add(timetable);
      }
    } else if (Checker.check(bare, timetable).hard() == partial.size() - lesson) {
      for (Placement placement : placements(school, choices.get(lesson))) {
        partial.set(lesson, placement);
        extend(school, bare, choices, partial, lesson + 1, found);
      }
      partial.set(lesson, Placement.UNPLACED);
    }
  }

  /** Every start with every room of the choices, and with none. */
  public static List<Placement> placements(School school, Choices choices) {
    List<Placement> placements = new ArrayList<>();
    for (int start = 0; start < school.week().periodCount(); start++) {
      placements.add(new Placement(start, Room.NONE));
      for (int room : choices.rooms()) {
        for (Set<Integer> parts : partChoices(school.rooms().get(room).parts())) {
          placements.add(new Placement(start, room, List.copyOf(parts)));
        }
      }
    }
    return placements;
  }

  private static Set<Set<Integer>> partChoices(List<List<Integer>> parts) {
    if (parts.isEmpty()) {
      return Set.of(Set.of());
    }
    Set<Set<Integer>> choices = new LinkedHashSet<>();
    for (Set<Integer> rest : partChoices(parts.subList(1, parts.size()))) {
      for (int real : parts.get(0)) {
        Set<Integer> choice = new TreeSet<>(rest);
        if (choice.add(real)) {
          choices.add(choice);
        }
      }
    }
    return choices;
  }
}
