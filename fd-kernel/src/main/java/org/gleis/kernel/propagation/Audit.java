package org.gleis.kernel.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.StoreView;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** Watches every update for debugging: it feeds the trace and guards a known solution. */
public final class Audit {
  private final List<Variable> variables;
  private final DomainView view;
  private final @Nullable Observer observer;
  private final int @Nullable [] known;
  private ValueSet before = ValueSet.of();
  // Whether the known solution was still among the values of the scope.
  private boolean scopeFitsKnown;
  private int reason;
  private int need;
  private final List<Suspect> suspects = new ArrayList<>();

  /** An update or failure that goes against the known solution, which its reason has to excuse. */
  private record Suspect(Slot slot, String deed, int reason, int need) {}

  public Audit(Store store, @Nullable Observer observer, int @Nullable [] known) {
    this(store.variables(), new StoreView(store), observer, known);
  }

  private Audit(
      List<Variable> variables,
      DomainView view,
      @Nullable Observer observer,
      int @Nullable [] known) {
    this.variables = variables;
    this.view = view;
    this.observer = observer;
    this.known = known;
  }

  /** The audit of a reified constraint's own domains, if the known solution satisfies it. */
  @Nullable Audit within(DomainView conditional, Constraint constraint) {
    int[] solution = known;
    return solution != null && constraint.holds(x -> solution[Variable.requireIn(variables, x)])
        ? new Audit(variables, conditional, null, solution)
        : null;
  }

  /** Notes the reason for the next update or failure, which is negative if none is recorded. */
  void restsOn(Slot slot, int record, int neededBound) {
    if (known == null) {
      return;
    }
    scopeFitsKnown = true;
    for (int x : slot.posted().scope) {
      scopeFitsKnown &= view.contains(variables.get(x), known[x]);
    }
    reason = record;
    need = neededBound;
  }

  /**
   * Checks the reasons of a run once it is over, since an explainer may share its scratch space.
   */
  void afterRun(@Nullable Reasons reasons) {
    for (Suspect suspect : suspects) {
      LongStack facts = Objects.requireNonNull(reasons).facts(suspect.reason, suspect.need);
      if (admit(facts, reasons.before(), Objects.requireNonNull(known))) {
        throw new PrunerFault(
            suspect.slot.pruner(),
            suspect.deed
                + " with a wrong reason: the known solution was already ruled out here, but the facts "
                + words(facts, reasons.before())
                + " are true of it, so they are not enough");
      }
    }
    suspects.clear();
  }

  private boolean admit(LongStack facts, DomainView then, int[] solution) {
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
                ? then.contains(variables.get(x), solution[x])
                : Atom.admits(fact, solution[x]);
      }
    }
    return admitted;
  }

  private String words(LongStack facts, DomainView then) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    int at = 0;
    while (at < facts.size()) {
      long fact = facts.get(at++);
      Variable variable = variables.get(Atom.variable(fact));
      int value = Atom.value(fact);
      text.add(
          variable.name()
              + switch (Atom.type(fact)) {
                case Atom.BOUND -> (Atom.view(fact) & 1) == 0 ? " >= " + value : " <= " + -value;
                case Atom.EQUAL -> " = " + value;
                case Atom.HOLE -> " != " + value;
                case Atom.GAP -> " not in " + value + ".." + facts.get(at++);
                default -> " in " + then.values(variable);
              });
    }
    return text.toString();
  }

  void beforeUpdate(IntVar variable) {
    before = view.values(variable);
  }

  void afterUpdate(Slot slot, Variable variable) {
    ValueSet removed = before.intersection(view.values(variable).complement());
    if (observer != null) {
      observer.pruned(slot.pruner(), slot.posted().constraint(), variable, removed);
    }
    if (known != null && removed.contains(known[variable.id()])) {
      String deed = "removed %d from %s".formatted(known[variable.id()], variable.name());
      judge(slot, deed, ", and with it the known solution");
    }
  }

  /** A run failed, by an update that would have emptied {@code variable} or else by itself. */
  void failed(Slot slot, @Nullable Variable variable) {
    if (observer != null) {
      observer.failed(slot.pruner(), slot.posted().constraint());
    }
    if (known != null && (variable == null || view.contains(variable, known[variable.id()]))) {
      judge(slot, "failed", ", and with that ruled out the known solution");
    }
  }

  private void judge(Slot slot, String deed, String loss) {
    if (scopeFitsKnown) {
      throw new PrunerFault(slot.pruner(), deed + loss);
    } else if (reason >= 0) {
      suspects.add(new Suspect(slot, deed, reason, need));
    }
  }

  void violated(Constraint constraint) {
    if (observer != null) {
      observer.violated(constraint);
    }
  }
}
