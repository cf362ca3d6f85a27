package org.gleis.timetabling.study;

import java.util.OptionalDouble;
import org.gleis.timetabling.generator.Profile;

/**
 * The runs of one row on one school.
 *
 * @param row the row
 * @param profile the school
 * @param solved the problems that got a timetable
 * @param impossible those that the search proved to have none
 * @param gaveUp those at which it met its limit
 * @param overloaded those in which a teacher has too many periods in a track, whatever the search
 *     did
 * @param gained those that it solved and the row with tracks only in allocation did not
 * @param lost those that only that row solved
 * @param meanDeadEnds the dead ends of a run
 * @param meanMillis the processor time of a run
 * @param published the share that the paper gives, in percent
 */
public record Cell(
    Row row,
    Profile profile,
    int solved,
    int impossible,
    int gaveUp,
    int overloaded,
    int gained,
    int lost,
    double meanDeadEnds,
    double meanMillis,
    OptionalDouble published) {
  private static final double Z_95 = 1.959964;

  public int runs() {
    return solved + impossible + gaveUp;
  }

  /** The share that was solved, in percent. */
  public double percent() {
    return runs() == 0 ? 0 : 100.0 * solved / runs();
  }

  /** The lower end of the share's 95% interval. */
  public double low() {
    return wilson(-1);
  }

  /** Its upper end. */
  public double high() {
    return wilson(1);
  }

  /** The two-sided p-value of the exact sign test on the gained and the lost problems. */
  public double signTest() {
    int changed = gained + lost;
    // In logarithms, because the first terms underflow beyond a thousand problems.
    double logTerm = -changed * Math.log(2);
    double tail = 0;
    for (int fewer = 0; fewer <= Math.min(gained, lost); fewer++) {
      tail += Math.exp(logTerm);
      logTerm += Math.log((changed - fewer) / (fewer + 1.0));
    }
    return Math.min(1, 2 * tail);
  }

  /** Wilson's score interval, which stays sensible near 0 and 100%. */
  private double wilson(int side) {
    double squared = Z_95 * Z_95;
    double variance = runs() == 0 ? 0 : (double) solved * (runs() - solved) / runs();
    double end =
        (solved + squared / 2 + side * Z_95 * Math.sqrt(variance + squared / 4))
            / (runs() + squared);
    return Math.max(0, Math.min(100, 100 * end));
  }
}
