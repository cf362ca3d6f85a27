package org.gleis.timetabling.search.local.move;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.spi.Course;
import org.jspecify.annotations.Nullable;

/**
 * A Kempe chain between two members of staff. One takes over a slot of the other, who gets whatever
 * clashes with it, and so on. No lesson moves in time.
 */
public final class StaffSwap {
  private static final int LONGEST = 40;

  /** The chance that all lessons which a person has in a course change hands together. */
  private static final double BY_COURSES = 0.7;

  /**
   * The chance that something is given in return, as a tight workload needs even without a clash.
   */
  private static final double RETURN = 0.5;

  private final State state;
  private final Problem problem;
  private final ResourceChoices choices;
  private final Journal journal;
  private final RandomSource random;

  /** By block, its slots with a choice of staff. */
  private final ResourceSlot[][] open;

  /** By lesson, the lessons of its course. */
  private final int[][] courseMates;

  private final ResourceSlot[] chain = new ResourceSlot[LONGEST];
  private final int[] newOption = new int[LONGEST];
  private final int[] start = new int[LONGEST];
  private int size;

  // The columns of the two people.
  private int one;
  private int other;

  public StaffSwap(State state, Journal journal, RandomSource random) {
    this.state = state;
    this.journal = journal;
    this.random = random;
    problem = state.problem;
    choices = state.choices;
    open = new ResourceSlot[state.blockCount()][];
    Arrays.setAll(
        open,
        block ->
            Arrays.stream(problem.slots.of[block])
                .filter(slot -> slot.slot >= 0 && !slot.isFixed())
                .toArray(ResourceSlot[]::new));
    courseMates = new int[problem.blocks.blockOf.length][];
    for (Course course : problem.blocks.school.courses()) {
      int[] lessons = Ints.toArray(course.lessons());
      course.lessons().forEach(lesson -> courseMates[lesson] = lessons);
    }
  }

  public boolean appliesTo(int block) {
    return open[block].length > 0;
  }

  /** Swaps from a random slot of a placed block, and says whether that was possible. */
  public boolean apply(int block) {
    ResourceSlot first = open[block][random.below(open[block].length)];
    one = choices.column(first);
    other = pickPartner(first);
    size = 0;
    if (one == other || Math.min(one, other) == ResourceSlot.VACANT || !join(first)) {
      return false;
    }
    boolean byCourses = random.fraction() < BY_COURSES;
    if (random.fraction() < RETURN) {
      int cell = first.firstCell(random.below(problem.blocks.periods));
      if (state.inCell(other, cell) >= 0 && !displace(other, cell)) {
        return false;
      }
    }
    for (int i = 0; i < size; i++) {
      if (!followClashes(i) || (byCourses && !followCourse(chain[i]))) {
        return false;
      }
    }
    swap();
    return true;
  }

  /** Another holder of the course if one turns up, since sharing a course is seldom wanted. */
  private int pickPartner(ResourceSlot slot) {
    ResourceSlot mate = placedSlot(random.among(courseMates[slot.lesson]), slot.slot);
    return mate != null && choices.column(mate) != one
        ? choices.column(mate)
        : random.among(slot.columns);
  }

  private @Nullable ResourceSlot placedSlot(int lesson, int slot) {
    return state.startOf(problem.blocks.blockOf[lesson]) < 0
        ? null
        : problem.slots.find(lesson, slot);
  }

  private boolean join(ResourceSlot slot) {
    for (int i = 0; i < size; i++) {
      if (chain[i].equals(slot)) {
        return true;
      }
    }
    int option = Ints.indexOf(slot.columns, choices.column(slot) == one ? other : one);
    if (option < 0 || size == LONGEST) {
      return false;
    }
    chain[size] = slot;
    newOption[size] = option;
    start[size++] = state.startOf(problem.blocks.blockOf[slot.lesson]);
    return true;
  }

  private boolean followClashes(int index) {
    ResourceSlot slot = chain[index];
    for (int cell = slot.firstCell(start[index]);
        cell < slot.endCell(start[index]);
        cell += slot.cellStep) {
      if (!displace(slot.columns[newOption[index]], cell)) {
        return false;
      }
    }
    return true;
  }

  private boolean displace(int column, int cell) {
    int occupant = state.inCell(column, cell);
    if (occupant < 0) {
      return occupant != State.CLOSED;
    }
    for (ResourceSlot slot : problem.slots.of[occupant]) {
      if (choices.column(slot) == column && !join(slot)) {
        return false;
      }
    }
    return true;
  }

  private boolean followCourse(ResourceSlot slot) {
    for (int lesson : courseMates[slot.lesson]) {
      ResourceSlot mate = placedSlot(lesson, slot.slot);
      if (mate != null && choices.column(mate) == choices.column(slot) && !join(mate)) {
        return false;
      }
    }
    return true;
  }

  private void swap() {
    for (int i = 0; i < size; i++) {
      int block = problem.blocks.blockOf[chain[i].lesson];
      if (state.startOf(block) >= 0) {
        journal.remove(block);
      }
      choices.setOption(chain[i], newOption[i]);
      choices.setPart(chain[i], 0, chain[i].columns[newOption[i]]);
    }
    for (int i = 0; i < size; i++) {
      int block = problem.blocks.blockOf[chain[i].lesson];
      if (state.startOf(block) < 0) {
        state.place(block, start[i]);
      }
    }
  }
}
