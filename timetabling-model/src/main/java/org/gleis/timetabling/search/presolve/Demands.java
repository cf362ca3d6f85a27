package org.gleis.timetabling.search.presolve;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** What the hard rules settle about courses and their resources before any search. */
final class Demands {
  final School school;
  final Staff staff;

  /** The resources that must never clash. */
  final BitSet exclusive = new BitSet();

  /** The courses that must have times. */
  final BitSet mustBePlaced = new BitSet();

  /**
   * The courses whose single periods some rule tells apart, or would not know as a longer lesson.
   */
  final BitSet keepsPeriods = new BitSet();

  private final ListMultimap<Integer, Term.OnMeetings> hardByCourse = ArrayListMultimap.create();
  private final Map<Integer, Integer> longestNamed = new HashMap<>();
  private final BitSet splitMatters = new BitSet();

  Demands(School school) {
    this.school = school;
    staff = Staff.of(school);
    for (Shape shape : Shape.of(school)) {
      shape.terms(Term.OnMeetings.class).forEach(term -> note(term, shape.rule().isHard()));
      Condition condition = shape.rule().condition();
      if (!goesByMeetings(condition)) {
        condition.lessons().stream()
            .map(school::courseOf)
            .filter(it -> it != Course.NONE)
            .forEach(keepsPeriods::set);
      }
    }
    Shape.hardTerms(school, Term.IfPlaced.class).forEach(term -> mustBePlaced.set(term.course()));
    Map<Integer, Periods> clashFree = new HashMap<>();
    for (Term.IfExclusive term : Shape.hardTerms(school, Term.IfExclusive.class)) {
      clashFree.merge(term.resource(), term.periods(), Periods::union);
    }
    Periods open = school.week().open();
    clashFree.forEach((resource, when) -> exclusive.set(resource, open.without(when).isEmpty()));
    if (!school.isRanked()) {
      exclusive.set(0, school.resources().size());
      mustBePlaced.set(0, school.courses().size());
    }
  }

  /** Whether a condition takes each of its courses as a whole. */
  boolean takesWholeCourses(Condition condition) {
    Map<Integer, Integer> counts = new HashMap<>();
    condition.lessons().forEach(lesson -> counts.merge(school.courseOf(lesson), 1, Integer::sum));
    counts.remove(Course.NONE);
    return counts.entrySet().stream()
        .allMatch(it -> it.getValue() == school.courses().get(it.getKey()).lessons().size());
  }

  /** Whether a condition can be said of the meetings of its courses, whatever their lessons are. */
  boolean goesByMeetings(Condition condition) {
    return condition.traits().contains(Condition.Trait.BY_MEETINGS)
        && takesWholeCourses(condition)
        && condition.on(lessons -> lessons).isPresent();
  }

  private void note(Term.OnMeetings term, boolean hard) {
    for (int course : term.courses()) {
      splitMatters.set(course);
      if (term instanceof Term.MeetingLengths lengths) {
        longestNamed.merge(course, lengths.longest(), Math::max);
      } else if (term instanceof Term.MeetingCount count && count.length() > 0) {
        longestNamed.merge(course, count.length(), Math::max);
      }
      if (hard) {
        hardByCourse.put(course, term);
      }
    }
  }

  /** Whether any rule tells a double meeting of the course from two single ones. */
  boolean splitMatters(int course) {
    return splitMatters.get(course);
  }

  /** The periods at which a meeting of this length may start. It may run into the next day. */
  Periods starts(int course, int length) {
    Periods starts = school.week().open();
    for (Term.OnMeetings term : hardByCourse.get(course)) {
      if (!(term instanceof Term.MeetingCount)) {
        starts = Periods.of(starts.stream().filter(start -> term.deviation(start, length) == 0));
      }
    }
    return starts;
  }

  /**
   * The periods that the meetings of a course can cover. A long meeting can run far beyond the
   * starts allowed, which is counted on only as far as some rule calls for long meetings.
   */
  Periods likelyCover(int course) {
    int total = school.durationOf(school.courses().get(course));
    Periods singles = starts(course, 1);
    // Scattered times name starts, while stretches of times name where the course belongs.
    long inStretches = singles.stream().filter(period -> singles.contains(period + 1)).count();
    boolean singlesWillDo =
        singles.size() >= total
            && 2 * inStretches > singles.size()
            && allow(course, Collections.nCopies(total, 1))
            && hardByCourse.get(course).stream()
                .noneMatch(
                    term ->
                        term instanceof Term.MeetingCount count && !count.isOnSplit(school.week()));
    return cover(
        course, singlesWillDo ? Math.min(total, longestNamed.getOrDefault(course, 1)) : total);
  }

  /** The periods that the meetings of a course up to some length can cover. */
  Periods cover(int course, int longest) {
    Week week = school.week();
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
    for (Term.OnMeetings term : hardByCourse.get(course)) {
      if (term instanceof Term.MeetingCount count && count.isOnSplit(school.week())) {
        int number =
            count.length() == 0 ? lengths.size() : Collections.frequency(lengths, count.length());
        if (number < count.min() || number > count.max()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the searches keep a resource to one lesson at a time. */
  boolean neverClashes(int resource) {
    return exclusive.get(resource) || staff.isAssignable(resource);
  }

  /** The resources that a course always has, and that no simultaneous course can have too. */
  BitSet claims(int course) {
    BitSet claims = new BitSet();
    for (int lesson : Iterables.limit(school.courses().get(course).lessons(), 1)) {
      school.certainResourcesOf(lesson).stream().filter(this::neverClashes).forEach(claims::set);
    }
    return claims;
  }
}
