package org.gleis.kernel;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;

/** What a solver offers to a {@link Brancher}, which may keep it. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface SearchContext {
  /** All variables of the model. */
  List<IntVar> variables();

  /** An {@code int} that backtracking restores. */
  TrailedInt trailedInt(int initial);

  /** An array of {@code long} that backtracking restores. */
  TrailedLongs trailedLongs(int length, long initial);

  /** Random numbers from the solver's seed. */
  SplittableRandom random();

  /** The number of constraints on a variable. */
  long degree(IntVar variable);

  /**
   * Its degree, plus the dead ends that its constraints have found since weights were first read.
   */
  long weight(IntVar variable);

  /** The value that was hinted for a variable. */
  OptionalInt hint(IntVar variable);

  /** Whether the solver learns from conflicts. */
  boolean learns();
}
