package org.gleis.kernel;

import java.util.Arrays;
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
import org.gleis.kernel.learning.Encoding;
import org.gleis.kernel.learning.Learner;
import org.gleis.kernel.propagation.Audit;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.propagation.Observer;
import org.gleis.kernel.search.Formulation;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.StoreView;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** All that a solver keeps from one call to the next: propagators, nogoods and its brancher. */
final class Workspace implements SearchContext {
  // An event takes about 72 bytes with its reason, and three times that while arrays are doubled.
  private static final long MOST_EVENTS = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 216);

  final Options options;
  final Counters counters;
  final Pruners pruners;
  final Formulation formulation;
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
  private @Nullable Brancher guide;
  private long @Nullable [] degrees;
  // The variables that all workspaces of a solver have, and that a solution keeps.
  private int sharedVariables;
  private boolean isSibling;
  private @Nullable Budget budget;
  private int objective = Goal.NO_OBJECTIVE;

  Workspace(
      List<Variable> modelVariables,
      Formulation formulation,
      Pruners pruners,
      Options options,
      Counters counters,
      long seed) {
    this.modelVariables = modelVariables;
    this.formulation = formulation;
    this.pruners = pruners;
    this.options = options;
    this.counters = counters;
    sharedVariables = formulation.variables().size();
    // A tracer and a known solution are there to watch the pruners themselves.
    Encoding encoding =
        options.learning && options.tracer == null && options.knownSolution == null
            ? new Encoding(formulation.constraints(), pruners, counters::of)
            : new Encoding();
    engine =
        new Engine(
            formulation.variables(),
            formulation.constraints(),
            pruners,
            counters::of,
            options.learning,
            encoding::covers);
    store = engine.store();
    domains = new StoreView(store);
    random = new SplittableRandom(seed);
    learner = options.learning ? new Learner(engine, formulation.timing(), random.split()) : null;
    impossible = learner != null && !learner.post(encoding);
    remainder =
        new OrderedBrancher(
            modelVariables.toArray(new IntVar[0]), VariableOrder.INPUT, ValueOrder.MIN, this);
  }

  /** The workspace of a solver. */
  static Workspace of(Formulation model, Pruners pruners, Options options, Counters counters) {
    // A known solution has no values for variables that the solver adds.
    boolean adds = options.learning && options.knownSolution == null;
    Formulation formulation = adds ? OrderVariables.addTo(model, pruners) : model;
    return new Workspace(model.variables(), formulation, pruners, options, counters, options.seed);
  }

  /** Another workspace for the running call, on this formulation or one that extends it. */
  Workspace sibling(Formulation extended) {
    Workspace sibling =
        new Workspace(modelVariables, extended, pruners, options, counters, random.nextLong());
    sibling.sharedVariables = sharedVariables;
    sibling.isSibling = true;
    sibling.prepare(budget(), objective);
    return sibling;
  }

  boolean isSibling() {
    return isSibling;
  }

  /** The brancher of the strategy. */
  Brancher brancher() {
    if (brancher == null || !Objects.equals(strategy, options.strategy)) {
      strategy = options.strategy;
      brancher = (strategy == null ? automatic() : strategy).create(this);
    }
    return brancher;
  }

  // Without learning, one tree takes the guide and the automatic strategy in turns.
  private Strategy automatic() {
    return learner != null || options.guide == null
        ? Strategy.automatic()
        : Strategy.alternate(
            List.of(options.guide.then(Strategy.automatic()), Strategy.automatic()));
  }

  /** Has the next call make its branchers anew. */
  void forgetBranchers() {
    brancher = null;
    guide = null;
  }

  /** The brancher of the guide, if there is one and no strategy overrules it. */
  @Nullable Brancher guide() {
    if (guide == null && options.guide != null) {
      guide = options.guide.create(this);
    }
    return options.strategy == null ? guide : null;
  }

  /** The decision when a brancher has none, or {@link Atom#NONE} if every variable is fixed. */
  long decideRemainder() {
    if (learner != null) {
      return learner.activity().decide();
    }
    Literal decision = remainder.next(domains);
    if (decision == null) {
      return Atom.NONE;
    }
    long atom = decision.toAtom(modelVariables);
    return Atom.variable(atom) == objective >> 1 ? store.upperHalf(objective) : atom;
  }

  /** The limits of the running call. */
  Budget budget() {
    return Objects.requireNonNull(budget);
  }

  /** The view that the running call raises, or {@link Goal#NO_OBJECTIVE}. */
  int objective() {
    return objective;
  }

  /** The present values, when every variable is fixed. */
  Solution solution() {
    return new Solution(modelVariables, store, sharedVariables);
  }

  long[] atoms(List<Literal> literals) {
    long[] atoms = new long[literals.size()];
    Arrays.setAll(atoms, i -> literals.get(i).toAtom(modelVariables));
    return atoms;
  }

  /** Readies the engine for a call, and says whether the root is free of conflict. */
  boolean begin(Budget limits, int objectiveView) {
    prepare(limits, objectiveView);
    limits.poll();
    impossible = impossible || !engine.propagate();
    return !impossible;
  }

  private void prepare(Budget limits, int objectiveView) {
    budget = limits;
    objective = objectiveView;
    if (learner != null) {
      learner.activity().optimise(objectiveView);
    }
    Tracer tracer = options.tracer;
    Audit audit =
        tracer == null && options.knownSolution == null
            ? null
            : new Audit(
                store, tracer == null ? null : new TraceAdapter(tracer), options.knownSolution);
    engine.backOff(learner != null && options.strategy == null && audit == null);
    engine.prepare(() -> poll(limits), audit, options.timePruners);
  }

  // A cycle such as x < y < x over wide domains takes billions of steps, each with its reason.
  private void poll(Budget limits) {
    limits.poll();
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
