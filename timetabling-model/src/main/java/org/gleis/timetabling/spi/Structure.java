package org.gleis.timetabling.spi;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.gleis.api.Stability;

/**
 * Takes the terms of one condition, whose deviations add up to the condition's. From the plain
 * terms Gleis makes domains, incremental costs and the kernel's constraints. Anything else needs a
 * {@link Watcher}, or {@link #recompute}.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Structure {
  /** The school. */
  SchoolView school();

  /** Whether the rule is hard, so that the terms only have to tell whether it deviates at all. */
  boolean isHard();

  /** Whether the rule is hard or costs the same for each unit, so that many terms are no slower. */
  boolean isAdditive();

  /** The definition is run again whenever one of its lessons has moved. */
  void recompute();

  /** Each lesson deviates by a function of its start and its length. */
  void starts(List<Integer> lessons, IntBinaryOperator deviation);

  /**
   * Each lesson that has none of these rooms deviates by 1. The rooms become open to it.
   *
   * @param realRooms if not empty, exactly those to take for a room that is made of others
   */
  void rooms(List<Integer> lessons, List<Integer> rooms, List<Integer> realRooms);

  /** Each of these periods that a lesson spends in a room deviates by 1. */
  void avoidRoom(List<Integer> lessons, int room, Periods periods);

  /**
   * Each lesson of {@code first} deviates with each other one of {@code second} or, if that is
   * empty, with each later one of {@code first}.
   */
  void pairs(List<Integer> first, List<Integer> second, PairMeasure measure);

  /** In a hard rule: the lessons start together. */
  void together(List<Integer> lessons);

  /** In a hard rule: no two of the lessons overlap. */
  void apart(List<Integer> lessons);

  /** One unit, if the formula does not hold. Its pruners and their reasons steer local search. */
  void require(Formula formula);

  /** The value of a watcher on some lessons. Each search makes its own. */
  void watch(List<Integer> lessons, Function<Members, Watcher> factory);

  /**
   * The same, but all hard rules that give equal keys share one watcher, and so do all soft ones. A
   * soft one's value is then the sum of the {@linkplain Members.Part#cost costs} of its parts.
   *
   * @param part this rule's part; the lessons are the same for all parts under one key
   */
  void watchJointly(Object key, Condition part, Function<Members, Watcher> factory);

  /** Each period of a course deviates by a function of who holds a slot, or of nobody. */
  void holders(int course, int slot, IntUnaryOperator deviation);

  /** In a hard rule: a resource holds no slot and has no lesson in these periods. */
  void absent(int resource, Periods periods);

  /** Each meeting of a course whose length lies outside the bounds deviates by 1. */
  void meetingLengths(int course, int shortest, int longest);

  /**
   * Each period of a meeting that starts elsewhere deviates by 1.
   *
   * @param length the length of the meetings that are bound, or 0 for all
   */
  void meetingStarts(int course, int length, Periods allowed);

  /**
   * Each meeting too many or too few deviates by 1.
   *
   * @param length the length of the meetings that count, or 0 for all
   * @param starts the starts of the meetings that count
   */
  void meetingCount(List<Integer> courses, int length, Periods starts, int min, int max);

  /** No term but a hint: the condition holds exactly if all meetings of a course have times. */
  void holdsIfPlaced(int course);

  /** A hint: the condition holds exactly if these courses run in the same periods. */
  void holdsIfLinked(List<Integer> courses);

  /** A hint: the condition holds exactly if a resource has no clash in these periods. */
  void holdsIfExclusive(int resource, Periods periods);
}
