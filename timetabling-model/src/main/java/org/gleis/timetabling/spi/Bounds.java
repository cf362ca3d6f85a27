package org.gleis.timetabling.spi;

import java.util.List;
import org.gleis.api.Stability;

/** What is known of a school before any search, and where a condition leaves what follows. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Bounds {
  /** The school. */
  SchoolView school();

  /** The names of its things. */
  Words words();

  /** The periods that any of the lessons can cover. */
  Periods reach(List<Integer> lessons);

  /** Of each set of the lessons that always start together, the longest. */
  List<Integer> representatives(List<Integer> lessons);

  /** Whether someone attends all the lessons, so that their representatives cannot overlap. */
  boolean shareResource(List<Integer> lessons);

  /** If this rule is hard, the conditions of all hard ones on the same lessons; else none. */
  List<Condition> hardOnSameLessons();

  /** States that every whole timetable deviates at least this far. */
  void atLeast(long deviation);

  /**
   * States that this rule, if it is hard, cannot hold beside the others of {@link
   * #hardOnSameLessons}.
   *
   * @param why the argument, as a sentence without its full stop
   * @param advice what to relax, likewise
   */
  void refute(String why, String advice);
}
