package org.gleis.kernel.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.Reified;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Setup;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.state.Agenda;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.Past;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Subscriptions;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** The propagators of one solver, and the loop that runs them to a fixpoint. */
public final class Engine {
  // Every so many runs the limits are polled, and the run has its reads checked against its scope.
  private static final int SPOT_CHECK_PERIOD = 61;

  private final Store store;
  private final List<Posted> constraints;
  private final Slot[] slots;
  private final boolean[] hasRun;
  private final Agenda agenda;
  private final Definitions definitions;
  private final PrunerDomains domains;
  private final List<ConditionalPropagators> conditionals = new ArrayList<>();
  private final Conflict conflict = new Conflict();
  private final @Nullable Reasons reasons;
  private @Nullable BooleanSupplier nogoods;
  private @Nullable Audit audit;
  private Runnable poll = () -> {};
  private int runsToSpotCheck = SPOT_CHECK_PERIOD;
  private boolean timed;
  private long @Nullable [] weights;
  private int rootLevel;
  private final int[] costs;
  private long work;
  private final Backoff backoff;
  private boolean backsOff;

  /** A constraint that {@code isEncoded} gets no propagator, because nogoods enforce it. */
  public Engine(
      List<Variable> variables,
      List<Posted> constraints,
      Pruners pruners,
      Function<Pruner, Tally> tallies,
      boolean learning,
      IntPredicate isEncoded) {
    this.constraints = constraints;
    store = new Store(variables, learning);
    definitions = new Definitions(store, constraints);
    Subscriptions subscriptions = new Subscriptions();
    List<Slot> made = new ArrayList<>(constraints.size());
    for (int c = 0; c < constraints.size(); c++) {
      Posted posted = constraints.get(c);
      boolean watched = !isEncoded.test(c);
      for (Pruner pruner : watched ? pruners.enabledFor(posted.constraint()) : List.<Pruner>of()) {
        made.add(slot(made.size(), posted, tallies.apply(pruner), subscriptions));
        watched &= claim(pruner, pruner.provider(), posted.constraint()) == Consistency.NONE;
      }
      definitions.add(c, made.size(), watched);
    }
    // These slots come last, so that their sleep does not count as their constraint's subsumption.
    for (int c = 0; c < constraints.size(); c++) {
      Posted posted = constraints.get(c);
      if (posted.constraint() instanceof Reified && !isEncoded.test(c)) {
        for (Implication implication : Implication.within(posted.constraint())) {
          addSlots(posted, implication, pruners, tallies, subscriptions, made, learning);
        }
      }
    }
    slots = made.toArray(new Slot[0]);
    hasRun = new boolean[slots.length];
    int[] priorities = made.stream().mapToInt(slot -> rank(slot.pruner().priority())).toArray();
    costs = made.stream().mapToInt(Engine::cost).toArray();
    backoff = new Backoff(made, subscriptions.watching());
    agenda = new Agenda(variables.size(), priorities, subscriptions);
    store.reportTo(agenda);
    reasons = learning ? new Reasons(store, new Past(store), slots, constraints) : null;
    domains = new PrunerDomains(store, slots, conflict, reasons);
  }

  /** Adds a slot for each pruner of a constraint that {@code posted} reifies. */
  private void addSlots(
      Posted posted,
      Implication implication,
      Pruners pruners,
      Function<Pruner, Tally> tallies,
      Subscriptions subscriptions,
      List<Slot> made,
      boolean learning) {
    List<Pruner> chosen = new ArrayList<>(pruners.enabledFor(implication.conclusion()));
    chosen.removeIf(pruner -> !pruner.acceptsReified(implication.conclusion()));
    chosen.sort(Comparator.comparing(Pruner::priority));
    int first = made.size();
    if (implication.premises().isEmpty()) {
      for (Pruner pruner : chosen) {
        Posted plain = new Posted(implication.conclusion(), store.variables());
        made.add(slot(made.size(), plain, tallies.apply(pruner), subscriptions));
      }
    } else if (!chosen.isEmpty()) {
      Setup setup =
          new PrunerSetup(store, subscriptions, first, tallies.apply(chosen.get(0)), posted);
      ConditionalPropagators group =
          new ConditionalPropagators(
              store,
              implication,
              chosen.stream().map(tallies).toList(),
              first,
              setup,
              this::schedule,
              learning);
      conditionals.add(group);
      for (Pruner pruner : chosen) {
        Propagator propagator = group.propagator(made.size() - first);
        made.add(new Slot(made.size(), propagator, posted, pruner, tallies.apply(pruner)));
      }
    }
  }

  private Slot slot(int number, Posted posted, Tally tally, Subscriptions subscriptions) {
    PrunerSetup setup = new PrunerSetup(store, subscriptions, number, tally, posted);
    return new Slot(number, setup.create(), posted, tally.pruner, tally);
  }

  private void schedule(int slot) {
    agenda.schedule(slot);
  }

