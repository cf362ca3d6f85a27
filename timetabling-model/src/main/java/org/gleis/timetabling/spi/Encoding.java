package org.gleis.timetabling.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * The kernel's model of a school, as one rule writes into it. A rule that states its deviations
 * through {@link #excuse}, {@link #forbid}, {@link #countExcess} and {@link #flagExcess} is written
 * once for all its uses: hard, soft, or switched off in the search for an explanation.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Encoding {
  /** The school. */
  SchoolView school();

  /** A lesson's start. */
  IntVar start(int lesson);

  /** A lesson's day. */
  IntVar day(int lesson);

  /** Whether a lesson starts at a period. */
  Bit startsAt(int lesson, int period);

  /** Whether a lesson takes a start that passes a test. */
  Bit startsWhere(int lesson, IntPredicate test);

  /** Whether a lesson lies on a day. */
  Bit onDay(int lesson, int day);

  /** For each period, whether any of the lessons covers it. */
  List<Bit> busy(List<Integer> lessons);

  /** Of each set of the lessons that always start together, the longest. */
  List<Integer> representatives(List<Integer> lessons);

  /** Whether someone attends all the lessons, so that their representatives cannot overlap. */
  boolean shareResource(List<Integer> lessons);

  /** The rooms that a lesson may take, for {@link Watcher#ROOM}, or else who may hold its slot. */
  List<Integer> options(int lesson, int slot);

  /** Whether a lesson has one of its {@link #options} that passes a test. */
  Bit chooses(int lesson, int slot, IntPredicate test);

  /** The variable that has one value only. */
  IntVar constant(int value);

  /** Whether any of the bits is true. */
  Bit or(List<Bit> bits);

  /** Whether all of the bits are true. */
  default Bit and(Bit... bits) {
    List<Bit> negated = new ArrayList<>(bits.length);
    for (Bit bit : bits) {
      negated.add(bit.not());
    }
    return or(negated).not();
  }

  /** Demands a constraint whatever the rule costs; see {@link #isStrict}. */
  void post(Constraint constraint);

  /** Demands that some bit be true, whatever the rule costs. */
  void clause(List<Bit> bits);

  /** Two lessons do not deviate from a measure, unless a bit is true. */
  void keep(int first, int second, PairMeasure measure, Bit excuse);

  /** Whether no deviation is allowed at all, so that the rule may simply post its constraints. */
  boolean isStrict();

  /** Whether the size of a deviation matters. */
  boolean isPriced();

  /** A bit that, if it is true, deviates by so many units. */
  Bit excuse(long units);

  /** Deviates by one unit if a bit is true. */
  void forbid(Bit bit);

  /** Deviates by the most that any of the tallies is above 0, and uses them up. */
  default void countExcess(Tally... tallies) {
    countExcess(1, tallies);
  }

  /** The same, where each {@code unit} that is begun counts as one. */
  void countExcess(long unit, Tally... tallies);

  /** Deviates by one unit if a tally is above 0, and uses it up. */
  void flagExcess(Tally tally);
}
