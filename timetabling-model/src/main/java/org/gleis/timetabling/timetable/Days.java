package org.gleis.timetabling.timetable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.school.Classes;
import org.gleis.timetabling.school.Lunches;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** The days of one resource in a timetable, measured without regard to any rule's limit. */
public final class Days {
  private final School school;
  private final Timetable timetable;
  private final Week week;
  private final int resource;
  private final List<Integer> lessons = new ArrayList<>();
  private final Periods busy;
  private final Periods open;

  /** The periods of each whole day that is open. */
  private final List<Integer> eachLength = new ArrayList<>();

  Days(School school, Timetable timetable, int resource) {
    this.school = school;
    this.timetable = timetable;
    this.resource = resource;
    week = school.week();
    BitSet periods = new BitSet();
    for (int lesson : school.possibleLessonsOf(resource)) {
      if (attends(lesson)) {
        lessons.add(lesson);
        periods.set(timetable.startOf(lesson), timetable.startOf(lesson) + school.lengthOf(lesson));
      }
    }
    busy = Periods.of(periods.stream());
    open = week.all().without(school.closedTo(resource));
    for (Periods day : week.parts(Partition.WHOLE_DAY)) {
      if (!day.intersection(open).isEmpty()) {
        eachLength.add(day.intersection(busy).size());
      }
    }
  }

  private boolean attends(int lesson) {
    Placement at = timetable.of(lesson);
    return at.isPlaced()
        && (Collections.binarySearch(school.certainResourcesOf(lesson), resource) >= 0
            || at.staff().contains(resource));
  }

  boolean isIdle() {
    return lessons.isEmpty();
  }

  int gaps() {
    return gaps(school, resource, busy);
  }

  /** The gaps of a resource that is busy in these periods. */
  public static int gaps(School school, int resource, Periods busy) {
    Periods open = school.week().all().without(school.closedTo(resource));
    Periods lunch = Lunches.of(school).windowOf(resource);
    int gaps = 0;
    for (Periods day : school.week().eachDay()) {
      Periods own = day.intersection(busy);
      if (!own.isEmpty()) {
        Periods idle = Periods.range(own.first(), own.last()).intersection(open).without(own);
        gaps += idle.size() - (idle.intersection(lunch).isEmpty() ? 0 : 1);
      }
    }
    return gaps;
  }

  /** The periods of each whole day that has any. */
  IntSummaryStatistics lengths() {
    IntSummaryStatistics lengths = new IntSummaryStatistics();
    for (int length : eachLength) {
      if (length > 0) {
        lengths.accept(length);
      }
    }
    return lengths;
  }

  /** The whole days that are open and have exactly so many periods. */
  int daysOf(int periods) {
    return Collections.frequency(eachLength, periods);
  }

  int lateStarts() {
    Periods usual = open.without(Classes.beforeTheDay(week));
    return (int)
        week.parts(Partition.WHOLE_DAY).stream()
            .filter(day -> day.intersection(busy).first() > day.intersection(usual).first())
            .count();
  }

  /** The whole days and subjects with several lessons. A double is one, and so is a coupling. */
  int repeatedSubjects() {
    Map<List<Object>, Integer> firstStarts = new HashMap<>();
    Set<List<Object>> repeated = new HashSet<>();
    for (int lesson : lessons) {
      int start = timetable.startOf(lesson);
      if (!timetable.of(lesson).continues()) {
        List<Object> subjectAndDay = List.of(school.subjectOf(lesson), week.wholeDayOf(start));
        Integer first = firstStarts.putIfAbsent(subjectAndDay, start);
        if (first != null && first != start) {
          repeated.add(subjectAndDay);
        }
      }
    }
    return repeated.size();
  }
}
