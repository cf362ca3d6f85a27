package org.gleis.timetabling.spi;

import java.util.List;
import java.util.function.Supplier;
import org.gleis.api.Stability;

/** Takes the violations that the check of one condition finds. Their deviations add up. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Findings {
  /**
   * Reports a violation, unless its deviation is 0 or less.
   *
   * @param lessons the lessons to blame
   * @param text what is wrong, in the school's own names. It is asked at once or never.
   */
  void add(int deviation, List<Integer> lessons, Supplier<String> text);

  /**
   * Reports one unit if all lessons of a formula are placed and it does not hold. Its pruners'
   * reasons tell which lessons are to blame.
   */
  void require(Formula formula, String name);
}
