package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.Literal;
import org.gleis.kernel.SearchContext;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** The blocks that still lack a start or a room, and the most that were ever placed at once. */
final class OpenBlocks {
  private final SchoolModel model;
  private final int hours;
  private final IntVar[] starts;
  private final IntVar[][] rooms;
  private final int[][][] roomOrder;
  private final int[] lengths;

  // The placed blocks come first. Backtracking restores their count, and with it the set.
  private final int[] blocks;
  private final int[] sizes;

  private int deepest;
  private final int[] deepestBlocks;
  private final int[][] deepestValues;

  OpenBlocks(SchoolModel model) {
    this.model = model;
    School school = model.occupancy.school();
    hours = school.week().hoursPerDay();
    int count = model.occupancy.blocks().count();
    blocks = IntStream.range(0, count).toArray();
    sizes = new int[count];
    starts = new IntVar[count];
    rooms = new IntVar[count][];
    roomOrder = new int[count][][];
    lengths = new int[count];
    deepestBlocks = new int[count];
    deepestValues = new int[count][];
    Map<ValueSet, int[]> orders = new HashMap<>();
    for (int block = 0; block < count; block++) {
      List<IntVar> variables = new ArrayList<>();
      for (int lesson : model.occupancy.blocks().lessons(block)) {
        variables.addAll(model.resources.variablesOf(lesson));
        lengths[block] = Math.max(lengths[block], school.lengthOf(lesson));
      }
      starts[block] = model.times.start(block);
      rooms[block] = variables.toArray(new IntVar[0]);
      roomOrder[block] = new int[variables.size()][];
      for (int i = 0; i < variables.size(); i++) {
        IntVar room = variables.get(i);
        roomOrder[block][i] =
            orders.computeIfAbsent(room.declared(), key -> model.resources.smallestFirst(room));
      }
      deepestValues[block] = new int[variables.size() + 1];
    }
  }

  int blockCount() {
    return blocks.length;
  }

  IntVar start(int block) {
    return starts[block];
  }

  /**
   * Moves the newly placed blocks to the front, and notes a new depth.
   *
   * @param placed the number of placed blocks, which the caller's solver restores
   * @param weights for each block, what its number of starts is divided by
   * @return the open block with the fewest starts for its weight, the first of equals, or -1
   */
  int mostUrgent(DomainView domains, TrailedInt placed, double[] weights) {
    int count = placed.get();
    int best = -1;
    for (int at = count; at < blocks.length; at++) {
      int block = blocks[at];
      sizes[block] = (int) domains.size(starts[block]);
      if (sizes[block] == 1 && openRoom(domains, block) < 0) {
        blocks[at] = blocks[count];
        blocks[count++] = block;
      } else if (best < 0 || comesBefore(block, best, weights)) {
        best = block;
      }
    }
    placed.set(count);
    if (count > deepest) {
      remember(domains, count);
    }
    return best;
  }

  private boolean comesBefore(int block, int other, double[] weights) {
    // A block that has its start comes first whatever its weight, for its rooms.
    double lead = (sizes[other] - 1) * weights[block] - (sizes[block] - 1) * weights[other];
    return lead > 0 || (lead == 0 && block < other);
  }

  private void remember(DomainView domains, int count) {
    deepest = count;
    for (int at = 0; at < count; at++) {
      int block = blocks[at];
      deepestBlocks[at] = block;
      deepestValues[block][0] = domains.min(starts[block]);
      for (int i = 0; i < rooms[block].length; i++) {
        deepestValues[block][i + 1] = domains.min(rooms[block][i]);
      }
    }
  }

  boolean isOpen(DomainView domains, int block) {
    return !domains.isFixed(starts[block]) || openRoom(domains, block) >= 0;
  }

  private int openRoom(DomainView domains, int block) {
    for (int i = 0; i < rooms[block].length; i++) {
      if (!domains.isFixed(rooms[block][i])) {
        return i;
      }
    }
    return -1;
  }

  /** Gives a block's next lesson its hinted room, or else the smallest that is left. */
  Literal chooseRoom(DomainView domains, int block, SearchContext context) {
    int open = openRoom(domains, block);
    IntVar room = rooms[block][open];
    int value = context.hint(room).orElse(-1);
    for (int rank = 0; !domains.contains(room, value); rank++) {
      value = roomOrder[block][open][rank];
    }
    return Literal.eq(room, value);
  }

  /**
   * The first start from {@code from} on, wrapping round; a longer block keeps to a grid if it can.
   */
  int firstStart(DomainView domains, int block, int from) {
    IntVar start = starts[block];
    int first = domains.next(start, from - 1);
    int at = first;
    for (long left = domains.size(start); left > 0; left--, at = domains.next(start, at)) {
      at = at > domains.max(start) ? domains.min(start) : at;
      if (at % hours % lengths[block] == 0) {
        return at;
      }
    }
    return first > domains.max(start) ? domains.min(start) : first;
  }

  void forgetDeepest() {
    deepest = 0;
  }

  /** The partial timetable with the most blocks that the search has been through. */
  Timetable deepest() {
    boolean[] placed = new boolean[blocks.length];
    IdentityHashMap<IntVar, Integer> values = new IdentityHashMap<>();
    for (int at = 0; at < deepest; at++) {
      int block = deepestBlocks[at];
      placed[block] = true;
      values.put(starts[block], deepestValues[block][0]);
      for (int i = 0; i < rooms[block].length; i++) {
        values.put(rooms[block][i], deepestValues[block][i + 1]);
      }
    }
    return model.timetable(variable -> values.getOrDefault(variable, -1), block -> placed[block]);
  }
}
