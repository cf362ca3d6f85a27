package org.gleis.timetabling.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.api.Stability;

/**
 * What a rule asks of some lessons, apart from what it costs to break it. It is immutable, and best
 * a record, since equal conditions are judged only once.
 *
 * <p>{@link #check} is its definition. The default methods are optional forms of the same, which
 * change the speed of a search but never a timetable's cost.
 */
@Stability(Stability.Level.STABLE)
public interface Condition {
  /** The lessons whose times, rooms or staff decide the deviation, each once. */
  List<Integer> lessons();

  /** Reports each way in which a timetable deviates. Lessons may be unplaced. */
  void check(TimetableView timetable, Findings findings);

  /** What it asks, such as "at most 6 periods a day for Abel". */
  String sentence(Words words);

  /**
   * The keys that state it in a school file, or none if no file can. A value is a number, a flag, a
   * text, {@link Periods}, or a list or map of such.
   */
  Map<String, Object> keys(SchoolView school);

  /** The lessons that a file selects for it, if {@link #keys} names the others. */
  default List<Integer> selection() {
    return lessons();
  }

  /** The teacher or pupils whose timetable it is about, or {@link SchoolView#NOBODY}. */
  default int resource() {
    return SchoolView.NOBODY;
  }

  /** The periods in which it gives its {@link #resource} a lunch break, which is then no gap. */
  default Periods lunchWindow() {
    return Periods.NONE;
  }

  /** What searches and explanations may rely on. */
  default Set<Trait> traits() {
    return Set.of();
  }

  /** Equal for conditions that deviate alike in every timetable, such as those of like groups. */
  default Object meaning(SchoolView school) {
    return this;
  }

  /**
   * The same condition in a copy of the school whose lessons are numbered anew. Without this, such
   * a copy has only the definition.
   *
   * @param renumbering gives the new numbers, and leaves out the lessons that the copy lacks
   */
  default Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.empty();
  }

  /** States the deviation as a sum of terms that the searches judge incrementally. */
  default void shape(Structure structure) {
    structure.recompute();
  }

  /**
   * States the deviation as constraints for the kernel.
   *
   * @return false if it has stated nothing. The kernel then takes the terms of {@link #shape} or,
   *     if those have watchers, judges the definition once the lessons are fixed.
   */
  default boolean encode(Encoding encoding) {
    return false;
  }

  /** Finds by counting, without a search, how far every timetable deviates. */
  default void bound(Bounds bounds) {}

  /** Properties of a definition. */
  enum Trait {
    /** If it holds, it still does when a lesson is left out, or someone's unavailability. */
    MONOTONE,
    /** The order of its lessons does not matter, so two that are alike can swap their places. */
    SYMMETRIC,
    /** It cannot tell one lesson from several shorter ones that make up the same meeting. */
    BY_MEETINGS,
    /** It looks at no room. */
    IGNORES_ROOMS,
    /** It does not ask when its {@link Condition#resource} is unavailable. */
    IGNORES_UNAVAILABILITY
  }
}
