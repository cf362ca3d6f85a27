package org.gleis.timetabling.search.local.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Monitor;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.search.local.support.RandomSource;

/**
 * Takes out a group of blocks that hold each other in place, and inserts it anew from one of its
 * unplaced blocks on. The first of such a group settles an hour, a day or a room for all, and no
 * single insertion can afford to eject the others.
 */
public final class GroupMove {
  /** The chance of a move, times the size of the group, which bounds the share of the work. */
  private static final double RATE = 0.5;

  /** A move may leave out this many times the weight of the group's blocks that were out before. */
  private static final double BUDGET = 2;

  /** A watcher whose members are cheaper than this to eject holds them in place as a group. */
  private static final double SHARE_OF_GROUPS = 0.5;

  /** Enough noise to try every start that ejects equally many. */
  private static final double NOISE = 0.5;

  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final Inserter inserter;
  private final double[] weights;
  private final RandomSource random;

  /** By block, its groups: all that tight edges join it to, and the members of watchers. */
  private final int[][][] groupsOf;

  // For the blocks of the group that moves.
  private final double[] ownWeight;
  private final int[] formerStart;

  /** It shares the weights with the inserter, and leaves them as they were. */
  public GroupMove(
      State state, Journal journal, Inserter inserter, double[] weights, RandomSource random) {
    this.state = state;
    this.journal = journal;
    this.inserter = inserter;
    this.weights = weights;
    this.random = random;
    problem = state.problem;
    ownWeight = new double[weights.length];
    formerStart = new int[weights.length];
    groupsOf = new int[weights.length][][];
    int[][] tied = tiedSets(problem);
    for (int block = 0; block < weights.length; block++) {
      List<int[]> groups = new ArrayList<>();
      groups.add(tied[block]);
      for (Monitor monitor : state.hard.of(block)) {
        if (monitor.ejectionShare < SHARE_OF_GROUPS) {
          groups.add(monitor.blocks);
        }
      }
      groups.removeIf(group -> group.length < 2);
      groupsOf[block] = groups.toArray(new int[0][]);
    }
  }

  /** For each block, its connected component in the graph of the tight hard edges. */
  private static int[][] tiedSets(Problem problem) {
    int[][] sets = new int[problem.blocks.count][];
    IndexSet reached = new IndexSet(sets.length);
    for (int root = 0; root < sets.length; root++) {
      if (sets[root] != null) {
        continue;
      }
      reached.clear();
      reached.add(root);
      for (int i = 0; i < reached.size(); i++) {
        for (Edge edge : problem.hardEdges[reached.get(i)]) {
          if (edge.isTight) {
            reached.add(edge.other);
          }
        }
      }
      int[] set = new int[reached.size()];
      Arrays.setAll(set, reached::get);
      for (int block : set) {
        sets[block] = set;
      }
    }
    return sets;
  }

  /** Now and then tries {@link #apply} on a group of an unplaced block, and says if it moved. */
  public boolean offer(int block, double softPrice) {
    int[][] groups = groupsOf[block];
    if (groups.length == 0) {
      return false;
    }
    int[] group = groups[random.below(groups.length)];
    return random.fraction() * group.length < RATE && apply(block, group, softPrice);
  }

  /** Moves a group within the budget, or leaves all as it is. */
  boolean apply(int first, int[] group, double softPrice) {
    barPresentTies(first);
    double left = 0;
    for (int block : group) {
      ownWeight[block] = weights[block];
      weights[block] = Inserter.NEVER;
      formerStart[block] = state.startOf(block);
      if (formerStart[block] < 0) {
        journal.touch(block);
        left += BUDGET * ownWeight[block];
      } else {
        journal.remove(block);
      }
    }
    left -= insert(first, softPrice);
    left = state.startOf(first) < 0 ? 0 : left;
    for (int i = 0, shift = random.below(group.length); i < group.length && left > 0; i++) {
      int block = group[(i + shift) % group.length];
      left -= block == first ? 0 : insert(block, softPrice);
    }
    for (int block : group) {
      weights[block] = ownWeight[block];
    }
    if (left > 0) {
      journal.commit();
    } else {
      journal.rollBack();
    }
    return left > 0;
  }

  /** Bars the starts that would only bring a tied set back to where it is. */
  private void barPresentTies(int first) {
    for (Edge edge : problem.hardEdges[first]) {
      int other = state.startOf(edge.other);
      if (edge.isTight && other >= 0) {
        for (int start : problem.starts.of(first)) {
          if (edge.deviation(start, other) == 0) {
            inserter.bar(start);
          }
        }
        return;
      }
    }
  }

  /**
   * Inserts a block, at its former start if that is free, and gives the weight that this leaves
   * out.
   */
  private double insert(int block, double softPrice) {
    if (formerStart[block] != BlockTable.NONE
        && inserter.placeIfFree(block, formerStart[block], softPrice)) {
      return 0;
    } else if (!inserter.insert(
        block, BlockTable.NONE, NOISE, BUDGET * ownWeight[block], softPrice)) {
      return ownWeight[block];
    }
    double price = 0;
    for (int i = 0; i < inserter.ejectedCount(); i++) {
      price += weights[inserter.ejected(i)];
    }
    return price;
  }
}
