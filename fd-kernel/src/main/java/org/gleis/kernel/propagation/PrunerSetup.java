package org.gleis.kernel.propagation;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Subscriptions;
import org.gleis.kernel.state.Variable;
import org.gleis.kernel.state.Watch;

/** What one propagator may ask for while it is created. */
final class PrunerSetup implements Setup {
  private final Store store;
  private final Subscriptions subscriptions;
  private final int number;
  private final Tally tally;
  private final Pruner pruner;
  private final Posted posted;
  private boolean closed;

  PrunerSetup(Store store, Subscriptions subscriptions, int number, Tally tally, Posted posted) {
    this.store = store;
    this.subscriptions = subscriptions;
    this.number = number;
    this.tally = tally;
    pruner = tally.pruner;
    this.posted = posted;
  }

  Propagator create() {
    tally.enter();
    Propagator propagator = pruner.create(posted.constraint(), this);
    tally.leave();
    closed = true;
    return propagator;
  }

  @Override
  public void subscribe(IntVar variable, Event event) {
    int x = id(variable);
    if (!store.isFixed(x)) {
      subscriptions.subscribe(number, x, event);
    }
  }

  @Override
  public Changes watch(List<IntVar> variables, Event event) {
    Watch watch = new Watch(number, variables.size());
    int position = 0;
    for (IntVar variable : variables) {
      int x = id(variable);
      if (!store.isFixed(x)) {
        subscriptions.watch(watch, position, x, event);
      }
      position++;
    }
    return watch;
  }

  private int id(IntVar variable) {
    requireOpen();
    int x = variable instanceof Variable own ? posted.locate(own.id()) : -1;
    if (x < 0 || !store.variables().get(x).equals(variable)) {
      throw new PrunerFault(
          pruner, "subscribed to " + variable.name() + ", which is outside its scope");
    }
    return x;
  }

  private void requireOpen() {
    if (closed) {
      throw new PrunerFault(pruner, "used its Setup after create() had returned");
    }
  }

  @Override
  public TrailedInt trailedInt(int initial) {
    requireOpen();
    return store.cells().newInt(initial);
  }

  @Override
  public TrailedLongs trailedLongs(int length, long initial) {
    requireOpen();
    return store.cells().newLongs(length, initial);
  }

  @Override
  public Optional<String> option(String name) {
    return pruner.option(name);
  }
}
