package org.gleis.kernel;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gleis.api.Assignment;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.spi.DomainView;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.search.Formulation;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Searches one model. Its settings last until they are changed, and it may be called any number of
 * times: limits count from the start of each call, and what it has learned about the model is kept.
 *
 * <p>One thread uses a solver at a time; only {@link #cancel} may come from another. With the same
 * seed, the same calls, one thread and no limit on time it gives the same results in every run.
 * Every call that propagates throws a {@link PrunerFault} if a pruner breaks its contract.
 */
@Stability(Stability.Level.STABLE)
public final class Solver {
  private final List<Variable> variables;
  private final List<Posted> constraints;
  private final Pruners pruners;
  private final Options options = new Options();
  private final Counters counters;
  private @Nullable Workspace workspace;
  private boolean busy;

  /** A solver with the default pruners. */
  public Solver(Model model) {
    this(model, Pruners.defaults());
  }

  /** A solver with the enabled ones of {@code pruners}, under their settings. */
  public Solver(Model model, Pruners pruners) {
    this.pruners = pruners;
    variables = model.copyOfVariables();
    constraints = model.copyOfConstraints();
    counters = new Counters(pruners);
    options.learning = pruners.settings().flag("search.learning");
    options.neighbourhoods = pruners.settings().flag("search.neighbourhoods");
    options.cores = pruners.settings().flag("search.cores");
    options.threads = pruners.settings().count("search.threads");
    options.strategy =
        pruners
            .search()
            .map(search -> new ProvidedStrategy(search, model.constraints()))
            .orElse(null);
  }

  /** Branches by {@code strategy} in place of the one that {@code search.strategy} names. */
  public Solver strategy(Strategy strategy) {
    options.strategy = strategy;
    return this;
  }

  /**
   * Has the automatic search take turns with {@code guide}, which has the first. A {@link
   * #strategy} overrules it. With several threads, each makes a brancher of its own from it.
   */
  public Solver guide(Strategy guide) {
    options.guide = guide;
    if (workspace != null) {
      workspace.forgetBranchers();
    }
    return this;
  }

  /**
   * Names the variables that determine the others, the most important first. Large neighbourhood
   * search keeps most of them and frees a few. By default it takes all, in the model's order.
   */
  public Solver decisionVariables(List<IntVar> decisions) {
    decisions.forEach(variable -> Variable.requireIn(variables, variable));
    options.decisionVariables = List.copyOf(decisions);
    return this;
  }

  /**
   * Overrides the property {@code search.threads}. The further threads search in other ways, and
   * share solutions, bounds and short nogoods. The listener, the condition to stop, the tracer and
   * the strategy stay in the calling thread, whose nodes and dead ends the limits count. An
   * enumeration uses one thread.
   */
  public Solver threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a search needs at least 1 thread, not " + count);
    }
    options.threads = count;
    return this;
  }

  /**
   * Restarts by {@code restarts}. By default a solver restarts only if it was given no strategy.
   */
  public Solver restarts(Restarts restarts) {
    options.restarts = restarts;
    return this;
  }

  /** Overrides the property {@code search.learning}. A change forgets what was learned. */
  public Solver learning(boolean learning) {
    workspace = learning == options.learning ? workspace : null;
    options.learning = learning;
    return this;
  }

  /** Seeds all random choices; the default is 0. A change forgets what was learned. */
  public Solver seed(long seed) {
    workspace = seed == options.seed ? workspace : null;
    options.seed = seed;
    return this;
  }

  /** Ends each call after this time. */
  public Solver timeLimit(Duration limit) {
    boolean endless = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) >= 0;
    options.nanosLimit = limit.isNegative() ? 0 : endless ? Long.MAX_VALUE : limit.toNanos();
    return this;
  }

  /** Ends each call at the dead end that reaches this number. */
  public Solver deadEndLimit(long limit) {
    options.deadEndLimit = requireCount(limit, "dead ends");
    return this;
  }

  /** Ends each call when it has taken this many branches and needs another. */
  public Solver nodeLimit(long limit) {
    options.nodeLimit = requireCount(limit, "nodes");
    return this;
  }

  private static long requireCount(long limit, String what) {
    if (limit < 0) {
      throw new IllegalArgumentException("the limit of " + limit + " " + what + " is negative");
    }
    return limit;
  }

  /**
   * Ends a call once {@code condition} is true. It is asked often, so it has to be cheap. While a
   * pruner is stuck in one run, another thread asks it.
   */
  public Solver stopWhen(BooleanSupplier condition) {
    options.stop = condition;
    return this;
  }

  /** Ends the running call and every later one, as an interrupt would. Any thread may call it. */
  public void cancel() {
    options.cancelled = true;
  }

  /** Has the built-in strategies try {@code value} first. A hint never changes the answer. */
  public Solver hint(IntVar variable, int value) {
    Variable.requireIn(variables, variable);
    options.hints.put(variable, value);
    return this;
  }

  /** Hints the value of every variable. */
  public Solver hint(Assignment values) {
    variables.forEach(variable -> options.hints.put(variable, values.value(variable)));
    return this;
  }

  /** Takes back all hints. */
  public Solver clearHints() {
    options.hints.clear();
    return this;
  }

  /** Hands each solution to {@code listener} as soon as it is found. */
  public Solver onSolution(Consumer<Solution> listener) {
    options.onSolution = listener;
    return this;
  }

  /**
   * Reports every removal, failure and branch to {@code tracer}. The first one forgets what was
   * learned.
   */
  public Solver trace(Tracer tracer) {
    workspace = options.tracer == null ? null : workspace;
    options.tracer = tracer;
    return this;
  }

  /** Measures the time of each pruner, which slows the cheap ones down. */
  public Solver timePruners(boolean timed) {
    options.timePruners = timed;
    return this;
  }

  /**
   * The checked mode: the first pruner to rule out {@code known}, by an update, a failure or a
   * wrong reason, is named in a {@link PrunerFault}. It forgets what was learned.
   *
   * @param known a value for every variable that is not a constant
   * @throws IllegalArgumentException if {@code known} is no solution
   */
  public Solver checkAgainst(Assignment known) {
    int[] values = new int[variables.size()];
    for (Variable x : variables) {
      values[x.id()] = x.declared().size() == 1 ? x.declared().min() : known.value(x);
      if (!x.declared().contains(values[x.id()])) {
        throw new IllegalArgumentException(
            "the known solution gives "
                + x
                + " the value "
                + values[x.id()]
                + ", which is not in "
                + x.declared());
      }
    }
    for (Posted posted : constraints) {
      if (!posted.constraint().holds(x -> values[Variable.requireIn(variables, x)])) {
        throw new IllegalArgumentException("the known solution violates " + posted.constraint());
      }
    }
    options.knownSolution = values;
    workspace = null;
    return this;
  }

  /** Propagates without searching; see {@link #propagate(List)}. */
  public Optional<DomainView> propagate() {
    return propagate(List.of());
  }

  /**
   * Propagates under assumptions, without searching.
   *
   * @return a copy of the domains, which keep every solution even if a limit cut propagation short;
   *     empty if there is no solution
   */
  public Optional<DomainView> propagate(List<Literal> assumptions) {
    assumptions.forEach(literal -> Variable.requireIn(variables, literal.variable()));
    return call(
        (space, budget) -> {
          boolean consistent;
          try {
            consistent = space.begin(budget, Goal.NO_OBJECTIVE);
            if (consistent && !assumptions.isEmpty()) {
              space.enterScratch();
              consistent = space.impose(assumptions) && space.engine.propagate();
            }
          } catch (Budget.Spent limit) {
            consistent = true;
          }
          Optional<DomainView> domains =
              consistent ? Optional.of(space.domains.snapshot(variables.size())) : Optional.empty();
          space.end();
          return domains;
        });
  }

  /** Looks for one solution. */
  public Result solve() {
    return solve(List.of());
  }

  /** Looks for one solution in which the assumptions hold. They last for this call only. */
  public Result solve(List<Literal> assumptions) {
    return search(assumptions, Goal.NO_OBJECTIVE, null);
  }

  /** Looks for the solution with the smallest {@code objective}. */
  public Result minimize(IntVar objective) {
    return minimize(objective, List.of());
  }

  /** Looks for the solution with the smallest {@code objective} in which the assumptions hold. */
  public Result minimize(IntVar objective, List<Literal> assumptions) {
    return search(assumptions, 2 * Variable.requireIn(variables, objective) + 1, null);
  }

  /** Looks for the solution with the largest {@code objective}. */
  public Result maximize(IntVar objective) {
    return maximize(objective, List.of());
  }

  /** Looks for the solution with the largest {@code objective} in which the assumptions hold. */
  public Result maximize(IntVar objective, List<Literal> assumptions) {
    return search(assumptions, 2 * Variable.requireIn(variables, objective), null);
  }

  /** Visits every solution once, for as long as {@code wantsMore} answers true. */
  public Result enumerate(Predicate<Solution> wantsMore) {
    return enumerate(wantsMore, List.of());
  }

  /** Visits every solution in which the assumptions hold, while {@code wantsMore} answers true. */
  public Result enumerate(Predicate<Solution> wantsMore, List<Literal> assumptions) {
    return search(assumptions, Goal.NO_OBJECTIVE, wantsMore);
  }

  /** The work of all calls so far. A listener may ask too, but the time is added as a call ends. */
  public Statistics statistics() {
    return counters.snapshot();
  }

  private Result search(
      List<Literal> assumptions, int objective, @Nullable Predicate<Solution> wantsMore) {
    assumptions.forEach(literal -> Variable.requireIn(variables, literal.variable()));
    Goal goal = new Goal(List.copyOf(assumptions), objective, wantsMore);
    Statistics before = statistics();
    Team team =
        call(
            (space, budget) -> {
              Team started = new Team(space, goal);
              started.run(budget);
              return started;
            });
    return team.result(statistics().since(before));
  }

  private Workspace workspace() {
    if (workspace == null) {
      Formulation model = new Formulation(variables, constraints, new BitSet());
      workspace = Workspace.of(model, pruners, options, counters);
    }
    return workspace;
  }

  private <T> T call(BiFunction<Workspace, Budget, T> work) {
    if (busy) {
      throw new IllegalStateException("the solver was called while it was running");
    }
    Budget budget = new Budget(options, counters);
    boolean finished = false;
    busy = true;
    try {
      T outcome = budget.guard(() -> work.apply(workspace(), budget));
      finished = true;
      return outcome;
    } finally {
      // An exception may have left a propagator half-way, so the next call starts afresh.
      workspace = finished ? workspace : null;
      counters.nanos += budget.elapsedNanos();
      busy = false;
    }
  }
}
