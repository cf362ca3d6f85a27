package org.gleis.timetabling.search.local.state;

import org.gleis.timetabling.search.local.problem.Edge;
import org.gleis.timetabling.search.local.problem.Problem;

/**
 * What annealing pays for a broken soft rule beyond its cost, as in guided local search. The
 * surcharge grows while the rule stays broken, until it pays to break others instead, which may be
 * easier to mend.
 */
public final class Surcharges {
  /** A smaller share is dropped, before its arithmetic gets slow. */
  private static final float NEGLIGIBLE = 1e-6f;

  /** Surcharges have their full size up to this many broken terms for each block. */
  private static final float FEW = 0.06f;

  // The shares of their costs that are added for watchers, edges, and the starts and slots of
  // blocks.
  private final float[] ofMonitor;
  private final float[] ofLink;
  private final float[] ofBlock;

  /** The surcharges of the state as it stands. */
  long total;

  /** The terms that were broken when the shares were last adapted. */
  private int broken;

  Surcharges(Problem problem, int monitors) {
    ofMonitor = new float[monitors];
    ofLink = new float[problem.softLinkCount];
    ofBlock = new float[problem.blocks.count];
  }

  long on(Monitor monitor, long value) {
    return (long) ((double) ofMonitor[monitor.id] * (value * monitor.weight));
  }

  /** The surcharge on each unit of a soft edge's deviation. */
  public long on(Edge edge) {
    return (long) ((double) ofLink[edge.id] * edge.cost);
  }

  /** The surcharge on a cost that a block has by itself. */
  public long on(int block, long cost) {
    return (long) ((double) ofBlock[block] * cost);
  }

  /** Moves each share by this part of its way: up if its term is broken, and to 0 if not. */
  public void adapt(State state, float rate, float most) {
    state.settle();
    // Many broken terms keep the search moving by themselves, and surcharges would only mislead it.
    float highest = most * sparseness();
    broken = 0;
    total = 0;
    for (Monitor monitor : state.monitors) {
      if (!monitor.isHard) {
        approach(ofMonitor, monitor.id, rate, highest, monitor.settled > 0);
        total += on(monitor, monitor.settled);
        state.reprice(monitor);
      }
    }
    for (int block = 0; block < ofBlock.length; block++) {
      int start = state.startOf(block);
      long own = start < 0 ? 0 : state.ownCost(block, start);
      approach(ofBlock, block, rate, highest, own > 0);
      total += on(block, own);
      for (Edge edge : state.problem.softEdges[block]) {
        if (edge.other > block) {
          int other = state.startOf(edge.other);
          int deviation = start < 0 || other < 0 ? 0 : edge.deviation(start, other);
          approach(ofLink, edge.id, rate, highest, deviation > 0);
          total += on(edge) * deviation;
        }
      }
    }
  }

  /** 1 if few terms were broken when the shares were last adapted, and near 0 if many were. */
  public float sparseness() {
    float room = Math.min(1, FEW * ofBlock.length / Math.max(1, broken));
    return room * room;
  }

  private void approach(float[] shares, int index, float rate, float highest, boolean isBroken) {
    broken += isBroken ? 1 : 0;
    float share = shares[index] + rate * ((isBroken ? highest : 0) - shares[index]);
    shares[index] = share < NEGLIGIBLE ? 0 : share;
  }
}
