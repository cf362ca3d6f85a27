package org.gleis.timetabling.search.local.watch;

import java.util.List;
import java.util.function.Function;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.Watcher;

/**
 * A watcher with what a state has to know of it.
 *
 * @param rules the rules that it judges, all hard or all soft
 * @param blocks the block of each member
 * @param cost what one unit of a soft one costs
 * @param pricing how its value turns into units
 * @param isCostly whether its value is so dear that a move is first judged without it
 * @param culprits given the members' starts, those of the rules that are broken by themselves
 */
public record WatcherEntry(
    Watcher watcher,
    List<Rule> rules,
    int[] blocks,
    long cost,
    Pricing pricing,
    boolean isCostly,
    Function<int[], List<Rule>> culprits) {
  /** What the value of a watcher means. */
  public enum Pricing {
    /** A deviation, to which the rule's growth applies. */
    DEVIATION,
    /** The units themselves. */
    UNITS,
    /** The lessons that have to leave before the rule holds. It costs one unit, however many. */
    DISTANCE
  }

  WatcherEntry(Watcher watcher, List<Rule> rules, int[] blocks, long cost, Pricing pricing) {
    this(watcher, rules, blocks, cost, pricing, watcher instanceof LazyWatcher, starts -> rules);
  }
}
