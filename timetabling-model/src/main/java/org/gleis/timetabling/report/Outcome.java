package org.gleis.timetabling.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a run has to show.
 *
 * @param headline its result in a sentence
 * @param timetable the best timetable, whole or partial; null if there is none
 * @param verdict the checker's verdict on it
 * @param notices what the reader has to know: reasons, unplaced lessons, moves
 * @param history how the best timetable improved
 * @param pruners the work of each pruner
 */
public record Outcome(
    Phrase headline,
    @Nullable Timetable timetable,
    Verdict verdict,
    List<Notice> notices,
    List<Point> history,
    List<PrunerStatistics> pruners) {
  /** A list under a heading. */
  public record Notice(Phrase heading, List<String> items) {
    public Notice(String heading, List<String> items) {
      this(Phrase.of(heading), items);
    }
  }

  /** The best timetable at some moment. */
  public record Point(double seconds, int unplaced, double soft) {}

  /** The same outcome, with its timetable in the terms that reports show. */
  public Outcome showing(Settled settled) {
    return new Outcome(headline, settled.timetable(), settled.verdict(), notices, history, pruners);
  }

  public boolean isValid() {
    return timetable != null && verdict.isValid();
  }

  /** A cost or a time without needless zeros. */
  public static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
