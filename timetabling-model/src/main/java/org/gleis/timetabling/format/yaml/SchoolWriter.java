package org.gleis.timetabling.format.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Describes a school as a document, leaving out whatever the reader would assume. */
final class SchoolWriter {
  private final School school;
  private final Week week;
  private final TimeWords times;

  SchoolWriter(School school) {
    this.school = school;
    week = school.week();
    times = new TimeWords(week);
  }

  Node document() {
    Node root = Node.map();
    root.put("format", SchoolYaml.FORMAT);
    if (!school.name().isEmpty()) {
      root.put("name", school.name());
    }
    root.put("week", week());
    Map<Integer, Node> entryOfResource = new HashMap<>();
    putSection(root, "classes", classes(entryOfResource));
    putSection(root, "teachers", teachers(entryOfResource));
    putSection(root, "rooms", rooms());
    putSection(root, "subjects", subjects());
    CourseWriter courses = new CourseWriter(school);
    List<Node> rules = new RuleWriter(school, times, courses, entryOfResource).statements();
    root.put("lessons", courses.entries());
    if (!rules.isEmpty()) {
      root.put("rules", rules);
    }
    WishList.write(school, root);
    return root;
  }

  private static void putSection(Node root, String key, Node section) {
    if (!section.fields().isEmpty()) {
      root.put(key, section);
    }
  }

  private Node week() {
    Node entry = Node.map();
    entry.put("days", week.days());
    boolean numbered = week.hours().equals(Roster.numbered("", week.hoursPerDay()));
    entry.put("periods", numbered ? Node.of(week.hoursPerDay()) : Node.of(week.hours()));
    if (!week.breaks().isEmpty()) {
      entry.put("breaks", times.write(week.breaks()));
    }
    new SchoolDay(week, times).writeBells(entry);
    if (week.hasHalfDays()) {
      entry.put("whole_days", week.wholeDays());
      if (!week.equals(week.withWholeDays(week.wholeDays()))) {
        entry.put("whole_day_periods", week.wholeDayHours());
      }
    }
    if (week.hasTerms()) {
      entry.put("terms", week.termCount());
    }
    return entry;
  }

  private Node classes(Map<Integer, Node> entryOfResource) {
    Node section = Node.map();
    ClassTree tree = new ClassTree(school);
    // A timeframe is written once, on the largest class that has it.
    Map<Integer, Periods> inherited = new HashMap<>();
    for (Group group : tree.groups()) {
      Node entry = Node.map();
      if (group.size() > 0) {
        entry.put("size", group.size());
      }
      List<Group> parts = tree.partsOf(group);
      if (parts.isEmpty()) {
        entryOfResource.put(group.members().get(0), entry);
      } else {
        entry.put("parts", parts.stream().map(Group::name).toList());
      }
      Periods closed = week.all();
      for (int member : group.members()) {
        closed = closed.intersection(school.resources().get(member).unavailable());
      }
      boolean news = false;
      for (int member : group.members()) {
        Periods known = inherited.getOrDefault(member, Periods.NONE);
        news |= !closed.without(known).isEmpty();
        inherited.put(member, known.union(closed));
      }
      putClosed(entry, news ? closed : Periods.NONE);
      section.put(group.name(), entry);
    }
    return section;
  }

  private Node teachers(Map<Integer, Node> entryOfResource) {
    Node section = Node.map();
    for (int index = 0; index < school.resources().size(); index++) {
      Resource resource = school.resources().get(index);
      if (resource.kind() == Resource.Kind.TEACHER) {
        Node entry = Node.map();
        putClosed(entry, resource.unavailable());
        entryOfResource.put(index, entry);
        section.put(resource.name(), entry);
      }
    }
    return section;
  }

  private Node rooms() {
    Node section = Node.map();
    for (Room room : school.rooms()) {
      Node entry = Node.map();
      if (room.capacity() != Room.UNLIMITED) {
        entry.put("size", room.capacity());
      }
      if (!room.building().isEmpty()) {
        entry.put("building", room.building());
      }
      if (!room.equipment().isEmpty()) {
        entry.put("equipment", Node.oneOrMany(room.equipment()));
      }
      putClosed(entry, room.unavailable());
      if (room.isVirtual()) {
        entry.put("made_of", room.parts().stream().map(part -> roomNames(school, part)).toList());
      }
      section.put(room.name(), entry);
    }
    return section;
  }

  /** Subjects need declaring only if two look alike. */
  private Node subjects() {
    Node section = Node.map();
    school.lessons().forEach(lesson -> section.put(lesson.subject(), Node.map()));
    Set<String> names = section.fields().keySet();
    long distinct = names.stream().map(NameIndex::look).distinct().count();
    return distinct == names.size() ? Node.map() : section;
  }

  static List<String> roomNames(School school, List<Integer> rooms) {
    return rooms.stream().map(room -> school.rooms().get(room).name()).toList();
  }

  private void putClosed(Node entry, Periods closed) {
    if (!closed.isEmpty()) {
      putShorter(
          entry,
          "unavailable",
          times.write(closed),
          "available",
          times.write(week.all().without(closed)));
    }
  }

  /** Puts whichever of two ways to say the same takes less room. */
  static void putShorter(Node entry, String key, Node value, String otherKey, Node other) {
    if (!other.items().isEmpty()
        && YamlPrinter.flow(other).length() < YamlPrinter.flow(value).length()) {
      entry.put(otherKey, other);
    } else {
      entry.put(key, value);
    }
  }
}
