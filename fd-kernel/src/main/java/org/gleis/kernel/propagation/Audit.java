package org.gleis.kernel.propagation;

import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.StoreView;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** Watches every update for debugging: it feeds the trace and guards a known solution. */
public final class Audit {
  private final Store store;
  private final StoreView view;
  private final @Nullable Observer observer;
  private final int @Nullable [] known;
  private ValueSet before = ValueSet.of();
  private boolean reasonFitsKnown;

  public Audit(Store store, @Nullable Observer observer, int @Nullable [] known) {
    this.store = store;
    this.observer = observer;
    this.known = known;
    view = new StoreView(store);
  }

  /** Notes the facts behind the next update or failure; without them it rests on the scope. */
  void restsOn(Slot slot, @Nullable LongStack facts) {
    if (known == null) {
      return;
    }
    reasonFitsKnown = true;
    for (int x : slot.posted().scope) {
      reasonFitsKnown &= store.contains(x, known[x]);
    }
    reasonFitsKnown |= facts != null && admit(facts, known);
  }

  private boolean admit(LongStack facts, int[] solution) {
    boolean admitted = true;
    int at = 0;
    while (at < facts.size()) {
      long fact = facts.get(at++);
      int x = Atom.variable(fact);
      if (Atom.type(fact) == Atom.GAP) {
        long last = facts.get(at++);
        admitted &= solution[x] < Atom.value(fact) || solution[x] > last;
      } else {
        admitted &=
            Atom.type(fact) == Atom.DOMAIN
                ? store.contains(x, solution[x])
                : Atom.admits(fact, solution[x]);
      }
    }
    return admitted;
  }

  void beforeUpdate(IntVar variable) {
    before = view.values(variable);
  }

  void afterUpdate(Slot slot, Variable variable) {
    ValueSet removed = before.intersection(view.values(variable).complement());
    if (observer != null) {
      observer.pruned(slot.pruner(), slot.posted().constraint(), variable, removed);
    }
    if (known != null && reasonFitsKnown && removed.contains(known[variable.id()])) {
      throw new PrunerFault(
          slot.pruner(),
          "removed %d from %s, and with it the known solution"
              .formatted(known[variable.id()], variable.name()));
    }
  }

  /** A run failed, by an update that would have emptied {@code variable} or by itself (-1). */
  void failed(Slot slot, int variable) {
    if (observer != null) {
      observer.failed(slot.pruner(), slot.posted().constraint());
    }
    if (known != null
        && reasonFitsKnown
        && (variable < 0 || store.contains(variable, known[variable]))) {
      throw new PrunerFault(slot.pruner(), "failed, and with that ruled out the known solution");
    }
  }

  void violated(Constraint constraint) {
    if (observer != null) {
      observer.violated(constraint);
    }
  }
}
