package org.gleis.timetabling.format.imported;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.format.yaml.Node;

/** Collects the document of a school while its export is read. */
public final class ImportedSchool {
  /** Half of a class's gap among the standard wishes. */
  private static final int ROOM_WEIGHT = 10;

  private record Housing(Entry course, Set<String> choices, List<Block> held) {}

  private final List<Housing> housings = new ArrayList<>();
  private final Multimap<String, Housing> users = ArrayListMultimap.create();
  private final Node root;
  private final Map<String, Map<String, Entry>> sections = new LinkedHashMap<>();
  private final List<Node> courses = new ArrayList<>();
  private final List<Node> rules = new ArrayList<>();

  /** Begins a school that has the standard wishes. */
  public ImportedSchool(String file, Entry week) {
    root = new Entry(file, 0).with("format", 1).with("wishes", "standard").node();
    root.put("week", week.node());
  }

  public boolean has(String section, String name) {
    return sections.getOrDefault(section, Map.of()).containsKey(name);
  }

  /** The entry of a name in a section such as {@code classes}; the first call declares it. */
  public Entry declare(String section, String name) {
    return sections
        .computeIfAbsent(section, unused -> new LinkedHashMap<>())
        .computeIfAbsent(name, unused -> new Entry(root.file(), 0));
  }

  public void addCourse(Entry course) {
    courses.add(course.node());
  }

  /** Adds a rule, and gives it to be filled. */
  public Entry addRule(String file, int line, String name) {
    Entry rule = new Entry(file, line).with("name", name);
    rules.add(rule.node());
    return rule;
  }

  /** Adds a rule on one course, and gives it to be filled. */
  public Entry addRule(Entry course, String name) {
    Node node = course.node();
    return addRule(node.file(), node.line(), name).with("lesson", node.get("id").text());
  }

  /**
   * Gives a course its rooms. Both programs let a school put a lesson in a room that it does not
   * list, or in none, so the export's own timetable tells what else the school accepts.
   *
   * @param listed the rooms to choose from
   * @param held the course's blocks in that timetable
   */
  public void house(Entry course, Collection<String> listed, List<Block> held) {
    listed.forEach(room -> declare("rooms", room));
    Set<String> choices = new LinkedHashSet<>();
    if (held.stream().noneMatch(it -> it.rooms().size() > 1)
        || held.stream().anyMatch(it -> it.rooms().size() == 1)) {
      choices.addAll(listed);
    }
    held.stream()
        .map(Block::rooms)
        .filter(rooms -> !rooms.isEmpty())
        .forEach(rooms -> choices.add(roomOf(rooms)));
    Housing housing = new Housing(course, choices, held);
    housings.add(housing);
    held.forEach(block -> block.rooms().forEach(room -> users.put(room, housing)));
  }

  /** A room is a must, unless the school itself has found none that is free. */
  private void state(Housing own) {
    if (own.held.stream()
        .noneMatch(block -> block.rooms().isEmpty() || isDoubleBooked(block, own))) {
      own.course.with("room", own.choices);
    } else if (!own.choices.isEmpty()) {
      addRule(own.course, "A room for the lesson")
          .with("room", own.choices)
          .with("weight", ROOM_WEIGHT);
    }
  }

  private boolean isDoubleBooked(Block block, Housing own) {
    return block.rooms().stream()
        .flatMap(room -> users.get(room).stream())
        .filter(other -> !other.equals(own))
        .flatMap(other -> other.held.stream())
        .anyMatch(
            other -> other.overlaps(block) && !Collections.disjoint(other.rooms(), block.rooms()));
  }

  /** One real room, or the room that is made of several. */
  public String roomOf(List<String> rooms) {
    rooms.forEach(room -> declare("rooms", room));
    String name = String.join(" + ", rooms);
    declare("rooms", name)
        .with("made_of", rooms.size() > 1 ? rooms.stream().map(List::of).toList() : List.of());
    return name;
  }

  /** The finished document. */
  public Node document() {
    housings.forEach(this::state);
    sections.forEach(
        (key, entries) -> {
          Node section = Node.map(root.file(), 0);
          entries.forEach((name, entry) -> section.put(name, entry.node()));
          root.put(key, section);
        });
    root.put("lessons", Node.listAt(root, courses));
    root.put("rules", Node.listAt(root, rules));
    return root;
  }
}
