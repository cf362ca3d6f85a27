package org.gleis.timetabling.repair;

/** Finds the units that have a part in some cost, and makes lasting breaches ever dearer. */
final class Troubles {
  /** An unplaced unit costs as much as this many breaches. */
  private static final int ABSENCE = 2;

  /** Under {@link #forbid}, a breach costs as much as this many unplaced lessons. */
  private static final int BREACH = 100;

  final IndexSet units;

  /** What it costs to leave each unit unplaced. */
  final long[] absence;

  private final State state;
  private final Problem problem;
  private long base;
  private long step;
  private double relax;
  private double drift = 1;

  Troubles(State state) {
    this.state = state;
    problem = state.problem;
    units = new IndexSet(state.start.length);
    absence = new long[state.start.length];
  }

  /**
   * Sets every penalty to {@code base}. Each round raises it by {@code step} during a breach, and
   * otherwise takes back the share {@code relax} of what it has risen.
   */
  void reset(long base, long step, double relax) {
    this.relax = relax;
    drift = 1;
    this.base = base;
    this.step = step;
    state.settle();
    for (Watcher watcher : state.watchers) {
      if (watcher.hard) {
        state.setPenalty(watcher, base);
      }
    }
    for (int unit = 0; unit < absence.length; unit++) {
      absence[unit] = ABSENCE * base;
      for (Edge edge : problem.hardEdges[unit]) {
        state.setPenalty(unit, edge, base);
      }
    }
  }

  /** Fixes all penalties: this much for each unplaced lesson, and far more for a breach. */
  void forbid(long perLesson) {
    reset(BREACH * perLesson, 0, 0);
    for (int unit = 0; unit < absence.length; unit++) {
      absence[unit] = perLesson * problem.units.size[unit];
    }
  }

  /** Has the next survey multiply all penalties, as long as their floor stays within the bounds. */
  void drift(double factor, double least, double most) {
    drift = (factor < 1 ? base > least : base < most) ? factor : 1;
    base = (long) (base * drift);
  }

  /** Lists the troubled units afresh, and adapts the penalties. */
  void survey(boolean countSoft) {
    units.clear();
    for (Watcher watcher : state.watchers) {
      if (watcher.hard) {
        state.setPenalty(watcher, adapt(watcher.weight, watcher.settled > 0, base));
      }
      if (watcher.settled > 0 && (watcher.hard || countSoft)) {
        for (int unit : watcher.units) {
          units.add(unit);
        }
      }
    }
    for (int unit = 0; unit < absence.length; unit++) {
      int start = state.start[unit];
      absence[unit] = adapt(absence[unit], start < 0, ABSENCE * base);
      for (Edge edge : problem.hardEdges[unit]) {
        if (edge.other > unit) {
          boolean broken = state.isBroken(unit, edge);
          state.setPenalty(unit, edge, adapt(state.linkPenalty[edge.id], broken, base));
          if (broken) {
            units.add(unit);
            units.add(edge.other);
          }
        }
      }
      if (countSoft && start >= 0 && hasSoftCost(unit, start)) {
        units.add(unit);
      }
    }
  }

  private long adapt(long penalty, boolean broken, long floor) {
    long drifted = (long) (penalty * drift);
    return broken ? drifted + step : drifted - (long) ((drifted - floor) * relax);
  }

  private boolean hasSoftCost(int unit, int start) {
    for (RoomNeed need : problem.needs.of[unit]) {
      if (need.cost(state.seats, start) > need.leastCost) {
        return true;
      }
    }
    return state.timeCost(unit, start) > 0;
  }
}
