package org.gleis.timetabling.search.local.move;

import java.util.Arrays;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.state.DeltaEvaluation;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.State;

/**
 * Moves a block to another start, what it clashes with there the opposite way, and so on until
 * nothing clashes. A plain move and a swap are the shortest such chains.
 */
public final class KempeChain {
  /** Longer chains are dear to try and almost never kept. */
  private static final int LONGEST = 16;

  /** In place of a side: every sibling in the chain takes the other half of its double along. */
  public static final int DOUBLES = 2;

  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final ResourcePicker picker;
  private final DeltaEvaluation watchers;
  private final int[] chain;
  private int size;

  /** A block is in the chain if its mark is the present one. */
  private final long[] marks;

  private long mark;

  /** The start that each block of the chain has after the move. */
  private final int[] target;

  private int forward;
  private int backward;
  private int origin;
  private int side;
  private boolean keepsDoubles;

  public KempeChain(State state, Journal journal, Inserter inserter) {
    this.state = state;
    this.journal = journal;
    picker = inserter.picker;
    problem = state.problem;
    watchers = new DeltaEvaluation(state, LONGEST);
    chain = new int[state.blockCount()];
    marks = new long[chain.length];
    target = new int[state.blockCount()];
  }

  /**
   * Finds the chain that takes a placed block to {@code to}, if all its blocks may go along.
   *
   * @param siblingSide 0, or the side on which a sibling next to the block goes along. The same
   *     then holds for all siblings in these two periods and in the two that they go to.
   */
  public boolean build(int block, int to, int siblingSide) {
    origin = state.startOf(block);
    forward = to - origin;
    if (forward == 0) {
      return false;
    }
    keepsDoubles = siblingSide == DOUBLES;
    side =
        !keepsDoubles
                && Math.abs(forward) > 1
                && siblingAt(block, origin + siblingSide) != BlockTable.NONE
            ? siblingSide
            : 0;
    int length =
        keepsDoubles && otherHalf(block) != BlockTable.NONE ? 2 : problem.blocks.length[block];
    // A long block that moves a little is jumped over by what it displaces.
    backward = -Integer.signum(forward) * Math.max(Math.abs(forward), length);
    size = 0;
    mark++;
    join(block, forward);
    for (int i = 0; i < size; i++) {
      if (i == LONGEST || !follow(chain[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean join(int block, int shift) {
    if (marks[block] == mark) {
      return true;
    }
    marks[block] = mark;
    chain[size++] = block;
    target[block] = state.startOf(block) + shift;
    return problem.starts.allows(block, target[block]);
  }

  private boolean follow(int block) {
    int to = target[block];
    int from = state.startOf(block);
    int shift = to - from;
    int opposite = shift == forward ? backward : forward;
    int sibling =
        keepsDoubles
            ? otherHalf(block)
            : side == 0
                ? BlockTable.NONE
                : siblingAt(
                    block, from == origin || from == origin + forward ? from + side : from - side);
    if (sibling != BlockTable.NONE && !join(sibling, shift)) {
      return false;
    }
    for (int companion : problem.blocks.companions[block]) {
      if (state.startOf(companion) == from && !join(companion, shift)) {
        return false;
      }
    }
    int[] cliques = problem.cliques.of[block];
    for (int i = 0; i < cliques.length; i += 2) {
      for (int cell = cliques[i] + to, end = cell + cliques[i + 1]; cell < end; cell++) {
        int occupant = state.inClique(cell);
        if (occupant >= 0 && !join(occupant, opposite)) {
          return false;
        }
      }
      if (size > LONGEST) {
        return false;
      }
    }
    for (ResourceSlot slot : problem.slots.of[block]) {
      int end = picker.mustKeep(slot, to) ? slot.endCell(to) : 0;
      for (int cell = slot.firstCell(to); cell < end; cell += slot.cellStep) {
        if (!displace(state.inCell(state.choices.part(slot, 0), cell), opposite)) {
          return false;
        }
      }
    }
    for (Edge edge : problem.hardEdges[block]) {
      int other = state.startOf(edge.other);
      if (edge.isTight
          && other >= 0
          && edge.deviation(to, other) > 0
          && edge.deviation(from, other) == 0
          && !join(edge.other, shift)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The sibling with which a block makes a double, if its run of siblings is paired from the left.
   */
  private int otherHalf(int block) {
    int start = state.startOf(block);
    int[] dayOf = problem.blocks.dayOf;
    int first = start;
    while (siblingAt(block, first - 1) != BlockTable.NONE && dayOf[first - 1] == dayOf[start]) {
      first--;
    }
    int period = first + ((start - first) ^ 1);
    return period < dayOf.length && dayOf[period] == dayOf[start]
        ? siblingAt(block, period)
        : BlockTable.NONE;
  }

  private int siblingAt(int block, int period) {
    for (int sibling : problem.blocks.siblings[block]) {
      if (state.startOf(sibling) == period && period >= 0) {
        return sibling;
      }
    }
    return BlockTable.NONE;
  }

  private boolean displace(int occupant, int shift) {
    return occupant < 0 ? occupant != State.CLOSED : join(occupant, shift);
  }

  /** Whether the move only swaps two blocks of the same people, which seldom changes anything. */
  public boolean swapsTwins() {
    return size == 2 && Arrays.equals(problem.cliques.of[chain[0]], problem.cliques.of[chain[1]]);
  }

  /** Whether the objective may rise by no more than this, as far as can be told beforehand. */
  public boolean mayAccept(long allowance, boolean withSoft) {
    return !clashesWithItself()
        && watchers.mayAccept(chain, size, target, allowance - leastRise(withSoft), withSoft);
  }

  /** Blocks of several periods that go opposite ways can land on each other. */
  private boolean clashesWithItself() {
    for (int i = 1; i < size; i++) {
      int one = chain[i];
      for (int j = 0; j < i; j++) {
        int other = chain[j];
        if (target[one] < target[other] + problem.blocks.length[other]
            && target[other] < target[one] + problem.blocks.length[one]
            && target[one] - state.startOf(one) != target[other] - state.startOf(other)
            && problem.cliques.clash(one, target[one], other, target[other])) {
          return true;
        }
      }
    }
    return false;
  }

  /** A lower bound on the rise of the objective, but for the watchers. */
  private long leastRise(boolean withSoft) {
    long rise = 0;
    for (int i = 0; i < size; i++) {
      int block = chain[i];
      rise += pairRise(block, problem.hardEdges[block], true);
      if (withSoft) {
        int from = state.startOf(block);
        rise += pairRise(block, problem.softEdges[block], false);
        long before = problem.starts.cost(block, from);
        long after = problem.starts.cost(block, target[block]);
        for (ResourceSlot slot : problem.slots.of[block]) {
          before += slot.cost(state.choices, from);
          after += slot.leastCost();
        }
        rise +=
            after + state.surcharges.on(block, after) - before - state.surcharges.on(block, before);
      }
    }
    return rise;
  }

  private long pairRise(int block, Edge[] edges, boolean hard) {
    long rise = 0;
    for (Edge edge : edges) {
      int other = state.startOf(edge.other);
      boolean alsoMoves = marks[edge.other] == mark;
      if (other >= 0 && !(alsoMoves && edge.other < block)) {
        int before = edge.deviation(state.startOf(block), other);
        int after = edge.deviation(target[block], alsoMoves ? target[edge.other] : other);
        if (before != after) {
          rise +=
              hard
                  ? state.penaltyOf(edge) * (Math.min(1, after) - Math.min(1, before))
                  : (edge.cost + state.surcharges.on(edge)) * (after - before);
        }
      }
    }
    return rise;
  }

  /** Makes the move that was built last. */
  public boolean apply(double softPrice) {
    for (int i = 0; i < size; i++) {
      journal.remove(chain[i]);
    }
    for (int i = 0; i < size; i++) {
      int block = chain[i];
      if (!state.cliquesAreFree(block, target[block])
          || !picker.pickFree(block, target[block], softPrice)) {
        return false;
      }
      state.place(block, target[block]);
    }
    return true;
  }
}
