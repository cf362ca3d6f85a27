package org.gleis.timetabling.spi;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.gleis.api.Stability;

/**
 * The lessons of a {@link Watcher}. Those that always start together make one member, and members
 * are numbered from 0.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Members {
  /** The school. */
  SchoolView school();

  /** Whether the watcher is for hard rules. */
  boolean isHard();

  /** The number of members. */
  int size();

  /** The watched lessons of a member, ascending. */
  List<Integer> lessonsOf(int member);

  /** The length of the longest of those. */
  int lengthOf(int member);

  /** The starts that a member may take. */
  Periods startsOf(int member);

  /** The rooms that a lesson may take, for {@link Watcher#ROOM}, or else who may hold its slot. */
  List<Integer> options(int lesson, int slot);

  /** Tells which of the {@link #options} a lesson has, or -1 for none. */
  IntSupplier choice(int lesson, int slot);

  /** The conditions that a joint watcher judges. */
  List<Part> parts();

  /** An object that is made once for all watchers of one search that give an equal key. */
  <T> T shared(Class<T> type, Object key, Supplier<T> maker);

  /** One condition of a joint watcher. */
  interface Part {
    /** The condition. */
    Condition condition();

    /** What a deviation costs, in millionths of a weight, if the rule is soft. */
    long cost(int deviation);
  }
}
