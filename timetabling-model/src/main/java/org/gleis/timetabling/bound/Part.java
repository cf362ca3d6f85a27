package org.gleis.timetabling.bound;

import java.util.BitSet;

/** The lessons around some broken wishes, which grow until they account for what those cost. */
final class Part {
  static final long FIRST_DEAD_ENDS = 200;

  /** The broken wishes that it is there for. */
  final BitSet seeds = new BitSet();

  final BitSet lessons = new BitSet();

  /** Wishes of cores that its timetables have made dearer, so that it has to take those in. */
  final BitSet joined = new BitSet();

  long deadEnds = FIRST_DEAD_ENDS;

  /** An estimate of its next search's work. */
  long nextWork;

  long spentWork;

  /** Whether it can grow no more, or has become too hard. */
  boolean isGivenUp;
}
