package org.gleis.timetabling.search.local.move;

import java.util.Arrays;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Monitor;
import org.gleis.timetabling.search.local.state.Penalties;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.search.local.support.RandomSource;

/** Puts a block where the blocks that have to leave for it weigh least. */
public final class Inserter {
  /** The price of what cannot be had, and a budget without a bound. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  /** No block may weigh less. */
  static final double LEAST_WEIGHT = 1;

  final ResourcePicker picker;

  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final RandomSource random;
  private final double[] weights;
  private final Victims victims;
  private final VictimSearch victimSearch;

  /** The blocks that the last insertion left unplaced, and the starts that they had. */
  private final IndexSet ejected;

  private final int[] formerStart;

  // By start: a lower bound on its price, and the part of that which is no weight.
  private final double[] floor;
  private final double[] surcharge;
  private final int[] candidates;

  /** The starts that the next insertion passes over. */
  private final IndexSet barred;

  private final long[] seenAt;
  private long visit;

  private final Victims bestVictims;
  private final ResourceChoices bestChoices;
  private int bestStart;
  private double bestPrice;

  /**
   * The weights say what it costs to eject each block. They stay the caller's, who may alter them.
   */
  public Inserter(State state, Journal journal, double[] weights, RandomSource random) {
    this.state = state;
    this.journal = journal;
    this.weights = weights;
    this.random = random;
    problem = state.problem;
    victims = new Victims(state, weights);
    picker = new ResourcePicker(state, victims, random);
    victimSearch = new VictimSearch(state, victims, random);
    ejected = new IndexSet(weights.length);
    formerStart = new int[weights.length];
    floor = new double[problem.blocks.periods];
    surcharge = new double[floor.length];
    barred = new IndexSet(floor.length);
    candidates = new int[floor.length];
    seenAt = new long[weights.length];
    bestVictims = new Victims(state, weights);
    bestChoices = new ResourceChoices(problem.slots);
  }

  /** How many blocks the last insertion left unplaced. */
  public int ejectedCount() {
    return ejected.size();
  }

  public int ejected(int index) {
    return ejected.get(index);
  }

  /** The start that an ejected block had. */
  public int formerStart(int block) {
    return formerStart[block];
  }

  /** Has the next {@link #insert} pass over a start. */
  void bar(int start) {
    barred.add(start);
  }

  /**
   * Inserts a block at its cheapest start, if one costs less than {@code budget}.
   *
   * @param tabu a start to pass over, or {@link BlockTable#NONE}
   * @param noise the largest random amount added to each start's price
   */
  public boolean insert(int block, int tabu, double noise, double budget, double softPrice) {
    return insert(block, tabu, noise, budget, softPrice, false);
  }

  /**
   * The same, but if {@code sparesTwins}, not where a block of the same people and lengths starts.
   * To take its place is cheap and changes next to nothing, so it can crowd out every real move.
   */
  public boolean insert(
      int block, int tabu, double noise, double budget, double softPrice, boolean sparesTwins) {
    int count = 0;
    for (int start : problem.starts.of(block)) {
      double direct = directPrice(block, start, budget);
      if (direct >= budget || start == tabu || barred.contains(start)) {
        continue;
      }
      double extra = noise * random.fraction();
      if (softPrice > 0) {
        extra += softPrice * state.timeCost(block, start);
      }
      double least = extra + direct;
      if (least < budget && !(sparesTwins && hasTwinAt(block, start))) {
        surcharge[start] = extra;
        floor[start] = least;
        candidates[count++] = start;
      }
    }
    barred.clear();
    bestPrice = budget;
    bestStart = BlockTable.NONE;
    // Rooms and watchers are dear to price, so starts are tried in the order of their lower bounds.
    while (count > 0) {
      int cheapest = 0;
      for (int i = 1; i < count; i++) {
        cheapest = floor[candidates[i]] < floor[candidates[cheapest]] ? i : cheapest;
      }
      int start = candidates[cheapest];
      if (floor[start] >= bestPrice) {
        break;
      }
      candidates[cheapest] = candidates[--count];
      attempt(block, start, surcharge[start], softPrice);
    }
    return commit(block, softPrice);
  }

  /** Inserts a block at one of its starts, if that costs less than {@code budget}. */
  boolean insertAt(int block, int start, double budget, double softPrice) {
    bestPrice = budget;
    bestStart = BlockTable.NONE;
    attempt(block, start, 0, softPrice);
    return commit(block, softPrice);
  }

  private boolean hasTwinAt(int block, int start) {
    int[] cliques = problem.cliques.of[block];
    int occupant = cliques.length == 0 ? BlockTable.NONE : state.inClique(cliques[0] + start);
    return occupant >= 0
        && state.startOf(occupant) == start
        && Arrays.equals(cliques, problem.cliques.of[occupant]);
  }

