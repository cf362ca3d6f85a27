package org.gleis.timetabling.format.imported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * Joins single periods into blocks. Three periods in a row may be a double and a single in either
 * order, so dynamic programming finds the cut that uses most periods, and of those the one whose
 * blocks least often change their room or cross a break.
 */
public final class Runs {
  private static final Comparator<Block> IN_TIME =
      Comparator.comparingInt(Block::week)
          .thenComparingInt(Block::day)
          .thenComparingInt(Block::hour);
  private static final Comparator<Cut> BETTER =
      Comparator.comparingInt(Cut::used).thenComparingInt(cut -> -cut.flaws);

  private record Cut(List<Block> blocks, int used, int flaws) {}

  private record State(int from, List<Integer> lengths) {}

  private final List<Block> periods = new ArrayList<>();
  private final IntPredicate followsBreak;
  private final Map<State, Cut> best = new HashMap<>();

  private Runs(List<Block> given, IntPredicate followsBreak) {
    Set<Block> distinct = new TreeSet<>(IN_TIME);
    distinct.addAll(given);
    periods.addAll(distinct);
    this.followsBreak = followsBreak;
  }

  /**
   * Blocks of as many of the lengths as the periods allow, the longest first and then in the order
   * of time. Each has the rooms of its first period.
   *
   * @param followsBreak whether there is a break before a period of the day
   */
  public static List<Block> join(
      List<Block> periods, List<Integer> lengths, IntPredicate followsBreak) {
    return new Runs(periods, followsBreak)
            .cut(new State(0, lengths.stream().sorted(Comparator.reverseOrder()).toList()))
            .blocks
            .stream()
            .sorted(
                Comparator.comparingInt((Block block) -> -block.length()).thenComparing(IN_TIME))
            .toList();
  }

  /** The number of periods in some blocks. */
  public static int periodsIn(List<Block> blocks) {
    return blocks.stream().mapToInt(Block::length).sum();
  }

  private Cut cut(State state) {
    if (state.from == periods.size() || state.lengths.isEmpty()) {
      return new Cut(List.of(), 0, 0);
    }
    Cut found = best.get(state);
    if (found == null) {
      List<Cut> cuts = new ArrayList<>();
      for (int length : new LinkedHashSet<>(state.lengths)) {
        if (isRun(state.from, length)) {
          cuts.add(beginningWith(state, length));
        }
      }
      cuts.add(cut(new State(state.from + 1, state.lengths)));
      found = Collections.max(cuts, BETTER);
      best.put(state, found);
    }
    return found;
  }

  private boolean isRun(int from, int length) {
    if (from + length > periods.size()) {
      return false;
    }
    Block first = periods.get(from);
    Block last = periods.get(from + length - 1);
    return first.week() == last.week()
        && first.day() == last.day()
        && first.hour() + length - 1 == last.hour();
  }

  private Cut beginningWith(State state, int length) {
    List<Integer> others = new ArrayList<>(state.lengths);
    others.remove(Integer.valueOf(length));
    Cut rest = cut(new State(state.from + length, others));
    Block first = periods.get(state.from);
    List<Block> blocks = new ArrayList<>(rest.blocks);
    blocks.add(new Block(first.day(), first.hour(), length, first.week(), first.rooms()));
    int flaws = rest.flaws;
    for (Block later : periods.subList(state.from + 1, state.from + length)) {
      flaws +=
          (later.rooms().equals(first.rooms()) ? 0 : 1) + (followsBreak.test(later.hour()) ? 1 : 0);
    }
    return new Cut(blocks, rest.used + length, flaws);
  }
}
