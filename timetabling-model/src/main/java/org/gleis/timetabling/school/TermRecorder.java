package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.Watcher;

/** Collects the terms that a condition states. */
final class TermRecorder implements Structure {
  private final School school;
  private final Rule rule;
  private final List<Term> terms = new ArrayList<>(1);

  // How many deviations would each be subject to the rule's growth if the terms were taken apart.
  private long addends;
  private boolean onMeetings;
  private boolean recomputes;

  TermRecorder(School school, Rule rule) {
    this.school = school;
    this.rule = rule;
  }

  /** A cost that is not linear is a function of the whole deviation, which the definition gives. */
  List<Term> terms() {
    if (recomputes || (!isAdditive() && addends + (onMeetings ? 1 : 0) > 1)) {
      terms.removeIf(term -> !(term instanceof Term.Hint || term instanceof Term.InRooms));
      // Wishes for rooms still open those rooms to their lessons.
      terms.add(new Term.Recomputed());
    }
    return List.copyOf(terms);
  }

  private void add(Term term, long count) {
    terms.add(term);
    addends += count;
  }

  private void addHard(Term term) {
    if (!isHard()) {
      throw new IllegalStateException("only a hard rule may state " + term);
    }
    terms.add(term);
  }

  @Override
  public SchoolView school() {
    return school;
  }

  @Override
  public boolean isHard() {
    return rule.isHard();
  }

  @Override
  public boolean isAdditive() {
    return rule.isHard() || rule.growth() == Rule.Growth.LINEAR;
  }

  @Override
  public void recompute() {
    recomputes = true;
  }

  @Override
  public void starts(List<Integer> lessons, IntBinaryOperator deviation) {
    add(new Term.Starts(lessons, deviation), lessons.size());
  }

  @Override
  public void rooms(List<Integer> lessons, List<Integer> rooms, List<Integer> realRooms) {
    add(new Term.InRooms(lessons, rooms, realRooms), lessons.size());
  }

  @Override
  public void avoidRoom(List<Integer> lessons, int room, Periods periods) {
    add(new Term.AvoidRoom(lessons, room, periods), lessons.size());
  }

  @Override
  public void pairs(List<Integer> first, List<Integer> second, PairMeasure measure) {
    long count = first.size();
    add(
        new Term.Pairwise(first, second, measure),
        second.isEmpty() ? count * (count - 1) / 2 : count * second.size());
  }

  @Override
  public void together(List<Integer> lessons) {
    addHard(new Term.Together(lessons));
  }

  @Override
  public void apart(List<Integer> lessons) {
    addHard(new Term.Apart(lessons));
  }

  @Override
  public void require(Formula formula) {
    add(new Term.Required(formula), 1);
  }

  @Override
  public void watch(List<Integer> lessons, Function<Members, Watcher> factory) {
    add(new Term.Watched(lessons, factory), 1);
  }

  @Override
  public void watchJointly(Object key, Condition part, Function<Members, Watcher> factory) {
    add(new Term.JointlyWatched(key, part, factory), 1);
  }

  @Override
  public void holders(int course, int slot, IntUnaryOperator deviation) {
    add(new Term.Holders(course, slot, deviation), school.durationOf(school.courses().get(course)));
  }

  @Override
  public void absent(int resource, Periods periods) {
    addHard(new Term.Absent(resource, periods));
    List<Integer> certain = school.certainLessonsOf(resource);
    starts(certain, periods::countIn);
  }

  @Override
  public void meetingLengths(int course, int shortest, int longest) {
    addOnMeetings(new Term.MeetingLengths(List.of(course), shortest, longest));
  }

  @Override
  public void meetingStarts(int course, int length, Periods allowed) {
    Term.MeetingStarts term = new Term.MeetingStarts(List.of(course), length, allowed);
    if (school.courses().get(course).isSplit() && isAdditive()) {
      starts(school.courses().get(course).lessons(), term::deviation);
    } else {
      addOnMeetings(term);
    }
  }

  @Override
  public void meetingCount(List<Integer> courses, int length, Periods starts, int min, int max) {
    addOnMeetings(new Term.MeetingCount(courses, length, starts, min, max));
  }

  private void addOnMeetings(Term.OnMeetings term) {
    terms.add(term);
    onMeetings = true;
  }

  @Override
  public void holdsIfPlaced(int course) {
    terms.add(new Term.IfPlaced(course));
  }

  @Override
  public void holdsIfLinked(List<Integer> courses) {
    terms.add(new Term.IfLinked(courses));
  }

  @Override
  public void holdsIfExclusive(int resource, Periods periods) {
    terms.add(new Term.IfExclusive(resource, periods));
  }
}
