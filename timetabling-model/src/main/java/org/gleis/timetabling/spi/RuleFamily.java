package org.gleis.timetabling.spi;

import java.util.List;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/**
 * A kind of rule that school files can state. Found by {@link java.util.ServiceLoader}, on the
 * class path or in a jar of the plugins folder. One instance serves all threads.
 */
@Stability(Stability.Level.STABLE)
public interface RuleFamily {
  /** The keys that state its conditions: unique, of lower-case letters, digits and underscores. */
  List<String> keys();

  /**
   * The condition that one of its keys asks for, or null if it asks for nothing.
   *
   * @throws IllegalArgumentException with a message for the user, if the values make no sense
   */
  @Nullable Condition read(Statement statement);

  /** The further keys that may stand beside one of its own and refine it. */
  default List<String> details(String key) {
    return List.of();
  }

  /** Whether each lesson is judged by itself, so that {@code each} need not divide a selection. */
  default boolean judgesLessonsAlone() {
    return false;
  }

  /** A condition for the conformance test, whose statement answers every question at random. */
  default @Nullable Condition sample(Statement drawn) {
    return read(drawn);
  }
}
