package org.gleis.kernel;

import java.util.List;
import java.util.function.BiFunction;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;

/** A pruner of alldifferent that does what a test tells it to. */
record Scripted(String id, Priority priority, BiFunction<AllDifferent, Setup, Propagator> script)
    implements PropagatorProvider<AllDifferent> {
  /** One that runs on every change. */
  static Scripted of(BiFunction<List<IntVar>, Domains, Outcome> run) {
    return new Scripted(
        "test.scripted",
        Priority.HIGHEST,
        (constraint, setup) -> {
          setup.subscribe(constraint.variables(), Event.DOMAIN);
          return domains -> run.apply(constraint.variables(), domains);
        });
  }

  @Override
  public Class<AllDifferent> constraintType() {
    return AllDifferent.class;
  }

  @Override
  public Propagator create(AllDifferent constraint, Setup setup) {
    return script.apply(constraint, setup);
  }
}
