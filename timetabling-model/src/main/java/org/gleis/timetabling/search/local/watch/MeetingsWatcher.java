package org.gleis.timetabling.search.local.watch;

import java.util.Arrays;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Watcher;

/** A rule on the meetings of several courses, or of a split one, measured afresh at each change. */
final class MeetingsWatcher implements Watcher {
  /** The block of each member. */
  final int[] blocks;

  private final MeetingMeasure measure;
  private final CourseView[] views;
  private final MeetingList[] meetings;

  // By member, for each of its lessons, the place of its course and its position in that.
  private final int[][] places;
  private final int[][] positions;

  MeetingsWatcher(Shape shape, BlockTable table, Splits splits) {
    School school = table.school;
    measure = new MeetingMeasure(shape);
    views = measure.courses.stream().map(splits::view).toArray(CourseView[]::new);
    meetings = Arrays.stream(views).map(view -> view.meetings).toArray(MeetingList[]::new);
    BlockTable.Selection members =
        table.select(Course.lessonsOf(school.courses(), measure.courses));
    blocks = members.blocks();
    places = new int[blocks.length][];
    positions = new int[blocks.length][];
    for (int member = 0; member < blocks.length; member++) {
      int[] lessons = members.lessons()[member];
      places[member] =
          Arrays.stream(lessons).map(it -> measure.courses.indexOf(school.courseOf(it))).toArray();
      positions[member] =
          Arrays.stream(lessons)
              .map(it -> school.courses().get(school.courseOf(it)).lessons().indexOf(it))
              .toArray();
    }
  }

  @Override
  public void update(int member, int start, int sign) {
    for (int i = 0; i < places[member].length; i++) {
      views[places[member][i]].see(positions[member][i], sign > 0 ? start : BlockTable.NONE);
    }
  }

  @Override
  public long value() {
    for (CourseView view : views) {
      view.refresh();
    }
    return measure.value(meetings);
  }
}
