package org.gleis.timetabling.school;

import java.util.List;

/**
 * Bounds on what one resource does in the slots that it holds. It is a {@link Load} whose lessons
 * are for the timetable to choose, over any sets of periods in place of days.
 *
 * @param resource the resource
 * @param lessons the lessons in which it holds a slot or may
 * @param measure what is bounded
 * @param bins the sets of periods
 * @param min the lower bound
 * @param max the upper bound
 */
public record Duty(
    int resource, List<Integer> lessons, Measure measure, List<Periods> bins, int min, int max)
    implements CourseCondition {
  /** What is bounded. Each unit above or below the bounds deviates. */
  public enum Measure {
    /** In all bins together, the slots that it holds in a period beyond the first. */
    CLASHES,
    /** Its busy periods in each bin that has any. */
    BUSY_PERIODS,
    /** The bins in which it is busy at all. */
    BUSY_BINS,
    /** In all bins together, the free periods between two busy ones of the bin. */
    IDLE_PERIODS,
    /** The workload of its slots, timed or not. The deviation is rounded up. */
    WORKLOAD
  }

  public Duty {
    lessons = List.copyOf(lessons);
    bins = List.copyOf(bins);
  }
}
