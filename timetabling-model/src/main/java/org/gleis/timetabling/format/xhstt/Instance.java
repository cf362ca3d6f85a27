package org.gleis.timetabling.format.xhstt;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;

/** The times, resources and events of an instance. An event is a course of single periods. */
final class Instance {
  /** Fifty times the largest published instance. */
  static final int MAX_DURATION = 200_000;

  final Element element;
  final TimeGrid grid;
  final Directory resources = new Directory("Resource");
  final Directory events = new Directory("Event");
  final List<Course> courses = new ArrayList<>();
  private final Directory types = new Directory("ResourceType");
  private final List<List<Integer>> byType = new ArrayList<>();
  private final List<Resource> people = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Map<Integer, Integer> groupOf = new HashMap<>();
  private final List<Lesson> lessons = new ArrayList<>();

  Instance(Element element) {
    this.element = element;
    grid = new TimeGrid(element.get("Times"));
    readResources(element.get("Resources"));
    Element section = element.get("Events");
    events.defineGroups(Directory.listIn(section, "EventGroups"));
    section.all("Event").forEach(this::readEvent);
    if (courses.isEmpty()) {
      throw section.error("the instance has no event");
    }
  }

  static String nameOf(Element named) {
    String name = named.textOf("Name").strip();
    return name.isEmpty() ? Directory.idOf(named) : name;
  }

  /** The school without its rules. */
  School school() {
    Element about = element.find("MetaData");
    String name = about == null ? "" : about.textOf("Name").strip();
    return new School(name, grid.week, people, groups, List.of(), lessons, List.of())
        .withCourses(courses)
        .withRanking(true);
  }

  private void readResources(Element section) {
    List<Resource.Kind> kinds = new ArrayList<>();
    for (Element type : Directory.listIn(section, "ResourceTypes")) {
      types.define(type);
      byType.add(new ArrayList<>());
      kinds.add(kindOf(type));
    }
    resources.defineGroups(Directory.listIn(section, "ResourceGroups"));
    Set<String> taken = new HashSet<>();
    for (Element resource : section.all("Resource")) {
      int index = resources.define(resource);
      int type = types.member(resource.get("ResourceType"));
      byType.get(type).add(index);
      String name = nameOf(resource);
      while (!taken.add(kinds.get(type) + name)) {
        name += " (" + resources.id(index) + ")";
      }
      people.add(new Resource(name, kinds.get(type), Periods.NONE));
      if (kinds.get(type) == Resource.Kind.PUPILS) {
        groupOf.put(index, groups.size());
        groups.add(new Group(name, List.of(index), 0, 0));
      }
    }
    byType.replaceAll(List::copyOf);
  }

  /** Types mean nothing to the cost. The kind only decides where the reports show a resource. */
  private static Resource.Kind kindOf(Element type) {
    String words = (Directory.idOf(type) + " " + nameOf(type)).toLowerCase(Locale.ROOT);
    if (words.contains("room")) {
      return Resource.Kind.ROOM;
    }
    return words.contains("teacher") ? Resource.Kind.TEACHER : Resource.Kind.PUPILS;
  }

  private void readEvent(Element event) {
    events.define(event, "Course");
    int duration = event.get("Duration").count();
    if (duration < 1) {
      throw event.get("Duration").invalid("at least 1");
    } else if (duration > MAX_DURATION - lessons.size()) {
      throw event.error("the events last more than " + MAX_DURATION + " periods in all");
    }
    List<Course.Slot> slots = readSlots(event, event.countOf("Workload", duration));
    List<Integer> teachers = new ArrayList<>();
    List<Integer> pupils = new ArrayList<>();
    for (int resource : slots.stream().mapToInt(Course.Slot::resource).distinct().toArray()) {
      Integer group = groupOf.get(resource);
      if (group != null) {
        pupils.add(group);
      } else if (resource >= 0 && people.get(resource).kind() == Resource.Kind.TEACHER) {
        teachers.add(resource);
      }
    }
    String id = Directory.idOf(event);
    List<Integer> own = new ArrayList<>();
    for (int part = 1; part <= duration; part++) {
      own.add(lessons.size());
      lessons.add(
          new Lesson(
              id + "#" + part, nameOf(event), 1, teachers, pupils, 0, List.of(), List.of(), ""));
    }
    Element time = event.find("Time");
    int start = time == null ? Course.ANY_START : grid.start(time, duration);
    courses.add(new Course(id, own, slots, start, false));
  }

  private List<Course.Slot> readSlots(Element event, int workload) {
    List<Course.Slot> slots = new ArrayList<>();
    Set<String> roles = new HashSet<>();
    for (Element slot : Directory.listIn(event, "Resources")) {
      boolean open = slot.attribute("Reference").isEmpty();
      String role = slot.textOf("Role").strip();
      if (role.isEmpty() ? open : !roles.add(role)) {
        throw slot.error(
            role.isEmpty()
                ? "a <Resource> without a Reference needs a <Role>"
                : "the event has the role '" + role + "' twice");
      }
      slots.add(
          new Course.Slot(
              role,
              open ? SchoolView.NOBODY : resources.member(slot),
              open ? byType.get(types.member(slot.get("ResourceType"))) : List.of(),
              slot.countOf("Workload", workload)));
    }
    for (Element group : Directory.listIn(event, "ResourceGroups")) {
      for (int resource : resources.group(group)) {
        slots.add(new Course.Slot("", resource, List.of(), workload));
      }
    }
    // A placement lists its staff only up to the last open slot.
    slots.sort(Comparator.comparing(slot -> !slot.isOpen()));
    return slots;
  }

  /** The number of an event's slot with this role, or -1. */
  int slotOf(int event, Element role) {
    String name = role.text().strip();
    return Iterables.indexOf(
        courses.get(event).slots(), slot -> !name.isEmpty() && slot.role().equals(name));
  }
}
