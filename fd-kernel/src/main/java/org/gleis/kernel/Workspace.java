package org.gleis.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.learning.Learner;
import org.gleis.kernel.propagation.Audit;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.propagation.Observer;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.StoreView;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** All that a solver keeps from one call to the next: propagators, nogoods and its brancher. */
final class Workspace implements SearchContext {
  // An event takes about 64 bytes with its reason, and three times that while arrays are doubled.
  private static final long MOST_EVENTS = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 192);

  final Options options;
  final Counters counters;
  final Engine engine;
  final Store store;
  final StoreView domains;
  final @Nullable Learner learner;
  final List<Variable> modelVariables;
  // Whether the model has been refuted at the root.
  boolean impossible;

  private final SplittableRandom random;
  private final Brancher remainder;
  private @Nullable Strategy strategy;
  private @Nullable Brancher brancher;
  private long @Nullable [] degrees;

  Workspace(
      List<Variable> variables,
      List<Posted> constraints,
      Pruners pruners,
      Options options,
      Counters counters) {
    this.options = options;
    this.counters = counters;
    modelVariables = variables;
    List<Variable> allVariables = new ArrayList<>(variables);
    List<Posted> allConstraints = new ArrayList<>(constraints);
    // A known solution has no values for variables that the solver adds.
    BitSet timing =
        options.learning && options.knownSolution == null
            ? OrderVariables.addTo(allVariables, allConstraints, pruners)
            : new BitSet();
    engine = new Engine(allVariables, allConstraints, pruners, counters::of, options.learning);
    store = engine.store();
    domains = new StoreView(store);
    random = new SplittableRandom(options.seed);
    learner = options.learning ? new Learner(engine, timing, random.split()) : null;
    remainder =
        new OrderedBrancher(
            variables.toArray(new IntVar[0]), VariableOrder.INPUT, ValueOrder.MIN, this);
  }

  Brancher brancher() {
    if (brancher == null || !Objects.equals(strategy, options.strategy)) {
      strategy = options.strategy;
      brancher = (strategy == null ? Strategy.automatic() : strategy).create(this);
    }
    return brancher;
  }

  /** A decision on the first variable that is not fixed, or {@link Atom#NONE}. */
  long decideRemainder() {
    Literal decision = remainder.next(domains);
    return decision == null ? Atom.NONE : decision.toAtom(modelVariables);
  }

  /** Readies the engine for a call, and says whether the root is free of conflict. */
  boolean begin(Budget budget) {
    Tracer tracer = options.tracer;
    Audit audit =
        tracer == null && options.knownSolution == null
            ? null
            : new Audit(
                store, tracer == null ? null : new TraceAdapter(tracer), options.knownSolution);
    engine.prepare(() -> poll(budget), audit, options.timePruners);
    budget.poll();
    impossible = impossible || !engine.propagate();
    return !impossible;
  }

  // A cycle such as x < y < x over wide domains takes billions of steps, each with its reason.
  private void poll(Budget budget) {
    budget.poll();
    if (learner != null && store.history().size() > MOST_EVENTS) {
      throw new Budget.Spent();
    }
  }

  /** Goes back to the model's root. */
  void end() {
    if (learner != null) {
      learner.leaveScratch();
    }
    store.popTo(0);
  }

  /** Imposes literals that need no reason, and says whether none of them was false. */
  boolean impose(List<Literal> literals) {
    for (Literal literal : literals) {
      if (!store.impose(literal.toAtom(modelVariables), History.DECIDED)) {
        return false;
      }
    }
    return true;
  }

  /** Opens a level for the facts of one call, which {@link #end} takes back. */
  void enterScratch() {
    if (learner != null) {
      learner.enterScratch();
    } else {
      store.push();
    }
  }

  @Override
  public List<IntVar> variables() {
    return Collections.unmodifiableList(modelVariables);
  }

  @Override
  public TrailedInt trailedInt(int initial) {
    return store.cells().newInt(initial);
  }

  @Override
  public TrailedLongs trailedLongs(int length, long initial) {
    return store.cells().newLongs(length, initial);
  }

  @Override
  public SplittableRandom random() {
    return random;
  }

  @Override
  public long degree(IntVar variable) {
    if (degrees == null) {
      degrees = engine.degrees();
    }
    return degrees[Variable.requireIn(modelVariables, variable)];
  }

  @Override
  public long weight(IntVar variable) {
    return engine.weights()[Variable.requireIn(modelVariables, variable)];
  }

  @Override
  public OptionalInt hint(IntVar variable) {
    Integer hint = options.hints.isEmpty() ? null : options.hints.get(variable);
    return hint == null ? OptionalInt.empty() : OptionalInt.of(hint);
  }

  @Override
  public boolean learns() {
    return learner != null;
  }

  private record TraceAdapter(Tracer tracer) implements Observer {
    @Override
    public void pruned(Pruner pruner, Constraint constraint, IntVar variable, ValueSet removed) {
      tracer.pruned(pruner.id(), constraint, variable, removed);
    }

    @Override
    public void failed(Pruner pruner, Constraint constraint) {
      tracer.failed(pruner.id(), constraint);
    }

    @Override
    public void violated(Constraint constraint) {
      tracer.violated(constraint);
    }
  }
}
