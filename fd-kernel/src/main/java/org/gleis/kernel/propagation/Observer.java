package org.gleis.kernel.propagation;

import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.kernel.config.Pruner;

/** Hears of everything that pruners do. */
public interface Observer {
  void pruned(Pruner pruner, Constraint constraint, IntVar variable, ValueSet removed);

  void failed(Pruner pruner, Constraint constraint);

  /** The definition of a constraint rejected its fixed scope. */
  void violated(Constraint constraint);
}
