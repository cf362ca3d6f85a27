package org.gleis.timetabling.repair;

/**
 * How weighted ejection behaves. No one setting suits all schools, so the search takes these in
 * turn. They were chosen on FET's examples that take more than a second.
 */
enum Temper {
  /** Forgets quickly. The best on most schools. */
  NIMBLE(1.6, 0.12, 0.8, 0.3, 0.3),
  /** Learns slowly and rarely gives ground, which suits tight limits on gaps. */
  PATIENT(1.4, 0.02, 0.97, 0.4, 0),
  /** Spreads weights widely, for schools whose lessons differ much in difficulty. */
  PUSHY(1.6, 0.4, 0.7, 0.3, 0.2),
  /** Ejects whatever it takes, which frees lessons that hold each other in place. */
  FORCEFUL(Victims.NEVER, 0.15, 0.9, 0.1, 1);

  /** A unit waits rather than eject more than this many times its own weight. */
  final double reach;

  /** The weight that a unit gains when it has to eject, or to wait. */
  final double gain;

  /** The share of gained weight that is left after as many steps as there are units. */
  final double memory;

  /** The random part of a start's price, as a share of the unit's weight. */
  final double noise;

  /** The chance that an ejected unit may not return to its start in the next step or two. */
  final double tabu;

  Temper(double reach, double gain, double memory, double noise, double tabu) {
    this.reach = reach;
    this.gain = gain;
    this.memory = memory;
    this.noise = noise;
    this.tabu = tabu;
  }
}
