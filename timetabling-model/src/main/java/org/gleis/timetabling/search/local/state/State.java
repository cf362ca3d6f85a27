package org.gleis.timetabling.search.local.state;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.search.local.watch.WatcherEntry;
import org.gleis.timetabling.search.local.watch.Watchers;
import org.gleis.timetabling.spi.Periods;

/**
 * A partial timetable without clashes, and its costs. It may break other hard rules, at a penalty.
 * The totals are up to date after {@link #settle}.
 */
public final class State {
  /** The occupant of a column that is unavailable. */
  public static final int CLOSED = -2;

  /**
   * What each further lesson that has to leave before a soft formula holds adds to the slope, as a
   * share of the rule's cost.
   */
  private static final int SLOPE_DIVISOR = 2;

  public final Problem problem;

  /** The rooms and the staff. Those of an unplaced block are a proposal, which moves may change. */
  public final ResourceChoices choices;

  public final Memberships hard;
  public final Memberships soft;
  public final ChoicePrices choicePrices;
  public final Surcharges surcharges;

  final Monitor[] monitors;

  private final int periods;
  private final int cellsPerColumn;
  private final int[] start;

  // The block in each clique, and in each column, at each period.
  private final int[] inClique;
  private final int[] inColumn;

  private final IndexSet unplaced;
  private int unplacedLessons;

  /** What breaking each hard link costs. */
  private final long[] linkPenalty;

  private long softCost;
  private long slope;

  private long penalty;
  private long breaches;

  /** The settled cost of each monitor, side by side, since every move reads many of them. */
  private final long[] monitorCost;

  private final Monitor[] dirty;
  private int dirtyCount;

  /** An empty timetable; {@code solvers} makes the solver that runs the pruners of a formula. */
  public State(Problem problem, Function<Model, Solver> solvers) {
    this.problem = problem;
    BlockTable blocks = problem.blocks;
    periods = blocks.periods;
    int weeks = problem.slots.weeks;
    cellsPerColumn = periods * weeks;
    start = filled(blocks.count);
    choices = new ResourceChoices(problem.slots);
    inClique = filled(Math.multiplyExact(problem.cliques.count, periods));
    inColumn = filled(Math.multiplyExact(problem.slots.closed.length, cellsPerColumn));
    for (int column = 0; column < problem.slots.closed.length; column++) {
      Periods closed = problem.slots.closed[column];
      for (int at = closed.first(); at >= 0 && at < periods; at = closed.next(at + 1)) {
        fill(inColumn, column * cellsPerColumn + at * weeks, weeks, CLOSED);
      }
    }
    unplaced = new IndexSet(blocks.count);
    for (int block = 0; block < blocks.count; block++) {
      unplaced.add(block);
      unplacedLessons += blocks.size[block];
    }
    List<WatcherEntry> entries = Watchers.create(problem, choices, solvers);
    monitors = new Monitor[entries.size()];
    Arrays.setAll(monitors, index -> new Monitor(index, entries.get(index), blocks.dayOf));
    hard = new Memberships(blocks.count, monitors, (monitor, member) -> monitor.isHard);
    soft = new Memberships(blocks.count, monitors, (monitor, member) -> !monitor.isHard);
    choicePrices = new ChoicePrices(blocks.count, monitors);
    linkPenalty = new long[problem.hardLinkCount];
    surcharges = new Surcharges(problem, monitors.length);
    softCost = problem.fixedCost;
    monitorCost = new long[monitors.length];
    dirty = new Monitor[monitors.length];
    markDirty(monitors);
    settle();
  }

  private static int[] filled(int length) {
    int[] array = new int[length];
    Arrays.fill(array, BlockTable.NONE);
    return array;
  }

  public int blockCount() {
    return start.length;
  }

  /** A block's start, or {@link BlockTable#NONE}. */
  public int startOf(int block) {
    return start[block];
  }

  /** The block at a cell of {@link Cliques#of}, or {@link BlockTable#NONE}. */
  public int inClique(int cell) {
    return inClique[cell];
  }

  /**
   * The block that has a {@linkplain ResourceSlot#cellStep cell} of a column, or {@link
   * BlockTable#NONE}, or {@link #CLOSED}.
   */
  public int inCell(int column, int cell) {
    return inColumn[column * cellsPerColumn + cell];
  }

  public int unplacedCount() {
    return unplaced.size();
  }

  public int unplaced(int index) {
    return unplaced.get(index);
  }

  /** The sizes of the unplaced blocks. */
  public int unplacedLessons() {
    return unplacedLessons;
  }

  /** The cost of the soft rules. */
  public long softCost() {
    return softCost;
  }

  /** Positive exactly if a hard rule is broken. */
  public long breaches() {
    return breaches;
  }

  /** What a search minimises: the penalties of the broken hard rules, and perhaps the soft side. */
  public long objective(boolean withSoft) {
    settle();
    return withSoft ? penalty + softCost + slope + surcharges.total : penalty;
  }

  /** A lower bound on {@link #objective} that does not ask the costly watchers. */
  public long leastObjective(boolean withSoft) {
    int left = 0;
    long unknown = 0;
    for (int i = 0; i < dirtyCount; i++) {
      if (dirty[i].isCostly) {
        unknown += monitorCost[dirty[i].id];
        dirty[left++] = dirty[i];
      } else {
        settle(dirty[i]);
      }
    }
    dirtyCount = left;
    return (withSoft ? penalty + softCost + slope + surcharges.total : penalty) - unknown;
  }

  /** Places a block, with its proposed rooms and staff, where nothing clashes with it. */
  public void place(int block, int at) {
    start[block] = at;
    unplaced.remove(block);
    occupy(block, at, block);
    charge(block, at, 1);
    hard.add(block, at);
    soft.add(block, at);
  }