  // A pruner of a high priority is cheap or incremental; any other is taken to read its scope.
  private static int cost(Slot slot) {
    return 2 + Math.max(0, rank(slot.pruner().priority()) - 1) * slot.posted().scope.length / 2;
  }

  /** An estimate of the time that propagators have taken, which is the same in every run. */
  public long work() {
    return work;
  }

  private static int rank(Priority priority) {
    return priority.compareTo(Priority.HIGHEST);
  }

  private static <C extends Constraint> Consistency claim(
      Pruner pruner, PropagatorProvider<C> provider, Constraint constraint) {
    try {
      return provider.consistency(provider.constraintType().cast(constraint));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(pruner, e);
    }
  }

  public Store store() {
    return store;
  }

  public Conflict conflict() {
    return conflict;
  }

  /** The reasons of an engine that was made for learning. */
  public Reasons reasons() {
    return Objects.requireNonNull(reasons);
  }

  /** Names what propagates the nogoods before each propagator runs; it is false on a conflict. */
  public void propagateFirst(BooleanSupplier propagateNogoods) {
    nogoods = propagateNogoods;
  }

  /**
   * Prepares for one call of the solver.
   *
   * @param pollLimits called now and then between two runs; it stops propagation by throwing
   */
  public void prepare(Runnable pollLimits, @Nullable Audit newAudit, boolean timePruners) {
    poll = pollLimits;
    if (audit != null || newAudit != null) {
      conditionals.forEach(group -> group.auditWith(newAudit));
    }
    audit = newAudit;
    timed = timePruners;
    domains.auditWith(newAudit);
  }

  /** Says whether costly propagators that remove nothing may be skipped above the root. */
  public void backOff(boolean wanted) {
    backsOff = wanted;
  }

  /** The level whose facts need no reason. */
  public int rootLevel() {
    return rootLevel;
  }

  public void setRootLevel(int level) {
    rootLevel = level;
  }

  /** Runs to a fixpoint, and says whether it is free of conflict. */
  public boolean propagate() {
    boolean atRoot = store.level() <= rootLevel;
    domains.recordReasons(!atRoot);
    while (true) {
      if (nogoods != null) {
        if (!nogoods.getAsBoolean()) {
          return false;
        }
        if (atRoot) {
          store.history().forget();
        }
      }
      boolean spotCheck = --runsToSpotCheck == 0;
      if (spotCheck) {
        runsToSpotCheck = SPOT_CHECK_PERIOD;
        poll.run();
      }
      int next = agenda.take();
      if (next < 0) {
        return accept(definitions.firstViolated(agenda));
      }
      boolean checkReads = spotCheck || !hasRun[next];
      boolean optional = backsOff && !atRoot && backoff.covers(next);
      if (!(optional ? runOrSkip(slots[next], checkReads) : run(slots[next], checkReads))) {
        return false;
      }
    }
  }

  private boolean runOrSkip(Slot slot, boolean checkReads) {
    if (backoff.skips(slot.number())) {
      agenda.finish(Outcome.FIXPOINT);
      return true;
    }
    long prunings = slot.tally().prunings;
    boolean consistent = run(slot, checkReads);
    backoff.noteRun(slot.number(), !consistent || slot.tally().prunings > prunings);
    return consistent;
  }

  private boolean run(Slot slot, boolean checkReads) {
    if (checkReads) {
      hasRun[slot.number()] = true;
    }
    work += costs[slot.number()];
    Tally tally = slot.tally();
    tally.calls++;
    long start = timed ? System.nanoTime() : 0;
    tally.enter();
    Outcome outcome = domains.run(slot, checkReads);
    tally.leave();
    if (timed) {
      tally.nanos += System.nanoTime() - start;
    }
    agenda.finish(outcome);
    if (outcome == Outcome.FAILED) {
      tally.failures++;
      blame(slot.posted());
    }
    return outcome != Outcome.FAILED;
  }

  /** Whether the complete assignment satisfies the definition of every constraint. */
  public boolean verifySolution() {
    return accept(definitions.anyViolated());
  }

  private boolean accept(int violated) {
    if (violated < 0) {
      return true;
    }
    if (reasons != null) {
      conflict.set(reasons.definition(violated), 0, Atom.NONE);
    }
    if (audit != null) {
      audit.violated(constraints.get(violated).constraint());
    }
    blame(constraints.get(violated));
    return false;
  }

  /** Adds a failure to the weights of a constraint's variables. */
  public void blame(Posted posted) {
    if (weights != null) {
      for (int x : posted.scope) {
        weights[x]++;
      }
    }
  }

  /** For each variable, the number of constraints on it. */
  public long[] degrees() {
    long[] degrees = new long[store.variables().size()];
    for (Posted posted : constraints) {
      for (int x : posted.scope) {
        degrees[x]++;
      }
    }
    return degrees;
  }

  /** For each variable, its degree plus its constraints' failures since the first call. Live. */
  public long[] weights() {
    if (weights == null) {
      weights = degrees();
    }
    return weights;
  }
}
