package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.move.Inserter;

/**
 * How weighted ejection behaves. No one setting suits all schools, so the search takes these in
 * turn. They were chosen on FET's examples that take more than a second.
 *
 * @param budget a block waits rather than eject more than this many times its own weight
 * @param sizePower a block's base weight grows with this power of its periods. Well under 1, a
 *     single lesson can afford to eject a double.
 * @param weightGain the weight that a block gains when it has to eject
 * @param weightDecay the share of gained weight that is left after as many steps as there are
 *     blocks
 * @param noise the random part of a start's price, as a share of the block's weight
 * @param tabuChance the chance that an ejected block may not return in the next step or two
 * @param chains the Kempe chains that a perturbation tries, if there are to be any
 */
record EjectionSettings(
    double budget,
    double sizePower,
    double weightGain,
    double weightDecay,
    double noise,
    double tabuChance,
    int chains) {
  /** The best on most schools. */
  static final EjectionSettings SHORT_MEMORY =
      new EjectionSettings(1.65, 0.6, 0.12, 0.8, 0.3, 0.3, 3);

  /** Moves placed lessons most, which suits full classes with many doubles. */
  static final EjectionSettings MANY_CHAINS =
      new EjectionSettings(1.75, 0.45, 0.1, 0.88, 0.3, 0.2, 16);

  /** Rarely gives ground, which suits tight limits on gaps. */
  static final EjectionSettings LONG_MEMORY =
      new EjectionSettings(1.45, 0.8, 0.018, 0.95, 0.35, 0.3, 3);

  /** Spreads weights widely, for schools whose lessons differ much in difficulty. */
  static final EjectionSettings HIGH_GAIN = new EjectionSettings(1.6, 1, 0.4, 0.7, 0.3, 0.2, 0);

  /** Ejects whatever it takes, which frees lessons that hold each other in place. */
  static final EjectionSettings NO_BUDGET =
      new EjectionSettings(Inserter.NEVER, 1, 0.15, 0.9, 0.1, 1, 0);

  /** The steps for which a block stays away from the start that it had to leave. */
  int tabuTenure() {
    return tabuChance == 1 ? 2 : 1;
  }
}
