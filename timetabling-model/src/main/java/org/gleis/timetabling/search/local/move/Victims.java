package org.gleis.timetabling.search.local.move;

import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.IndexSet;

/**
 * The blocks that would have to leave for one placement, and their price. While a placement is
 * tried, they are lifted out of its hard watchers but stay in the state.
 */
final class Victims {
  private final State state;
  private final double[] weights;
  private final IndexSet blocks;

  /** The victims that only have to change rooms. */
  private final IndexSet relocated;

  private double price;
  private boolean lifting;
  private int newcomer;

  /** It only reads the weights, which say what it costs to eject each block. */
  Victims(State state, double[] weights) {
    this.state = state;
    this.weights = weights;
    blocks = new IndexSet(weights.length);
    relocated = new IndexSet(weights.length);
  }

  /** Starts a trial for {@code block}, whose watchers alone need to see the victims gone. */
  void begin(int block, boolean mindWatchers) {
    blocks.clear();
    relocated.clear();
    price = 0;
    lifting = mindWatchers && state.hard.of(block).length > 0;
    newcomer = block;
    state.hard.focusOn(block);
  }

  double weightOf(int block) {
    return weights[block];
  }

  double price() {
    return price;
  }

  void surcharge(double amount) {
    price += amount;
  }

  void add(int block) {
    add(block, weights[block]);
  }

  void addRelocated(int block, double cost) {
    add(block, cost);
    relocated.add(block);
  }

  void add(int block, double cost) {
    if (blocks.add(block)) {
      price += cost;
      if (lifting) {
        state.hard.removeWhereShared(block, newcomer);
      }
    }
  }

  /** Adds the blocks that share a clique with a block at this start. */
  void addClashes(int block, int start) {
    int[] cliques = state.problem.cliques.of[block];
    for (int i = 0; i < cliques.length; i += 2) {
      for (int cell = cliques[i] + start, end = cell + cliques[i + 1]; cell < end; cell++) {
        if (state.inClique(cell) >= 0) {
          add(state.inClique(cell));
        }
      }
    }
  }

  boolean contains(int block) {
    return blocks.contains(block);
  }

  boolean isRelocated(int block) {
    return relocated.contains(block);
  }

  int size() {
    return blocks.size();
  }

  int get(int index) {
    return blocks.get(index);
  }

  void copyFrom(Victims other) {
    blocks.copyFrom(other.blocks);
    relocated.copyFrom(other.relocated);
    price = other.price;
  }

  /** Ends the trial. The lists stay readable. */
  void putBack() {
    for (int i = 0; lifting && i < blocks.size(); i++) {
      state.hard.addWhereShared(blocks.get(i), state.startOf(blocks.get(i)), newcomer);
    }
    lifting = false;
  }
}
