package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Relation;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Week;

/**
 * The open splits. The single periods of a course come in the order of their starts, and each has a
 * bit that joins it to the one before.
 */
final class MeetingVariables {
  /** A meeting that begins with a lesson, if a bit is true. */
  record Candidate(int lesson, int length, Bit exists) {}

  /** The second lesson takes the next period after the first that is no break. */
  private record Follows(Week week) implements PairMeasure {
    @Override
    public int deviation(int start1, int length1, int start2, int length2) {
      return start2 == week.after(start1) ? 0 : 1;
    }
  }

  private final Logic logic;
  private final School school;
  private final Map<Integer, Bit> joins = new HashMap<>();

  MeetingVariables(Logic logic, School school) {
    this.logic = logic;
    this.school = school;
  }

  void post(StartVariables times, ResourceVariables resources, PairConstraints pairs) {
    for (Course course : school.courses()) {
      for (int i = 1; i < course.lessons().size() && !course.isSplit(); i++) {
        int before = course.lessons().get(i - 1);
        int lesson = course.lessons().get(i);
        if (school.lengthOf(before) + school.lengthOf(lesson) == 2) {
          int gap = school.resourcesOf(lesson).isEmpty() ? 0 : 1;
          logic.post(
              new Comparison(
                  times.startOfLesson(lesson), Relation.GE, times.startOfLesson(before), gap));
          Bit joined = logic.fresh("lesson " + school.idOf(lesson) + " continues");
          joins.put(lesson, joined);
          pairs.keep(before, lesson, new Follows(school.week()), 0, joined.not());
          keepResources(
              resources, resources.variablesOf(before), resources.variablesOf(lesson), joined);
        }
      }
    }
  }

  private void keepResources(
      ResourceVariables resources, List<IntVar> before, List<IntVar> after, Bit joined) {
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      for (int column : before.get(i).declared().stream().filter(resources::isColumn).toArray()) {
        Bit had = logic.member(before.get(i), ValueSet.of(column));
        Bit has = logic.member(after.get(i), ValueSet.of(column));
        logic.clause(joined.not(), had.not(), has);
        logic.clause(joined.not(), had, has.not());
      }
    }
  }

  /** Whether a lesson belongs to the meeting of the one before it. */
  Bit continues(int lesson) {
    return joins.getOrDefault(lesson, logic.no);
  }

  /** Each lesson of a course with each length of the meeting that it may begin. */
  List<Candidate> candidates(int course) {
    List<Candidate> candidates = new ArrayList<>();
    for (int first : school.courses().get(course).lessons()) {
      Bit reaches = continues(first).not();
      for (int next = first + 1, length = school.lengthOf(first);
          !reaches.isFalse();
          next++, length++) {
        candidates.add(new Candidate(first, length, logic.and(reaches, continues(next).not())));
        reaches = logic.and(reaches, continues(next));
      }
    }
    return candidates;
  }
}
