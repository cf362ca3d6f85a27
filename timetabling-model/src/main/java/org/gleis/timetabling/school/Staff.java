package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;

/** Who may hold the slots of courses, judged by the hard conditions that concern one slot alone. */
public final class Staff {
  /**
   * What one slot may take.
   *
   * @param holders the resources, which for a slot that is not open is its own
   * @param isRequired whether it must not stay vacant
   */
  public record Options(List<Integer> holders, boolean isRequired) {}

  private final List<List<Options>> byCourse = new ArrayList<>();
  private final BitSet assignable = new BitSet();
  private final Map<Integer, Periods> absences = new HashMap<>();
  private final School school;

  private Staff(School school) {
    this.school = school;
    for (Course course : school.courses()) {
      List<Options> own = new ArrayList<>();
      for (Course.Slot slot : course.slots()) {
        own.add(
            new Options(
                slot.isOpen() ? slot.candidates() : List.of(slot.resource()), !slot.isOpen()));
      }
      byCourse.add(own);
    }
    Shape.hardTerms(school, Term.Holders.class).forEach(this::narrow);
    for (Term.Absent absent : Shape.hardTerms(school, Term.Absent.class)) {
      absences.merge(absent.resource(), absent.periods(), Periods::union);
    }
    for (int course = 0; course < byCourse.size(); course++) {
      List<Course.Slot> slots = school.courses().get(course).slots();
      for (int slot = 0; slot < slots.size(); slot++) {
        if (slots.get(slot).isOpen()) {
          of(course, slot).holders.forEach(assignable::set);
        }
      }
    }
  }

  /** The school's own, which is worked out once. */
  public static Staff of(School school) {
    return school.derived(Staff.class, Staff::new);
  }

  private void narrow(Term.Holders term) {
    Options old = of(term.course(), term.slot());
    byCourse
        .get(term.course())
        .set(
            term.slot(),
            new Options(
                old.holders.stream().filter(it -> term.deviation().applyAsInt(it) == 0).toList(),
                old.isRequired || term.deviation().applyAsInt(SchoolView.NOBODY) > 0));
  }

  public Options of(int course, int slot) {
    return byCourse.get(course).get(slot);
  }

  /** Whether a resource may hold any open slot. */
  public boolean isAssignable(int resource) {
    return assignable.get(resource);
  }

  /**
   * The assignable resources that some lessons of one block always have, each with the longest of
   * those. Coupled lessons may share pupils, so each is booked once.
   */
  public Map<Integer, Integer> bookedBy(List<Integer> lessons) {
    Map<Integer, Integer> longest = new LinkedHashMap<>();
    for (int lesson : assignable.isEmpty() ? List.<Integer>of() : lessons) {
      for (int resource : school.certainResourcesOf(lesson)) {
        if (isAssignable(resource)) {
          longest.merge(
              resource,
              lesson,
              (old, next) -> school.lengthOf(next) > school.lengthOf(old) ? next : old);
        }
      }
    }
    return longest;
  }

  /** A number above all resources that may hold an open slot. */
  public int assignableBound() {
    return assignable.length();
  }

  /** The periods in which a resource can hold no slot. */
  public Periods closedTo(int resource) {
    return absences
        .getOrDefault(resource, Periods.NONE)
        .union(school.resources().get(resource).unavailable());
  }
}
