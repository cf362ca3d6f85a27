package org.gleis.timetabling.search.local.watch;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.timetable.Placement;

/** Chooses the meetings of the courses whose split is open, for one set of resource choices. */
public final class Splits {
  private final Problem problem;
  private final ResourceChoices choices;
  private final Map<Integer, MeetingJoiner> joiners = new HashMap<>();

  public Splits(Problem problem, ResourceChoices choices) {
    this.problem = problem;
    this.choices = choices;
  }

  /** A new view of a course with no lesson placed. All views of one course share a joiner. */
  CourseView view(int index) {
    Course course = problem.blocks.school.courses().get(index);
    MeetingJoiner joiner =
        joiners.computeIfAbsent(
            index, key -> new MeetingJoiner(problem.blocks, course, problem.splitRules.get(index)));
    return new CourseView(course, joiner, problem.slots, choices);
  }

  /**
   * Gives each lesson of a course its placement. The single periods are interchangeable, and come
   * in the order of their starts.
   */
  public void arrange(int course, IntUnaryOperator startOfBlock, ObjIntConsumer<Placement> into) {
    List<Integer> lessons = problem.blocks.school.courses().get(course).lessons();
    CourseView view = view(course);
    for (int position = 0; position < lessons.size(); position++) {
      int start = startOfBlock.applyAsInt(problem.blocks.blockOf[lessons.get(position)]);
      into.accept(Placement.UNPLACED, lessons.get(position));
      if (start >= 0) {
        view.see(position, start);
      }
    }
    view.refresh();
    MeetingJoiner joiner = view.joiner;
    int single = Ints.indexOf(joiner.lengths, 1);
    for (int i = 0; i < joiner.placed(); i++) {
      int position = joiner.positionAt(i);
      into.accept(
          choices.placement(lessons.get(position), view.startOf(position), joiner.isJoined(i)),
          lessons.get(joiner.lengths[position] > 1 ? position : single++));
    }
  }
}
