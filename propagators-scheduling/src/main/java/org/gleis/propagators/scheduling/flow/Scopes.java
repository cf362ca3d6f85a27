package org.gleis.propagators.scheduling.flow;

import java.util.HashSet;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/** What the pruners ask of a list of variables before they choose an algorithm. */
final class Scopes {
  /** For a constraint that no declared values satisfy, so that the reason is empty. */
  static final Propagator IMPOSSIBLE =
      domains -> {
        domains.because();
        return Outcome.FAILED;
      };

  private Scopes() {}

  static boolean repeats(List<IntVar> variables) {
    return new HashSet<>(variables).size() < variables.size();
  }

  static int lowest(List<IntVar> variables) {
    return variables.stream().mapToInt(x -> x.declared().min()).min().orElse(0);
  }

  /** The number of integers from the lowest declared value to the highest. */
  static long span(List<IntVar> variables) {
    long highest = variables.stream().mapToInt(x -> x.declared().max()).max().orElse(0);
    return highest - lowest(variables) + 1;
  }
}
