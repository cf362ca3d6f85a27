package org.gleis.timetabling.school;

import java.util.List;

/**
 * A selection of lessons and a measure of how far they deviate from what is wanted. Every rule of
 * every format is expressed in these few families.
 */
public sealed interface Condition
    permits Times, Rooms, RoomTimes, Pairs, Load, Count, Moves, Custom, CourseCondition {
  /** The lessons whose times or rooms decide the deviation, each once. */
  List<Integer> lessons();
}