  /**
   * The weight of the blocks that clash with a start or break a hard edge, or {@code enough} of it.
   */
  private double directPrice(int block, int start, double enough) {
    long mark = ++visit;
    double price = 0;
    int[] cliques = problem.cliques.of[block];
    for (int i = 0; i < cliques.length; i += 2) {
      for (int cell = cliques[i] + start, end = cell + cliques[i + 1]; cell < end; cell++) {
        int occupant = state.inClique(cell);
        if (occupant >= 0 && seenAt[occupant] != mark) {
          seenAt[occupant] = mark;
          price += weights[occupant];
        }
      }
    }
    Edge[] edges = problem.hardEdges[block];
    for (int i = 0; i < edges.length && price < enough; i++) {
      Edge edge = edges[i];
      int other = state.startOf(edge.other);
      if (other >= 0 && edge.deviation(start, other) > 0 && seenAt[edge.other] != mark) {
        seenAt[edge.other] = mark;
        price += weights[edge.other];
      }
    }
    return price;
  }

  /**
   * Inserts a block whatever rules it breaks, unless the absence of those that clash is too dear.
   */
  public boolean force(int block, int start, Penalties penalties, long budget, double softPrice) {
    journal.touch(block);
    victims.begin(block, false);
    victims.addClashes(block, start);
    if (!picker.pickEjecting(block, start, softPrice)) {
      return false;
    }
    long price = 0;
    for (int i = 0; i < victims.size(); i++) {
      price +=
          victims.isRelocated(victims.get(i))
              ? 0
              : problem.inertia(victims.get(i)) * penalties.absence(victims.get(i));
    }
    if (price > budget) {
      return false;
    }
    keep(block, start);
    return commit(block, softPrice);
  }

  private void attempt(int block, int start, double extra, double softPrice) {
    victims.begin(block, true);
    victims.surcharge(extra);
    victims.addClashes(block, start);
    for (Edge edge : problem.hardEdges[block]) {
      int other = state.startOf(edge.other);
      if (other >= 0 && edge.deviation(start, other) > 0) {
        victims.add(edge.other);
      }
    }
    // Where watchers have a say in them, rooms are dearer to pick than the other watchers to mend.
    boolean picksLate = state.choicePrices.existFor(block);
    boolean found =
        victims.price() < bestPrice
            && (!picksLate || mendWatchers(block, start, false))
            && (problem.slots.of[block].length == 0 || fillSlots(block, start, softPrice))
            && mendWatchers(block, start, true);
    victims.putBack();
    if (found && victims.price() < bestPrice) {
      keep(block, start);
    }
  }

  private void keep(int block, int start) {
    bestPrice = victims.price();
    bestStart = start;
    bestVictims.copyFrom(victims);
    bestChoices.copyBlock(block, state.choices);
  }

  private boolean fillSlots(int block, int start, double softPrice) {
    if (!picker.pickEjecting(block, start, softPrice)) {
      return false;
    }
    for (ResourceSlot slot : problem.slots.of[block]) {
      victims.surcharge(softPrice * (slot.cost(state.choices, start) - slot.leastCost()));
    }
    return victims.price() < bestPrice;
  }

  /** Before the block's slots are filled, it passes over the watchers that mind them. */
  private boolean mendWatchers(int block, int start, boolean slotsAreFilled) {
    Monitor[] monitors = state.hard.of(block);
    boolean holds = true;
    for (int i = 0; holds && i < monitors.length; i++) {
      int member = state.hard.member(block, i);
      if (slotsAreFilled || !monitors[i].watcher().mindsChoices(member)) {
        monitors[i].add(member, start);
        holds = victimSearch.mend(monitors[i], member, bestPrice);
        monitors[i].remove(member);
      }
    }
    return holds;
  }

  private boolean commit(int block, double softPrice) {
    ejected.clear();
    if (bestStart == BlockTable.NONE) {
      return false;
    }
    for (int i = 0; i < bestVictims.size(); i++) {
      int victim = bestVictims.get(i);
      formerStart[victim] = state.startOf(victim);
      journal.remove(victim);
    }
    state.choices.copyBlock(block, bestChoices);
    state.place(block, bestStart);
    for (int i = 0; i < bestVictims.size(); i++) {
      int victim = bestVictims.get(i);
      if (!bestVictims.isRelocated(victim)
          || !placeIfFree(victim, formerStart[victim], softPrice)) {
        ejected.add(victim);
      }
    }
    return true;
  }

  /**
   * Places a block at a start if nothing has to leave for it, in its old rooms if they are free.
   */
  boolean placeIfFree(int block, int start, double softPrice) {
    return picker.pickFree(block, start, softPrice) && placeAsProposed(block, start);
  }

  /** The same for a block whose proposed columns are free. */
  boolean placeAsProposed(int block, int start) {
    if (directPrice(block, start, LEAST_WEIGHT) > 0) {
      return false;
    }
    state.place(block, start);
    for (Monitor monitor : state.hard.of(block)) {
      if (monitor.value() > 0) {
        state.remove(block);
        return false;
      }
    }
    return true;
  }
}
