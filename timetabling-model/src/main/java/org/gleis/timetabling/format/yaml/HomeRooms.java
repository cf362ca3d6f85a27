package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/**
 * A home room takes the class's own lessons that nothing sends elsewhere. Of lessons that may run
 * side by side, it takes those of the first: the first coupled course, and each division's first
 * group.
 */
final class HomeRooms {
  static final String KEY = "home_room";

  private HomeRooms() {}

  /** The rules for a school that has each person once, beside its other rules. */
  static List<Rule> of(School school, Roster roster, List<Rule> others) {
    BitSet housed = new BitSet();
    others.stream()
        .filter(rule -> rule.condition() instanceof Rooms)
        .forEach(rule -> rule.condition().lessons().forEach(housed::set));
    List<Rule> rules = new ArrayList<>();
    for (int group = 0; group < roster.classes.size(); group++) {
      Node home = roster.classes.entry(group).find(KEY);
      if (home != null) {
        Rooms rooms =
            new Rooms(
                ownLessons(school, roster, group, housed),
                roster.rooms.names.indicesOf(home.items()));
        rules.add(new Rule(new Rule.Source(KEY, home.line()), rooms, Rule.HARD));
      }
    }
    return rules;
  }

  private static List<Integer> ownLessons(School school, Roster roster, int group, BitSet housed) {
    Set<Integer> owners = new HashSet<>(roster.divisions.groupsOf(group));
    owners.removeIf(it -> roster.classes.entry(it).has(KEY));
    owners.add(group);
    List<Integer> own = new ArrayList<>();
    Map<String, List<Lesson>> byCoupling = new HashMap<>();
    for (int index : school.lessonsOf(school.groups().get(group).members().get(0))) {
      Lesson lesson = school.lessons().get(index);
      List<Lesson> beside = byCoupling.computeIfAbsent(lesson.coupling(), key -> new ArrayList<>());
      if (owners.containsAll(lesson.groups())
          && lesson.equipment().isEmpty()
          && !housed.get(index)
          && (lesson.coupling().isEmpty() || beside.stream().noneMatch(lesson::sharesWeekWith))) {
        own.add(index);
        beside.add(lesson);
      }
    }
    return own;
  }
}
