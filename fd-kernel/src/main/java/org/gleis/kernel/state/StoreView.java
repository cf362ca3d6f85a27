package org.gleis.kernel.state;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;

/** The current domains of a store. */
public class StoreView implements DomainView {
  protected final Store store;
  private final Variable[] variables;

  public StoreView(Store store) {
    this.store = store;
    variables = store.variables().toArray(new Variable[0]);
  }

  /** A view of a copy of the present domains of the first {@code count} variables. */
  public DomainView snapshot(int count) {
    List<Variable> originals = store.variables().subList(0, count);
    List<Variable> copies = new ArrayList<>(count);
    for (Variable variable : originals) {
      copies.add(new Variable(variable.id(), variable.name(), values(variable)));
    }
    return new StoreView(new Store(copies, false)) {
      @Override
      protected int id(IntVar variable) {
        return Variable.requireIn(originals, variable);
      }
    };
  }

  /** The number of a variable that may be used here. */
  protected int id(IntVar variable) {
    return variable instanceof Variable own
            && own.id() < variables.length
            && variables[own.id()] == own
        ? own.id()
        : Variable.requireIn(store.variables(), variable);
  }

  @Override
  public final int min(IntVar variable) {
    return store.min(id(variable));
  }

  @Override
  public final int max(IntVar variable) {
    return store.max(id(variable));
  }

  @Override
  public final long size(IntVar variable) {
    return store.size(id(variable));
  }

  @Override
  public final boolean isFixed(IntVar variable) {
    return store.isFixed(id(variable));
  }

  @Override
  public final boolean contains(IntVar variable, long value) {
    return store.contains(id(variable), value);
  }

  @Override
  public final int next(IntVar variable, int value) {
    return store.next(id(variable), value);
  }

  @Override
  public final int previous(IntVar variable, int value) {
    return store.previous(id(variable), value);
  }

  @Override
  public final int runEnd(IntVar variable, int value) {
    return store.runEnd(id(variable), value);
  }

  @Override
  public final long bits(IntVar variable, int from) {
    return store.bits(id(variable), from);
  }
}
