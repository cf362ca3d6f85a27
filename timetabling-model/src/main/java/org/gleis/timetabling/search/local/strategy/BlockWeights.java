package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;

/**
 * What it costs to eject each block: a base that grows with its size, and what it has gained of
 * late by being hard to place.
 */
final class BlockWeights {
  /** By block. The moves share this array. */
  final double[] of;

  /** The periods of each block's lessons together. */
  final int[] size;

  private final Problem problem;
  private final double[] base;
  private double sizePower;
  private int stepsToDecay;

  BlockWeights(Problem problem) {
    this.problem = problem;
    BlockTable blocks = problem.blocks;

    size = new int[blocks.count];
    for (int lesson = 0; lesson < blocks.blockOf.length; lesson++) {
      size[blocks.blockOf[lesson]] += blocks.lessonLength[lesson];
    }
    base = new double[blocks.count];
    of = new double[blocks.count];
    rebase(1);
  }

  /** Takes {@link EjectionSettings#sizePower} for the bases, and keeps what blocks have gained. */
  void rebase(double power) {
    for (int block = 0; power != sizePower && block < of.length; block++) {
      double gained = of[block] - base[block];
      base[block] = problem.inertia(block) * StrictMath.pow(size[block], power);
      of[block] = base[block] + gained;
    }
    sizePower = power;
  }

  /** Counts a step. After as many as there are blocks, only this share of each gain is left. */
  void age(double decay) {
    if (--stepsToDecay <= 0) {
      stepsToDecay = of.length;
      for (int block = 0; block < of.length; block++) {
        of[block] = base[block] + (of[block] - base[block]) * decay;
      }
    }
  }
}
