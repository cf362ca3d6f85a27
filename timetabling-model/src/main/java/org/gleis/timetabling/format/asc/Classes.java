package org.gleis.timetabling.format.asc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.format.imported.ImportedSchool;
import org.gleis.timetabling.format.xml.Element;

/** The classes, and the groups into which lessons divide them. */
final class Classes {
  private record Division(String className, String tag) {}

  private final Table classes;
  private final Table groups;
  private final Map<Division, List<Element>> divisions = new LinkedHashMap<>();
  private final Map<Element, String> groupNames = new HashMap<>();

  Classes(Element root) {
    classes = new Table(root, "classes");
    groups = new Table(root, "groups");
    Map<String, List<Element>> byClass = new HashMap<>();
    for (Element group : groups.rows()) {
      if (!Table.value(group, "entireclass").equals("1")) {
        Division division = divisionOf(group);
        divisions.computeIfAbsent(division, unused -> new ArrayList<>()).add(group);
        byClass.computeIfAbsent(division.className, unused -> new ArrayList<>()).add(group);
      }
    }
    for (List<Element> ofClass : byClass.values()) {
      Iterator<String> names = Table.distinctNames(ofClass, "name", "name").iterator();
      ofClass.forEach(group -> groupNames.put(group, names.next()));
    }
  }

  private Division divisionOf(Element group) {
    List<String> owners = classes.names(group, "classid");
    if (owners.size() != 1) {
      throw group.error("a group belongs to one class");
    }
    return new Division(owners.get(0), Table.value(group, "divisiontag"));
  }

  /** The lesson's groups, but for those that together make up a class. */
  private List<Element> partsIn(Element lesson) {
    List<Element> own = groups.referredTo(lesson, "groupids");
    Set<String> whole = new HashSet<>();
    for (Element group : own) {
      if (!groupNames.containsKey(group)
          || own.containsAll(requireNonNull(divisions.get(divisionOf(group))))) {
        whole.add(divisionOf(group).className);
      }
    }
    return own.stream().filter(group -> !whole.contains(divisionOf(group).className)).toList();
  }

  /** Who attends a lesson: classes, and groups such as {@code 7a/boys}. */
  List<String> attending(Element lesson) {
    Set<String> names = new LinkedHashSet<>(classes.names(lesson, "classids"));
    groups.referredTo(lesson, "groupids").forEach(group -> names.add(divisionOf(group).className));
    for (Element group : partsIn(lesson)) {
      String className = divisionOf(group).className;
      names.remove(className);
      names.add(className + "/" + groupNames.get(group));
    }
    return List.copyOf(names);
  }

  /** The home rooms of a lesson that one whole class attends alone. */
  List<String> homeRooms(Element lesson, Table rooms) {
    List<Element> own = classes.referredTo(lesson, "classids");
    return own.size() == 1 && partsIn(lesson).isEmpty()
        ? rooms.names(own.get(0), "classroomids")
        : List.of();
  }

  /** aSc gives every class some divisions, so only those that a lesson uses are declared. */
  void declare(ImportedSchool school, Collection<Element> lessons) {
    Set<Division> used = new HashSet<>();
    lessons.forEach(lesson -> partsIn(lesson).forEach(group -> used.add(divisionOf(group))));
    for (Element row : classes.rows()) {
      String name = classes.nameOf(row);
      List<List<String>> own = new ArrayList<>();
      divisions.forEach(
          (division, parts) -> {
            if (division.className.equals(name) && used.contains(division)) {
              own.add(parts.stream().map(part -> requireNonNull(groupNames.get(part))).toList());
            }
          });
      school.declare("classes", name).with("divisions", own);
    }
  }
}
