package org.gleis.timetabling.search.local.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.watch.WatcherEntry;
import org.gleis.timetabling.spi.Watcher;

/** One watcher in a state, with the starts that it has been told and the price of its value. */
public final class Monitor {
  /** The block of each member. */
  public final int[] blocks;

  public final boolean isHard;
  public final double ejectionShare;

  final boolean isCostly;

  /** Whether it is cheap to ask, and its value follows from the starts of its members. */
  final boolean dependsOnStartsOnly;

  /** Its position among the monitors of its state. */
  final int id;

  /** Whether only the first unit of its value is a cost, and the rest a slope to follow. */
  final boolean hasSlope;

  /** What one unit of value costs: the soft rule's cost, or the hard rule's present penalty. */
  long weight;

  /** The value that the state's totals include. */
  long settled;

  boolean isDirty;

  /** The member's block that was last given to {@link Memberships#focusOn}. */
  int focus = BlockTable.NONE;

  private final WatcherEntry entry;
  private final Watcher watcher;
  private final Rule.Growth growth;
  private final long cap;
  private final int[] dayOf;
  private final int[] starts;

  Monitor(int id, WatcherEntry entry, int[] dayOf) {
    this.id = id;
    this.entry = entry;
    this.dayOf = dayOf;
    watcher = entry.watcher();
    ejectionShare = shareOf(watcher);
    blocks = entry.blocks();
    Rule rule = entry.rules().get(0);
    isHard = rule.isHard();
    isCostly = entry.isCostly();
    hasSlope = !isHard && entry.pricing() == WatcherEntry.Pricing.DISTANCE;
    growth =
        !isHard && entry.pricing() == WatcherEntry.Pricing.DEVIATION
            ? rule.growth()
            : Rule.Growth.LINEAR;
    cap =
        !isHard && entry.pricing() == WatcherEntry.Pricing.UNITS
            ? Long.MAX_VALUE
            : Costs.MOST_UNITS;
    weight = isHard ? 0 : entry.cost();
    dependsOnStartsOnly =
        !isCostly && IntStream.range(0, blocks.length).noneMatch(watcher::mindsChoices);
    starts = new int[blocks.length];
    Arrays.fill(starts, BlockTable.NONE);
  }

  private static double shareOf(Watcher watcher) {
    try {
      double share = watcher.ejectionShare();
      return share < 1 ? Math.max(0.1, share) : 1;
    } catch (RuntimeException e) {
      throw PrunerFault.threw(watcher.getClass(), e);
    }
  }

  public void add(int member, int start) {
    starts[member] = start;
    update(member, start, 1);
  }

  public void remove(int member) {
    int start = starts[member];
    starts[member] = BlockTable.NONE;
    update(member, start, -1);
  }

  void update(int member, int start, int sign) {
    try {
      watcher.update(member, start, sign);
    } catch (RuntimeException e) {
      throw PrunerFault.threw(watcher.getClass(), e);
    }
  }

  public long value() {
    try {
      long value = watcher.value();
      return Math.min(cap, growth == Rule.Growth.LINEAR ? value : growth.units(value));
    } catch (RuntimeException e) {
      throw PrunerFault.threw(watcher.getClass(), e);
    }
  }

  /** The start of a member, or {@link BlockTable#NONE}. */
  public int startOf(int member) {
    return starts[member];
  }

  public int groupOf(int member) {
    return watcher.groupOf(member, dayOf[starts[member]]);
  }

  public Watcher watcher() {
    return watcher;
  }

  /** The rules that are broken by themselves or, if it takes several of them, all. */
  public List<Rule> culprits() {
    return entry.culprits().apply(starts);
  }
}
