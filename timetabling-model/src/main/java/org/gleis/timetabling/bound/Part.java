package org.gleis.timetabling.bound;

import java.util.BitSet;

/** The lessons around some broken wishes, which grow until they account for what those cost. */
final class Part {
  private static final long FIRST_DEAD_ENDS = 1000;

  /** Two parts that have this share of their lessons in common would take the same steps. */
  private static final double LARGE_OVERLAP = 0.7;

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

  boolean contains(Part other) {
    return other.lessons.stream().allMatch(lessons::get);
  }

  boolean resembles(Part other) {
    long shared = other.lessons.stream().filter(lessons::get).count();
    return shared >= LARGE_OVERLAP * Math.max(lessons.cardinality(), other.lessons.cardinality());
  }
}
