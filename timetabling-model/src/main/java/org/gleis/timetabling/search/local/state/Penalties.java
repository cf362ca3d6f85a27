package org.gleis.timetabling.search.local.state;

import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.search.local.support.RandomSource;

/**
 * The penalties of broken hard rules and of unplaced blocks, which grow while they last. Each
 * survey also lists the blocks that have a part in some cost.
 */
public final class Penalties {
  /** An unplaced block costs as much as this many breaches. */
  private static final int ABSENCE = 2;

  /** Under {@link #forbid}, a breach costs as much as this many unplaced lessons. */
  private static final int BREACH = 100;

  private final State state;
  private final Problem problem;
  private final IndexSet conflicted;
  private final long[] absence;
  private long base;
  private long step;
  private double relax;
  private double drift = 1;

  public Penalties(State state) {
    this.state = state;
    problem = state.problem;
    conflicted = new IndexSet(state.blockCount());
    absence = new long[state.blockCount()];
  }

  /** What it costs to leave a block unplaced. */
  public long absence(int block) {
    return absence[block];
  }

  public boolean hasConflicted() {
    return !conflicted.isEmpty();
  }

  /** A block that had a part in some cost at the last survey. */
  public int anyConflicted(RandomSource random) {
    return conflicted.any(random);
  }

  /**
   * Sets every penalty to {@code base}. Each survey raises it by {@code step} during a breach, and
   * otherwise takes back the share {@code relax} of what it has risen.
   */
  public void reset(long base, long step, double relax) {
    this.base = base;
    this.step = step;
    this.relax = relax;
    drift = 1;
    state.settle();
    for (Monitor monitor : state.monitors) {
      if (monitor.isHard) {
        state.setPenalty(monitor, base);
      }
    }
    for (int block = 0; block < absence.length; block++) {
      absence[block] = ABSENCE * base;
      for (Edge edge : problem.hardEdges[block]) {
        state.setPenalty(block, edge, base);
      }
    }
  }

  /** Fixes all penalties: this much for each unplaced lesson, and far more for a breach. */
  public void forbid(long perLesson) {
    reset(BREACH * perLesson, 0, 0);
    for (int block = 0; block < absence.length; block++) {
      absence[block] = perLesson * problem.blocks.size[block];
    }
  }

  /** Has the next survey multiply all penalties, as long as their floor stays within the bounds. */
  public void drift(double factor, double least, double most) {
    drift = (factor < 1 ? base > least : base < most) ? factor : 1;
    base = (long) (base * drift);
  }

  /** Lists the conflicted blocks afresh, and adapts the penalties. */
  public void survey(boolean withSoft) {
    state.settle();
    conflicted.clear();
    for (Monitor monitor : state.monitors) {
      if (monitor.isHard) {
        state.setPenalty(monitor, adapt(monitor.weight, monitor.settled > 0, base));
      }
      if (monitor.settled > 0 && (monitor.isHard || withSoft)) {
        for (int member = 0; member < monitor.blocks.length; member++) {
          if (!monitor.isCostly || monitor.watcher().mayBeToBlame(member)) {
            conflicted.add(monitor.blocks[member]);
          }
        }
      }
    }
    for (int block = 0; block < absence.length; block++) {
      int start = state.startOf(block);
      absence[block] = adapt(absence[block], start < 0, ABSENCE * base);
      for (Edge edge : problem.hardEdges[block]) {
        if (edge.other > block) {
          boolean broken = state.isBroken(block, edge);
          state.setPenalty(block, edge, adapt(state.penaltyOf(edge), broken, base));
          if (broken) {
            conflicted.add(block);
            conflicted.add(edge.other);
          }
        }
      }
      if (withSoft && start >= 0 && hasSoftCost(block, start)) {
        conflicted.add(block);
      }
    }
  }

  private long adapt(long penalty, boolean broken, long floor) {
    long drifted = (long) (penalty * drift);
    return broken ? drifted + step : drifted - (long) ((drifted - floor) * relax);
  }

  private boolean hasSoftCost(int block, int start) {
    for (ResourceSlot slot : problem.slots.of[block]) {
      if (slot.cost(state.choices, start) > slot.leastCost()) {
        return true;
      }
    }
    return state.timeCost(block, start) > 0;
  }
}
