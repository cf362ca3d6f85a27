package org.gleis.timetabling.rule.meeting;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;

/** Counts the periods that some of a link's courses have and others lack. */
final class LinkWatcher implements Watcher {
  // By member, for each of its lessons, the number of the course in the link and the length.
  private final int[][] courses;
  private final int[][] lengths;

  private final int[][] cover;
  private final int[] present;
  private final boolean isHard;
  private int apart;
  private int remaining;

  LinkWatcher(List<Integer> linked, Members members) {
    SchoolView school = members.school();
    List<Integer> distinct = linked.stream().distinct().toList();
    courses = new int[members.size()][];
    lengths = new int[members.size()][];
    for (int member = 0; member < courses.length; member++) {
      List<Integer> lessons = members.lessonsOf(member);
      courses[member] =
          lessons.stream().mapToInt(lesson -> distinct.indexOf(school.courseOf(lesson))).toArray();
      lengths[member] = lessons.stream().mapToInt(school::lengthOf).toArray();
      remaining += Arrays.stream(lengths[member]).sum();
    }
    cover = new int[distinct.size()][school.week().periodCount()];
    present = new int[school.week().periodCount()];
    isHard = members.isHard();
  }

  @Override
  public void update(int member, int start, int sign) {
    for (int i = 0; i < courses[member].length; i++) {
      int[] own = cover[courses[member][i]];
      remaining -= sign * lengths[member][i];
      for (int period = start; period < start + lengths[member][i]; period++) {
        own[period] += sign;
        if (own[period] == (sign > 0 ? 1 : 0)) {
          apart -= present[period] % cover.length == 0 ? 0 : 1;
          present[period] += sign;
          apart += present[period] % cover.length == 0 ? 0 : 1;
        }
      }
    }
  }

  @Override
  public long value() {
    return isHard ? Math.max(0, apart - remaining) : apart;
  }
}
