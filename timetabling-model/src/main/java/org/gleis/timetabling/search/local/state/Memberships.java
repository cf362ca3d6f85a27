package org.gleis.timetabling.search.local.state;

/** For each block, the monitors of one kind that it is a member of, and its number in each. */
public final class Memberships {
  /** Selects members of monitors. */
  interface Kind {
    boolean includes(Monitor monitor, int member);
  }

  private final Monitor[][] monitors;
  private final int[][] members;
  private final int[][] ids;

  Memberships(int blockCount, Monitor[] all, Kind kind) {
    int[] count = new int[blockCount];
    for (Monitor monitor : all) {
      for (int member = 0; member < monitor.blocks.length; member++) {
        count[monitor.blocks[member]] += kind.includes(monitor, member) ? 1 : 0;
      }
    }
    monitors = new Monitor[blockCount][];
    members = new int[blockCount][];
    ids = new int[blockCount][];
    for (int block = 0; block < blockCount; block++) {
      monitors[block] = new Monitor[count[block]];
      members[block] = new int[count[block]];
      ids[block] = new int[count[block]];
    }
    for (Monitor monitor : all) {
      for (int member = monitor.blocks.length - 1; member >= 0; member--) {
        int block = monitor.blocks[member];
        if (kind.includes(monitor, member)) {
          monitors[block][--count[block]] = monitor;
          members[block][count[block]] = member;
          ids[block][count[block]] = monitor.id;
        }
      }
    }
  }

  public Monitor[] of(int block) {
    return monitors[block];
  }

  /** The ids of the monitors of {@link #of}. */
  int[] idsOf(int block) {
    return ids[block];
  }

  /** The number of a block in the monitor at this index of {@link #of}. */
  public int member(int block, int index) {
    return members[block][index];
  }

  public void add(int block, int start) {
    Monitor[] own = monitors[block];
    for (int i = 0; i < own.length; i++) {
      own[i].add(members[block][i], start);
    }
  }

  /** Selects the monitors of a block for {@link #addWhereShared} and {@link #removeWhereShared}. */
  public void focusOn(int block) {
    for (Monitor monitor : monitors[block]) {
      monitor.focus = block;
    }
  }

  /** Adds a block to the monitors that it shares with the one in focus. */
  public void addWhereShared(int block, int start, int focus) {
    Monitor[] own = monitors[block];
    for (int i = 0; i < own.length; i++) {
      if (own[i].focus == focus) {
        own[i].add(members[block][i], start);
      }
    }
  }

  public void removeWhereShared(int block, int focus) {
    Monitor[] own = monitors[block];
    for (int i = 0; i < own.length; i++) {
      if (own[i].focus == focus) {
        own[i].remove(members[block][i]);
      }
    }
  }

  public void remove(int block) {
    Monitor[] own = monitors[block];
    for (int i = 0; i < own.length; i++) {
      own[i].remove(members[block][i]);
    }
  }
}
