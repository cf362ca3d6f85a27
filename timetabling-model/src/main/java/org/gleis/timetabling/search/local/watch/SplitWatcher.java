package org.gleis.timetabling.search.local.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.spi.Watcher;

/** All hard, or all soft, rules on the meetings of one course whose split is open. */
final class SplitWatcher implements Watcher {
  /** Annealing tries the same few sets of periods again and again, so their scores are kept. */
  private static final int REMEMBERED = 128;

  private final CourseView view;
  private final boolean isHard;

  /** By member, the positions of its lessons in the course. */
  private final int[][] positions;

  // Pairs of a key, complemented so that an empty entry matches no view, and a score. The course's
  // two watchers share them.
  private final long[] scores;

  private SplitWatcher(CourseView view, boolean isHard, int[][] positions, long[] scores) {
    this.view = view;
    this.isHard = isHard;
    this.positions = positions;
    this.scores = scores;
  }

  static List<WatcherEntry> of(int course, Problem problem, Splits splits) {
    List<Shape> shapes = problem.splitRules.get(course);
    List<WatcherEntry> entries = new ArrayList<>();
    if (shapes.isEmpty()) {
      return entries;
    }
    List<Integer> lessons = problem.blocks.school.courses().get(course).lessons();
    BlockTable.Selection members = problem.blocks.select(lessons);
    int[][] positions =
        Arrays.stream(members.lessons())
            .map(own -> Arrays.stream(own).map(lessons::indexOf).toArray())
            .toArray(int[][]::new);
    long[] scores = new long[2 * REMEMBERED];
    for (boolean hard : new boolean[] {true, false}) {
      List<Rule> rules =
          shapes.stream().map(Shape::rule).filter(rule -> rule.isHard() == hard).toList();
      if (!rules.isEmpty()) {
        CourseView view = splits.view(course);
        entries.add(
            new WatcherEntry(
                new SplitWatcher(view, hard, positions, scores),
                rules,
                members.blocks(),
                view.joiner.softStep,
                WatcherEntry.Pricing.UNITS));
      }
    }
    return entries;
  }

  @Override
  public void update(int member, int start, int sign) {
    for (int position : positions[member]) {
      view.see(position, sign > 0 ? start : BlockTable.NONE);
    }
  }

  @Override
  public long value() {
    int entry = 2 * ((int) view.key() & (REMEMBERED - 1));
    if (scores[entry] != ~view.key()) {
      scores[entry] = ~view.key();
      scores[entry + 1] = view.join();
    }
    return isHard
        ? MeetingJoiner.hardValue(scores[entry + 1])
        : MeetingJoiner.softValue(scores[entry + 1]);
  }
}
