package org.gleis.timetabling.format.fet;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.School;

/**
 * Whom a constraint binds, by the beginning of its type, and what it asks of each, by the rest.
 *
 * @param kind the beginning, such as "StudentsSet"
 * @param measure the rest
 */
record Owners(String kind, String measure) {
  private static final List<String> KINDS =
      List.of("Teachers", "Teacher", "StudentsSet", "Students", "Activities", "Rooms", "Room");

  /** The kind is empty if the type begins with none. */
  static Owners of(Statement it) {
    String kind = KINDS.stream().filter(it.type()::startsWith).findFirst().orElse("");
    return new Owners(kind, it.type().substring(kind.length()));
  }

  boolean arePeople() {
    return kind.startsWith("Teacher") || kind.startsWith("Students");
  }

  boolean areRooms() {
    return kind.startsWith("Room");
  }

  /** The teachers or pupils. A rule on rooms that speaks of teachers means all of them. */
  List<Integer> resources(Statement it, School school, Catalogue catalogue) {
    int teachers = catalogue.teachers.list().size();
    return switch (kind) {
      case "Teacher" -> List.of(catalogue.teacherIn(it.element()));
      case "StudentsSet" -> school.groups().get(catalogue.studentsIn(it.element())).members();
      case "Students" -> IntStream.range(teachers, school.resources().size()).boxed().toList();
      default -> IntStream.range(0, teachers).boxed().toList();
    };
  }

  /** The room that the constraint names, or for "Rooms" all. */
  List<Integer> rooms(Statement it, Catalogue catalogue) {
    return kind.equals("Rooms")
        ? IntStream.range(0, catalogue.rooms.list().size()).boxed().toList()
        : List.of(catalogue.rooms.indexOf(it.element().get("Room")));
  }
}
