package org.gleis.timetabling.repair;

import org.gleis.timetabling.timetable.Timetable;

/** Looks for a first valid timetable. */
final class Finder {
  private static final int SLICE = 200;

  private final State state;
  private final Ejection ejection;
  private boolean constructed;

  Finder(State state, Annealer annealer, Dice dice) {
    this.state = state;
    ejection = new Ejection(state, dice);
  }

  void adopt(Timetable timetable) {
    Adoption.adopt(timetable, state, ejection.inserter);
    ejection.record();
  }

  /** Works for one slice, and says whether the state is now valid. */
  boolean advance() {
    if (!constructed) {
      constructed = true;
      ejection.construct();
    }
    return ejection.run(SLICE) && state.isValid();
  }

  Snapshot best() {
    return ejection.best;
  }

  int fewestUnplaced() {
    return ejection.fewest;
  }

  long deadEnds() {
    return ejection.deadEnds;
  }
}
