package org.gleis.kernel.propagation;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.state.Agenda;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Subscriptions;
import org.jspecify.annotations.Nullable;

/**
 * Runs the pruners of a reified constraint, none of which knows that it is reified (Feydy, Somogyi
 * and Stuckey, "Half Reification and Flattening", 2011).
 *
 * <p>They prune a {@link ConditionalStore}. If they fail there, the premises cannot all be true.
 * Once the premises are true, the solver's store replays their updates, with the premises in each
 * reason. Each has a slot in the solver's agenda, at its own priority; the most urgent one also
 * hears of the solver's updates.
 */
final class ConditionalPropagators implements Explainer {
  // Bounds that creep over a wide range would fill the heap, and pruning is never required.
  private static final int MOST_EVENTS = 1 << 20;
  private static final int OPEN = 0;
  private static final int ENTAILED = 1;
  private static final int REFUTED = 2;
  private static final int ALL_TRUE = -1;
  private static final int SEVERAL_OPEN = -2;
  private static final int ONE_FALSE = -3;

  private final Store outer;
  private final List<Implication.Premise> premises;
  private final int firstSlot;
  private final IntConsumer schedule;
  private final ConditionalStore conditional;
  private final History history;
  private final Slot[] slots;
  private final boolean[] woken;
  private final Agenda agenda;
  private final PrunerDomains domains;
  private final @Nullable ConditionalReasons reasons;
  private final TrailedInt state;
  private final TrailedInt replayed;
  // For each event, the pruner that made it, or -1 if it came from the solver.
  private final IntStack authors = new IntStack();
  private int refuter;

  /**
   * Creates the propagators.
   *
   * @param pruners their tallies, the most urgent first; their slots in the solver count from
   *     {@code firstSlot}
   * @param setup that of the first slot
   * @param schedule wakes a slot of the solver
   */
  ConditionalPropagators(
      Store outer,
      Implication implication,
      List<Tally> pruners,
      int firstSlot,
      Setup setup,
      IntConsumer schedule,
      boolean learning) {
    this.outer = outer;
    this.firstSlot = firstSlot;
    this.schedule = schedule;
    premises = implication.premises();
    premises.forEach(premise -> setup.subscribe(premise.control(), Event.FIXED));
    state = setup.trailedInt(OPEN);
    replayed = setup.trailedInt(0);
    conditional = new ConditionalStore(outer, implication.conclusion(), setup);
    Store store = conditional.store;
    history = store.history();
    slots = new Slot[pruners.size()];
    woken = new boolean[slots.length];
    Subscriptions subscriptions = new Subscriptions();
    for (int i = 0; i < slots.length; i++) {
      Pruner pruner = pruners.get(i).pruner;
      Propagator made =
          new PrunerSetup(store, subscriptions, i, pruners.get(i), conditional.posted).create();
      // Only what the solver's store replays counts as the pruner's removals.
      slots[i] = new Slot(i, made, conditional.posted, pruner, new Tally(pruner));
    }
    agenda = new Agenda(store.variables().size(), new int[slots.length], subscriptions);
    store.reportTo(agenda);
    Conflict conflict = new Conflict();
    Reasons own = learning ? new Reasons(store, conditional.past(), slots, List.of()) : null;
    domains = new PrunerDomains(store, slots, conflict, own);
    reasons =
        own == null
            ? null
            : new ConditionalReasons(conditional, outer.variables(), premises, conflict, own);
  }

  /** What the solver runs in the slot of the pruner at {@code index}. */
  Propagator propagator(int index) {
    return solver -> propagate(index, (PrunerDomains) solver);
  }

  void auditWith(@Nullable Audit audit) {
    domains.auditWith(
        audit == null ? null : audit.within(conditional.view(), conditional.posted.constraint()));
  }

  private Outcome propagate(int index, PrunerDomains solver) {
    int open = openPremise(solver);
    if (open == ONE_FALSE) {
      return Outcome.SUBSUMED;
    }
    if (state.get() != REFUTED) {
      if (conditional.followLevel()) {
        Arrays.fill(woken, false);
      }
      authors.truncate(history.size());
      if (history.size() > MOST_EVENTS) {
        return Outcome.SUBSUMED;
      }
      prune(index);
      if (open == ALL_TRUE && !replay(solver)) {
        return Outcome.FAILED;
      }
    }
    if (state.get() == REFUTED && open != SEVERAL_OPEN) {
      return deny(open, solver);
    }
    return state.get() == ENTAILED && open == ALL_TRUE ? Outcome.SUBSUMED : Outcome.DONE;
  }

