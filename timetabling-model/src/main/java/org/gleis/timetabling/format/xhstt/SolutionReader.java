package org.gleis.timetabling.format.xhstt;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Reads a solution, and rejects one that the specification calls invalid. */
final class SolutionReader {
  private final Instance instance;
  private final List<Placement> placements;

  private SolutionReader(Instance instance, int lessonCount) {
    this.instance = instance;
    placements = new ArrayList<>(Timetable.empty(lessonCount).placements());
  }

  /** If {@code lenient}, an event that no longer fits the instance is left without a time. */
  static Timetable read(Instance instance, int lessonCount, Element solution, boolean lenient) {
    ListMultimap<Integer, Element> byEvent = ArrayListMultimap.create();
    for (Element part : Directory.listIn(solution, "Events")) {
      if (!lenient || instance.events.knows(part)) {
        byEvent.put(instance.events.member(part), part);
      }
    }
    SolutionReader reader = new SolutionReader(instance, lessonCount);
    for (int event = 0; event < instance.courses.size(); event++) {
      try {
        reader.readEvent(event, byEvent.get(event));
      } catch (InputException misfit) {
        if (!lenient) {
          throw misfit;
        }
        reader.readEvent(event, List.of());
      }
    }
    return new Timetable(reader.placements);
  }

  private void readEvent(int event, List<Element> parts) {
    Course course = instance.courses.get(event);
    List<Integer> lessons = course.lessons();
    if (parts.isEmpty()) {
      Meeting.lay(instance.grid.week, lessons, course.start(), List.of(), placements);
      return;
    }
    long total = parts.stream().mapToLong(part -> part.countOf("Duration", lessons.size())).sum();
    if (total != lessons.size()) {
      throw parts
          .get(0)
          .error(
              "the parts of event '%s' last %s periods in all, not %s"
                  .formatted(course.id(), total, lessons.size()));
    }
    int done = 0;
    for (Element part : parts) {
      int length = part.countOf("Duration", lessons.size());
      if (length < 1) {
        throw part.get("Duration").invalid("at least 1");
      }
      Meeting.lay(
          instance.grid.week,
          lessons.subList(done, done + length),
          start(course, part, length),
          staff(event, part),
          placements);
      done += length;
    }
  }

  private int start(Course course, Element part, int length) {
    Element time = part.find("Time");
    int start = time == null ? course.start() : instance.grid.start(time, length);
    if (course.start() != Course.ANY_START && start != course.start()) {
      throw part.error(
          "event '%s' is preassigned to the time '%s'"
              .formatted(course.id(), instance.grid.idOf(course.start())));
    }
    return start;
  }

  private List<Integer> staff(int event, Element part) {
    Course course = instance.courses.get(event);
    int open = (int) course.slots().stream().filter(Course.Slot::isOpen).count();
    List<Integer> staff = new ArrayList<>(Collections.nCopies(open, SchoolView.NOBODY));
    Set<Integer> named = new HashSet<>();
    for (Element assignment : Directory.listIn(part, "Resources")) {
      int resource = instance.resources.member(assignment);
      int index = instance.slotOf(event, assignment.get("Role"));
      String role =
          "the role '%s' of event '%s'".formatted(assignment.textOf("Role").strip(), course.id());
      if (index < 0 || !named.add(index)) {
        throw assignment.error(role + (index < 0 ? " does not exist" : " is assigned twice"));
      }
      Course.Slot slot = course.slots().get(index);
      if (slot.isOpen() && slot.candidates().contains(resource)) {
        staff.set(index, resource);
      } else if (slot.isOpen()) {
        throw assignment.error(
            role
                + " needs a resource of another type than '"
                + instance.resources.id(resource)
                + "'");
      } else if (slot.resource() != resource) {
        throw assignment.error(
            role + " is preassigned to '" + instance.resources.id(slot.resource()) + "'");
      }
    }
    return List.copyOf(staff);
  }
}
