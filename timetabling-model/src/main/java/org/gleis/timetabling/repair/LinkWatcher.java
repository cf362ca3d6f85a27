package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Rule;

/** Counts the periods that some of a soft link's courses have and others lack. */
final class LinkWatcher extends Watcher {
  private final int[][] courses;
  private final int[] unitLength;
  private final int[][] cover;
  private final int[] present;
  private int apart;

  LinkWatcher(Rule rule, Units grid, Entries entries, int courseCount) {
    super(rule, entries.units);
    courses = entries.course;
    unitLength = grid.length;
    cover = new int[courseCount][grid.periods];
    present = new int[grid.periods];
  }

  @Override
  void update(int member, int start, int sign) {
    for (int course : courses[member]) {
      for (int period = start; period < start + unitLength[units[member]]; period++) {
        cover[course][period] += sign;
        if (cover[course][period] == (sign > 0 ? 1 : 0)) {
          apart -= present[period] % cover.length == 0 ? 0 : 1;
          present[period] += sign;
          apart += present[period] % cover.length == 0 ? 0 : 1;
        }
      }
    }
  }

  @Override
  int value() {
    return charged(apart);
  }
}