  public void remove(int block) {
    int at = start[block];
    start[block] = BlockTable.NONE;
    unplaced.add(block);
    occupy(block, at, BlockTable.NONE);
    charge(block, at, -1);
    hard.remove(block);
    soft.remove(block);
  }

  public boolean cliquesAreFree(int block, int at) {
    int[] cliques = problem.cliques.of[block];
    for (int i = 0; i < cliques.length; i += 2) {
      for (int cell = cliques[i] + at, end = cell + cliques[i + 1]; cell < end; cell++) {
        if (inClique[cell] >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a slot could have a column at this start, as things stand. */
  public boolean isFree(int column, ResourceSlot slot, int at) {
    for (int cell = slot.firstCell(at), end = slot.endCell(at); cell < end; cell += slot.cellStep) {
      if (inCell(column, cell) != BlockTable.NONE) {
        return false;
      }
    }
    return !slot.isBarred(column, at);
  }

  private void occupy(int block, int at, int occupant) {
    int[] cliques = problem.cliques.of[block];
    for (int i = 0; i < cliques.length; i += 2) {
      fill(inClique, cliques[i] + at, cliques[i + 1], occupant);
    }
    for (ResourceSlot slot : problem.slots.of[block]) {
      for (int part = choices.partCount(slot) - 1; part >= 0; part--) {
        int base = choices.part(slot, part) * cellsPerColumn;
        for (int cell = slot.firstCell(at), end = slot.endCell(at);
            cell < end;
            cell += slot.cellStep) {
          inColumn[base + cell] = occupant;
        }
      }
    }
  }

  private static void fill(int[] table, int from, int length, int occupant) {
    table[from] = occupant;
    for (int i = 1; i < length; i++) {
      table[from + i] = occupant;
    }
  }

  private void charge(int block, int at, int sign) {
    unplacedLessons -= sign * problem.blocks.size[block];
    long cost = ownCost(block, at);
    long surcharge = surcharges.on(block, cost);
    for (Edge edge : problem.softEdges[block]) {
      int other = start[edge.other];
      int deviation = other < 0 ? 0 : edge.deviation(at, other);
      if (deviation != 0) {
        cost += edge.cost * deviation;
        surcharge += surcharges.on(edge) * deviation;
      }
    }
    softCost += sign * cost;
    surcharges.total += sign * surcharge;
    for (Edge edge : problem.hardEdges[block]) {
      int other = start[edge.other];
      if (other >= 0 && edge.deviation(at, other) > 0) {
        breaches += sign;
        penalty += sign * linkPenalty[edge.id];
      }
    }
    markDirty(hard.of(block));
    markDirty(soft.of(block));
  }

  /** The soft cost of a start by itself, and of what the slots have. */
  long ownCost(int block, int at) {
    long cost = problem.starts.cost(block, at);
    for (ResourceSlot slot : problem.slots.of[block]) {
      cost += slot.cost(choices, at);
    }
    return cost;
  }

  /** The soft cost of a start by itself and against the placed blocks. */
  public long timeCost(int block, int at) {
    long cost = problem.starts.cost(block, at);
    for (Edge edge : problem.softEdges[block]) {
      int other = start[edge.other];
      cost += other < 0 ? 0 : edge.cost * edge.deviation(at, other);
    }
    return cost;
  }

  private void markDirty(Monitor[] changed) {
    for (Monitor monitor : changed) {
      if (!monitor.isDirty) {
        monitor.isDirty = true;
        dirty[dirtyCount++] = monitor;
      }
    }
  }

  public void settle() {
    while (dirtyCount > 0) {
      settle(dirty[--dirtyCount]);
    }
  }

  private void settle(Monitor monitor) {
    monitor.isDirty = false;
    long old = monitor.settled;
    long rise = monitor.value() - old;
    if (rise == 0) {
      return;
    }
    monitor.settled += rise;
    surcharges.total += surcharges.on(monitor, monitor.settled) - surcharges.on(monitor, old);
    reprice(monitor);
    if (monitor.isHard) {
      breaches += rise;
      penalty += rise * monitor.weight;
    } else if (monitor.hasSlope) {
      int broken = Long.signum(monitor.settled) - Long.signum(old);
      softCost += broken * monitor.weight;
      slope += (rise - broken) * (monitor.weight / SLOPE_DIVISOR);
    } else {
      softCost += rise * monitor.weight;
    }
  }

  void setPenalty(Monitor monitor, long weight) {
    penalty += (weight - monitor.weight) * monitor.settled;
    monitor.weight = weight;
    reprice(monitor);
  }

  /** What a monitor adds to the objective at some value, at the most. */
  long priceOf(Monitor monitor, long value) {
    return value * monitor.weight + surcharges.on(monitor, value);
  }

  void reprice(Monitor monitor) {
    monitorCost[monitor.id] = priceOf(monitor, monitor.settled);
  }

  /** No move lowers the objective by more than this through a monitor. */
  long costOf(int monitor) {
    return monitorCost[monitor];
  }

  void setPenalty(int block, Edge edge, long weight) {
    if (isBroken(block, edge)) {
      penalty += weight - linkPenalty[edge.id];
    }
    linkPenalty[edge.id] = weight;
  }

  /** What breaking a hard edge costs at present. */
  public long penaltyOf(Edge edge) {
    return linkPenalty[edge.id];
  }

  boolean isBroken(int block, Edge edge) {
    return start[block] >= 0
        && start[edge.other] >= 0
        && edge.deviation(start[block], start[edge.other]) > 0;
  }

  /** Whether the timetable is whole and breaks no hard rule. */
  public boolean isValid() {
    settle();
    return unplaced.isEmpty() && breaches == 0;
  }
}
