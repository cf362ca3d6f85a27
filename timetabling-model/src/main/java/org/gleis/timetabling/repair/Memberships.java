package org.gleis.timetabling.repair;

import java.util.function.Predicate;

/** For each unit, the watchers of one kind that it is a member of, and its number in each. */
final class Memberships {
  final Watcher[][] watchers;
  final int[][] members;

  Memberships(int unitCount, Watcher[] all, Predicate<Watcher> kind) {
    int[] count = new int[unitCount];
    for (Watcher watcher : all) {
      for (int unit : kind.test(watcher) ? watcher.units : new int[0]) {
        count[unit]++;
      }
    }
    watchers = new Watcher[unitCount][];
    members = new int[unitCount][];
    for (int unit = 0; unit < unitCount; unit++) {
      watchers[unit] = new Watcher[count[unit]];
      members[unit] = new int[count[unit]];
    }
    for (Watcher watcher : all) {
      for (int member = kind.test(watcher) ? watcher.units.length - 1 : -1; member >= 0; member--) {
        int unit = watcher.units[member];
        watchers[unit][--count[unit]] = watcher;
        members[unit][count[unit]] = member;
      }
    }
  }

  void add(int unit, int start) {
    Watcher[] own = watchers[unit];
    for (int i = 0; i < own.length; i++) {
      own[i].add(members[unit][i], start);
    }
  }

  void remove(int unit) {
    Watcher[] own = watchers[unit];
    for (int i = 0; i < own.length; i++) {
      own[i].remove(members[unit][i]);
    }
  }
}
