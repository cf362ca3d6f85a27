package org.gleis.timetabling.repair;

/**
 * The units that would have to leave for one placement, and their price. While a placement is
 * tried, they are lifted out of the hard watchers but stay in the state.
 */
final class Victims {
  /** The price of what cannot be had. */
  static final double NEVER = Double.POSITIVE_INFINITY;

  /** What it costs to eject each unit. */
  final double[] weight;

  final IndexSet units;

  /** The victims that only have to change rooms. */
  final IndexSet relocated;

  double price;

  private final State state;
  private boolean lifting;

  Victims(State state, double[] weight) {
    this.state = state;
    this.weight = weight;
    units = new IndexSet(weight.length);
    relocated = new IndexSet(weight.length);
  }

  /** Starts a trial for {@code unit}, whose watchers alone need to see the victims gone. */
  void begin(int unit, boolean mindWatchers) {
    units.clear();
    relocated.clear();
    price = 0;
    lifting = mindWatchers && state.hard.watchers[unit].length > 0;
  }

  void add(int unit) {
    add(unit, weight[unit]);
  }

  void add(int unit, double cost) {
    if (units.add(unit)) {
      price += cost;
      if (lifting) {
        state.hard.remove(unit);
      }
    }
  }

  /** Ends the trial. The lists stay readable. */
  void putBack() {
    for (int i = 0; lifting && i < units.size(); i++) {
      state.hard.add(units.get(i), state.start[units.get(i)]);
    }
    lifting = false;
  }
}
