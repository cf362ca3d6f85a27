package org.gleis.kernel.basic;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/** Several propagators for the parts of one constraint, run in turn. */
final class Together implements Propagator {
  private final Propagator[] parts;

  Together(Propagator... parts) {
    this.parts = parts;
  }

  /** A part that keeps the variables among {@code count} indices from {@code first}. */
  static Propagator confining(List<IntVar> variables, int first, int count, Setup setup) {
    TrailedInt confined = setup.trailedInt(0);
    return domains -> {
      for (int i = confined.get(); i < variables.size(); i++) {
        domains.because();
        boolean consistent = domains.setMin(variables.get(i), first);
        domains.because();
        if (!consistent || !domains.setMax(variables.get(i), first - 1L + count)) {
          return Outcome.FAILED;
        }
      }
      confined.set(variables.size());
      return Outcome.DONE;
    };
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (Propagator part : parts) {
      if (part.propagate(domains) == Outcome.FAILED) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }
}
