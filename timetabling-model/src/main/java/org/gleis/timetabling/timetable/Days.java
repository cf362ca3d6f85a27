package org.gleis.timetabling.timetable;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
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
  private final List<Integer> lessons;
  private final Periods busy;
  private final Periods open;

  Days(School school, Timetable timetable, int resource) {
    this.school = school;
    this.timetable = timetable;
    this.resource = resource;
    week = school.week();
    lessons = school.possibleLessonsOf(resource).stream().filter(this::attends).toList();
    busy =
        Periods.of(
            lessons.stream()
                .flatMapToInt(
                    it ->
                        IntStream.range(
                            timetable.startOf(it), timetable.startOf(it) + school.lengthOf(it))));
    open = week.all().without(school.closedTo(resource));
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
    return eachLength().filter(length -> length > 0).summaryStatistics();
  }

  /** The whole days that are open and have exactly so many periods. */
  int daysOf(int periods) {
    return (int) eachLength().filter(length -> length == periods).count();
  }

  private IntStream eachLength() {
    return week.parts(Partition.WHOLE_DAY).stream()
        .filter(day -> !day.intersection(open).isEmpty())
        .mapToInt(day -> day.intersection(busy).size());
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
    SetMultimap<List<Object>, Integer> starts = HashMultimap.create();
    for (int lesson : lessons) {
      int start = timetable.startOf(lesson);
      if (!timetable.of(lesson).continues()) {
        starts.put(List.of(school.subjectOf(lesson), week.wholeDayOf(start)), start);
      }
    }
    return (int) starts.asMap().values().stream().filter(it -> it.size() > 1).count();
  }
}
