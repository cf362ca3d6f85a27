package org.gleis.timetabling.conformance;

/** Whether a test has met both outcomes of a definition. */
final class Evidence {
  private boolean kept;
  private boolean broken;

  void note(long deviation) {
    kept |= deviation == 0;
    broken |= deviation > 0;
  }

  boolean isConclusive() {
    return kept && broken;
  }
}
