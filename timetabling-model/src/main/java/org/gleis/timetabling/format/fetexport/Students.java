package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.format.yaml.ClassTree;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;

/** A school's pupils as FET's three levels of students sets, and who attends which activity. */
final class Students {
  private static final List<String> LEVELS = List.of("Year", "Group", "Subgroup");

  private final ClassTree tree;
  private final List<List<Group>> attending = new ArrayList<>();
  private final BitSet shortened = new BitSet();

  Students(School school) {

    tree = new ClassTree(school);
    List<Integer> longestFirst = new ArrayList<>();
    for (Lesson lesson : school.lessons()) {
      longestFirst.add(attending.size());
      attending.add(lesson.groups().stream().map(school.groups()::get).toList());
    }
    longestFirst.sort(Comparator.comparingInt(school::lengthOf).reversed());
    Map<String, Set<Integer>> taken = new HashMap<>();
    for (int lesson : longestFirst) {
      String coupling = school.lessons().get(lesson).coupling();
      keepFree(
          lesson,
          coupling.isEmpty()
              ? new HashSet<>()
              : taken.computeIfAbsent(coupling, unused -> new HashSet<>()));
    }
  }

  /** FET lets no pupils attend two activities at once, so the longest of a coupling has them. */
  private void keepFree(int lesson, Set<Integer> taken) {
    List<Group> kept = new ArrayList<>();
    List<Group> given = attending.get(lesson);
    for (Group group : given) {
      if (Collections.disjoint(taken, group.members())) {
        kept.add(group);
      } else {
        group.members().stream()
            .filter(member -> !taken.contains(member))
            .map(tree::leafOf)
            .forEach(kept::add);
        shortened.set(lesson);
      }
    }
    given.forEach(group -> taken.addAll(group.members()));
    attending.set(lesson, kept);
  }

  List<Group> attending(int lesson) {
    return attending.get(lesson);
  }

  /** The lessons that lost pupils to another of their coupling. */
  BitSet shortened() {
    return shortened;
  }

  void write(Element list) {
    Map<String, List<Group>> parts = new HashMap<>();
    tree.groups().forEach(group -> parts.put(group.name(), tree.partsOf(group)));
    Set<String> within = new HashSet<>();
    boolean regular = true;
    for (Group group : tree.groups()) {
      for (Group part : parts.getOrDefault(group.name(), List.of())) {
        regular &= part.level() == group.level() + 1 && part.level() < LEVELS.size();
        within.add(part.name());
      }
    }
    for (Group group : tree.groups()) {
      boolean divided = !parts.getOrDefault(group.name(), List.of()).isEmpty();
      if (!regular && divided) {
        // Any nesting fits as years that share their groups.
        parts.put(group.name(), group.members().stream().map(tree::leafOf).toList());
      }
      if (!within.contains(group.name()) || (!regular && divided)) {
        write(list, group, 0, parts);
      }
    }
  }

  private static void write(
      Element parent, Group group, int level, Map<String, List<Group>> parts) {
    Element set =
        parent
            .addChild(LEVELS.get(level))
            .with("Name", group.name())
            .with("Number_of_Students", group.size());
    parts.getOrDefault(group.name(), List.of()).forEach(part -> write(set, part, level + 1, parts));
  }
}