  /** The only premise that is open, or a constant that says why there is none. */
  private int openPremise(Domains solver) {
    int open = ALL_TRUE;
    for (int i = 0; i < premises.size(); i++) {
      Implication.Premise premise = premises.get(i);
      if (!solver.isFixed(premise.control())) {
        open = open == ALL_TRUE ? i : SEVERAL_OPEN;
      } else if (solver.min(premise.control()) != premise.value()) {
        return ONE_FALSE;
      }
    }
    return open;
  }

  private void prune(int index) {
    int emptied = conditional.followDomains();
    sign(-1);
    if (emptied >= 0) {
      refute(index);
      if (reasons != null) {
        reasons.refutedBySolver(emptied, outer);
      }
    } else if (state.get() == OPEN) {
      passOnWakes(index);
      if (woken[index]) {
        run(index);
      }
      if (state.get() == OPEN && !Booleans.contains(woken, true) && conditional.isViolated()) {
        refute(index);
        if (reasons != null) {
          reasons.refutedByDefinition();
        }
      }
    }
  }

  private void run(int index) {
    woken[index] = false;
    domains.recordReasons(conditional.store.level() > 0);
    Outcome outcome = domains.run(slots[index], true);
    sign(index);
    if (outcome == Outcome.FAILED) {
      refute(index);
      if (reasons != null) {
        reasons.refutedByPruner();
      }
    } else if (outcome == Outcome.SUBSUMED) {
      state.set(ENTAILED);
    } else {
      passOnWakes(index);
      woken[index] &= outcome == Outcome.DONE;
      if (woken[index]) {
        schedule.accept(firstSlot + index);
      }
    }
  }

  private void refute(int index) {
    state.set(REFUTED);
    refuter = index;
  }

  private void sign(int author) {
    while (authors.size() < history.size()) {
      authors.push(author);
    }
  }

  /** Empties the agenda here into the solver's, which alone decides what runs next. */
  private void passOnWakes(int running) {
    for (int index = agenda.take(); index >= 0; index = agenda.take()) {
      agenda.finish(Outcome.FIXPOINT);
      woken[index] = true;
      if (index != running) {
        schedule.accept(firstSlot + index);
      }
    }
    while (agenda.takeFixed() >= 0) {
      // Nobody else takes these.
    }
  }

  private boolean replay(PrunerDomains solver) {
    for (int event = replayed.get(); event < history.size(); event++) {
      // What a store derives from an update, such as a bound that skips holes, the other does too.
      if (authors.get(event) >= 0 && history.reason(event) >= History.DECIDED) {
        solver.actFor(firstSlot + authors.get(event));
        solver.because(this, event);
        if (!impose(event, solver)) {
          return false;
        }
      }
    }
    replayed.set(history.size());
    return true;
  }

  private boolean impose(int event, Domains solver) {
    long atom = history.atom(event);
    IntVar variable = conditional.store.variables().get(Atom.variable(atom));
    int value = Atom.value(atom);
    return switch (Atom.type(atom)) {
      case Atom.BOUND ->
          (Atom.view(atom) & 1) == 0
              ? solver.setMin(variable, value)
              : solver.setMax(variable, -value);
      case Atom.EQUAL -> solver.fix(variable, value);
      default -> solver.removeRange(variable, value, history.other(event));
    };
  }

  private Outcome deny(int open, PrunerDomains solver) {
    solver.actFor(firstSlot + refuter);
    solver.because(this, -2L - open);
    if (open == ALL_TRUE) {
      return Outcome.FAILED;
    }
    solver.fix(premises.get(open).control(), 1 - premises.get(open).value());
    return Outcome.SUBSUMED;
  }

  // A cue is an event, or below 0 it names the premise that the refutation denied.
  @Override
  public void explain(long cue, Explanation explanation) {
    if (cue >= 0) {
      Objects.requireNonNull(reasons).explainReplay((int) cue, explanation);
    } else {
      Objects.requireNonNull(reasons)
          .explainRefutation((int) (-2 - cue), replayed.get(), explanation);
    }
  }
}
