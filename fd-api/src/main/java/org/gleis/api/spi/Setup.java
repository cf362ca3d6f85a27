package org.gleis.api.spi;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/** What a propagator may ask for while it is created. Not to be kept. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Setup {
  /** Wakes the propagator whenever {@code event} happens to a variable of its scope. */
  void subscribe(IntVar variable, Event event);

  /** Subscribes to {@code event} on each of {@code variables}. */
  default void subscribe(List<IntVar> variables, Event event) {
    for (IntVar variable : variables) {
      subscribe(variable, event);
    }
  }

  /** Subscribes to {@code event} on each of {@code variables}, and records which ones had it. */
  Changes watch(List<IntVar> variables, Event event);

  /** An {@code int} that backtracking restores. */
  TrailedInt trailedInt(int initial);

  /** An array of {@code long}, such as a bit set, that backtracking restores. */
  TrailedLongs trailedLongs(int length, long initial);

  /** The property {@code pruner.<id>.<name>}, for a name in {@link PropagatorProvider#options}. */
  Optional<String> option(String name);
}
