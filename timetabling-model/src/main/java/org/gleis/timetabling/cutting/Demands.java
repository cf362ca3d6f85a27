package org.gleis.timetabling.cutting;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staffing;
import org.gleis.timetabling.school.Week;

/** What the hard rules of a school with courses settle before any search. */
final class Demands {
  final School school;

  /** The resources that must never clash. */
  final BitSet exclusive = new BitSet();

  /** The resources that may hold an open slot. */
  final BitSet assignable = new BitSet();

  /** Each course's slots, with the candidates that no hard rule bars. */
  final List<List<Course.Slot>> slots = new ArrayList<>();

  private final ListMultimap<Integer, Meetings.Demand> hardByCourse = ArrayListMultimap.create();
  private final Map<Integer, Integer> longestNamed = new HashMap<>();
  private final BitSet splitMatters = new BitSet();

  Demands(School school) {
    this.school = school;
    school.courses().forEach(course -> slots.add(new ArrayList<>(course.slots())));
    Map<Integer, Periods> clashFree = new HashMap<>();
    for (Rule rule : school.rules()) {
      if (rule.condition() instanceof Meetings meetings) {
        note(meetings, rule.isHard());
      } else if (rule.isHard() && rule.condition() instanceof Staffing staffing) {
        staffing.posts().forEach(post -> narrow(post, staffing));
      } else if (rule.isHard()
          && rule.condition() instanceof Duty duty
          && duty.measure() == Duty.Measure.CLASHES) {
        duty.bins().forEach(bin -> clashFree.merge(duty.resource(), bin, Periods::union));
      }
    }
    Periods open = school.week().open();
    clashFree.forEach((resource, when) -> exclusive.set(resource, open.without(when).isEmpty()));
    slots.forEach(own -> own.forEach(slot -> slot.candidates().forEach(assignable::set)));
  }

  private void note(Meetings meetings, boolean hard) {
    Meetings.Demand demand = meetings.demand();
    boolean seesPeriodsOnly =
        demand instanceof Meetings.Placed
            || demand instanceof Meetings.Link
            || demand instanceof Meetings.Order;
    for (int course : seesPeriodsOnly ? List.<Integer>of() : meetings.courses()) {
      splitMatters.set(course);
      if (demand instanceof Meetings.Split split) {
        longestNamed.merge(course, split.longest(), Math::max);
      } else if (demand instanceof Meetings.OfLength wish) {
        longestNamed.merge(course, wish.length(), Math::max);
      }
      if (hard) {
        hardByCourse.put(course, demand);
      }
    }
  }

  private void narrow(Staffing.Post post, Staffing staffing) {
    if (staffing.measure() == Staffing.Measure.WANTED) {
      Course.Slot slot = slots.get(post.course()).get(post.slot());
      List<Integer> left = slot.candidates().stream().filter(staffing.wanted()::contains).toList();
      slots
          .get(post.course())
          .set(post.slot(), new Course.Slot(slot.role(), slot.resource(), left, slot.workload()));
    }
  }

  /** Whether any rule tells a double meeting of the course from two single ones. */
  boolean splitMatters(int course) {
    return splitMatters.get(course);
  }

  /** The periods at which a meeting of this length may start. It may run into the next day. */
  Periods starts(int course, int length) {
    Periods starts = school.week().open();
    for (Meetings.Demand demand : hardByCourse.get(course)) {
      if (demand instanceof Meetings.Split split
          && (length < split.shortest() || length > split.longest())) {
        return Periods.NONE;
      } else if (demand instanceof Meetings.StartIn wish
          && (wish.length() == 0 || wish.length() == length)) {
        starts = starts.intersection(wish.allowed());
      }
    }
    return starts;
  }

  /**
   * The periods that the meetings of a course can cover. A long meeting can run far beyond the
   * starts allowed, which is counted on only as far as some rule calls for long meetings.
   */
  Periods coverable(int course) {
    Week week = school.week();
    int total = school.durationOf(school.courses().get(course));
    Periods singles = starts(course, 1);
    // Scattered times name starts, while stretches of times name where the course belongs.
    long inStretches = singles.stream().filter(period -> singles.contains(period + 1)).count();
    boolean singlesWillDo =
        singles.size() >= total
            && 2 * inStretches > singles.size()
            && allow(course, Collections.nCopies(total, 1))
            && hardByCourse.get(course).stream().noneMatch(Meetings.Spread.class::isInstance);
    int longest = singlesWillDo ? Math.min(total, longestNamed.getOrDefault(course, 1)) : total;
    BitSet covered = new BitSet();
    int open = week.open().size();
    for (int length = 1;
        length <= Math.min(longest, open) && covered.cardinality() < open;
        length++) {
      for (int start : starts(course, length).stream().toArray()) {
        for (int i = 0, period = start;
            i < length && period < week.periodCount();
            i++, period = week.after(period)) {
          covered.set(period);
        }
      }
    }
    return covered.isEmpty() ? week.all() : Periods.of(covered.stream());
  }

  /** Whether a course may have this many meetings, and these of each length. */
  boolean allow(int course, List<Integer> lengths) {
    for (Meetings.Demand demand : hardByCourse.get(course)) {
      if ((demand instanceof Meetings.Split split
              && CourseCondition.outside(lengths.size(), split.min(), split.max()) > 0)
          || (demand instanceof Meetings.OfLength wish
              && CourseCondition.outside(
                      Collections.frequency(lengths, wish.length()), wish.min(), wish.max())
                  > 0)) {
        return false;
      }
    }
    return true;
  }

  /** The resources that a course always has, and that no simultaneous course can have too. */
  BitSet claims(int course) {
    BitSet claims = new BitSet();
    for (Course.Slot slot : slots.get(course)) {
      if (!slot.isOpen() && (exclusive.get(slot.resource()) || assignable.get(slot.resource()))) {
        claims.set(slot.resource());
      }
    }
    return claims;
  }
}
