package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;

/** The best timetable that an annealer has seen among those that break no hard rule. */
final class BestState {
  private final Snapshot snapshot;
  private long cost = Long.MAX_VALUE;

  /** The most lessons that it may leave out. It falls to those that it does. */
  private int tolerated;

  private long improvements;
  private long validStates;

  BestState(Problem problem) {
    snapshot = new Snapshot(problem);
  }

  void tolerate(int unplacedLessons) {
    tolerated = Math.max(tolerated, unplacedLessons);
  }

  void offer(State state) {
    state.settle();
    int unplaced = state.unplacedLessons();
    validStates += state.breaches() + unplaced == 0 ? 1 : 0;
    if (state.breaches() == 0
        && (unplaced < tolerated || (unplaced == tolerated && state.softCost() < cost))) {
      tolerated = unplaced;
      improvements++;
      cost = state.softCost();
      snapshot.take(state);
    }
  }

  boolean exists() {
    return cost < Long.MAX_VALUE;
  }

  boolean mustBeWhole() {
    return tolerated == 0;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  long cost() {
    return cost;
  }

  long improvements() {
    return improvements;
  }

  /** How often it was offered a valid timetable. */
  long validStates() {
    return validStates;
  }
}
