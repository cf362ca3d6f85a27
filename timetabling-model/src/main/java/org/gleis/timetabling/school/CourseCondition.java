package org.gleis.timetabling.school;

/**
 * A condition of a school with courses. It is measured as a whole, on placed and unplaced lessons
 * alike, and on whoever the timetable puts into the slots.
 */
public sealed interface CourseCondition extends Condition permits Meetings, Staffing, Duty {
  /** How far a number lies outside its bounds. */
  static int outside(int number, int min, int max) {
    return number < min ? min - number : Math.max(0, number - max);
  }
}
