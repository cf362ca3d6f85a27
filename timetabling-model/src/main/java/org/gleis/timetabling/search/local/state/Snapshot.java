package org.gleis.timetabling.search.local.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.watch.Splits;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** A copy of a state's starts, rooms and staff. */
public final class Snapshot {
  private final Problem problem;
  private final int[] start;
  private final ResourceChoices choices;

  /** The copy of an empty state. */
  public Snapshot(Problem problem) {
    this.problem = problem;
    start = new int[problem.blocks.count];
    Arrays.fill(start, BlockTable.NONE);
    choices = new ResourceChoices(problem.slots);
  }

  public void take(State state) {
    for (int block = 0; block < start.length; block++) {
      start[block] = state.startOf(block);
    }
    choices.copyAll(state.choices);
  }

  public void restore(State state) {
    for (int block = 0; block < start.length; block++) {
      if (state.startOf(block) >= 0) {
        state.remove(block);
      }
    }
    state.choices.copyAll(choices);
    for (int block = 0; block < start.length; block++) {
      if (start[block] >= 0) {
        state.place(block, start[block]);
      }
    }
    state.settle();
  }

  public Timetable toTimetable() {
    int[] blockOf = problem.blocks.blockOf;
    List<Placement> placements = new ArrayList<>(blockOf.length);
    for (int lesson = 0; lesson < blockOf.length; lesson++) {
      placements.add(choices.placement(lesson, start[blockOf[lesson]], false));
    }
    Splits splits = new Splits(problem, choices);
    List<Course> courses = problem.blocks.school.courses();
    for (int course = 0; course < courses.size(); course++) {
      if (!courses.get(course).isSplit()) {
        splits.arrange(
            course,
            block -> start[block],
            (placement, lesson) -> placements.set(lesson, placement));
      }
    }
    return new Timetable(placements);
  }
}
