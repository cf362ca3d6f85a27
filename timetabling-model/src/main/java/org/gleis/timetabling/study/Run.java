package org.gleis.timetabling.study;

/**
 * What one row did with one problem.
 *
 * @param key which run it was
 * @param outcome how it ended
 * @param overloaded whether a teacher has more periods in a track than the track has
 * @param deadEnds the dead ends that the kernel met
 * @param millis the processor time of its thread, the building of the model included
 */
record Run(Key key, Outcome outcome, boolean overloaded, long deadEnds, double millis) {
  /**
   * Names a run.
   *
   * @param row the row's id
   * @param school the profile's name
   * @param problem the generator's seed
   * @param setup a digest of the profile, the pruners and the limits
   */
  record Key(String row, String school, int problem, String setup) {}

  enum Outcome {
    SOLVED,
    IMPOSSIBLE,
    GAVE_UP
  }
}
