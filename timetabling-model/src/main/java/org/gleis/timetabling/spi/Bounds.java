package org.gleis.timetabling.spi;

import java.util.List;
import java.util.function.ToIntFunction;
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
   * States that the deviation is at least how far a sum over the days lies outside two bounds. The
   * lower bound of a school can then follow the rule through a whole week. State one sum at most.
   *
   * @param figure gives a day's addend, 0 or more, from the periods of that day that the
   *     condition's lessons cover. A day without any adds 0.
   * @param max {@link Integer#MAX_VALUE} if there is no upper bound
   */
  void sumOverDays(ToIntFunction<Periods> figure, int min, int max);

  /**
   * States that this rule, if it is hard, cannot hold beside the others of {@link
   * #hardOnSameLessons}.
   *
   * @param why the argument, as a sentence without its full stop
   * @param advice what to relax, likewise
   */
  void refute(String why, String advice);
}
