package org.gleis.timetabling.repair;

/** Changes a state and remembers how it was, so that a compound move can be taken back. */
final class Journal {
  final IndexSet touched;
  private final State state;
  private final int[] oldStart;
  private final int[] oldSeats;

  Journal(State state) {
    this.state = state;
    touched = new IndexSet(state.start.length);
    oldStart = new int[state.start.length];
    oldSeats = new int[state.seats.length];
  }

  /** Remembers a unit before a move first changes it. */
  void touch(int unit) {
    if (touched.add(unit)) {
      oldStart[unit] = state.start[unit];
      state.problem.needs.copySeats(unit, state.seats, oldSeats);
    }
  }

  void remove(int unit) {
    touch(unit);
    state.remove(unit);
  }

  /** The price of the units that the move has left out, less that of those it has brought in. */
  long absenceRise(long[] absence) {
    long rise = 0;
    for (int i = 0; i < touched.size(); i++) {
      int unit = touched.get(i);
      rise +=
          (state.start[unit] < 0 ? absence[unit] : 0) - (oldStart[unit] < 0 ? absence[unit] : 0);
    }
    return rise;
  }

  void commit() {
    touched.clear();
  }

  void rollBack() {
    for (int i = 0; i < touched.size(); i++) {
      if (state.start[touched.get(i)] >= 0) {
        state.remove(touched.get(i));
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      int unit = touched.get(i);
      state.problem.needs.copySeats(unit, oldSeats, state.seats);
      if (oldStart[unit] >= 0) {
        state.place(unit, oldStart[unit]);
      }
    }
    touched.clear();
    state.settle();
  }
}
