package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.move.Inserter;

/**
 * How weighted ejection behaves. No one setting suits all schools, so the search takes these in
 * turn. They were chosen on FET's examples that take more than a second.
 *
 * @param budget a block waits rather than eject more than this many times its own weight
 * @param weightGain the weight that a block gains when it has to eject, or to wait
 * @param weightDecay the share of gained weight that is left after as many steps as there are
 *     blocks
 * @param noise the random part of a start's price, as a share of the block's weight
 * @param tabuChance the chance that an ejected block may not return in the next step or two
 */
record EjectionSettings(
    double budget, double weightGain, double weightDecay, double noise, double tabuChance) {
  /** The best on most schools. */
  static final EjectionSettings SHORT_MEMORY = new EjectionSettings(1.6, 0.12, 0.8, 0.3, 0.3);

  /** Rarely gives ground, which suits tight limits on gaps. */
  static final EjectionSettings LONG_MEMORY = new EjectionSettings(1.4, 0.02, 0.97, 0.4, 0);

  /** Spreads weights widely, for schools whose lessons differ much in difficulty. */
  static final EjectionSettings HIGH_GAIN = new EjectionSettings(1.6, 0.4, 0.7, 0.3, 0.2);

  /** Ejects whatever it takes, which frees lessons that hold each other in place. */
  static final EjectionSettings NO_BUDGET = new EjectionSettings(Inserter.NEVER, 0.15, 0.9, 0.1, 1);

  /** The steps for which a block stays away from the start that it had to leave. */
  int tabuTenure() {
    return tabuChance == 1 ? 2 : 1;
  }
}
