package org.gleis.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.gleis.api.constraint.Member;
import org.gleis.kernel.search.CoreTerms;
import org.gleis.kernel.search.Formulation;
import org.gleis.kernel.search.NogoodPool;
import org.gleis.kernel.search.ObjectiveSum;

/**
 * Raises the bound on a sum by assuming that its terms are at their best, and relaxing each core.
 * An engine cannot grow, so it first takes all disjoint cores (Berg and Järvisalo, "Weight-Aware
 * Core Extraction", 2017), and then moves to a new engine that has their sums.
 *
 * <p>Its engines end with the call, so the call's facts are facts of their root.
 */
final class CoreGuidedSearch implements Improver {
  private static final int LONGEST_MINIMISED_CORE = 100;
  private static final int RESTARTS_BEFORE_NEW_SUMS = 3;
  private static final int MOST_LEVELS_CARRIED_OVER = 6;

  private final Incumbent incumbent;
  private final int objective;
  private final Consumer<Solution> publisher;
  private final NogoodPool.Member pool;
  private final CoreTerms terms;
  private final List<Literal> facts;
  private Formulation formulation;
  private ConflictSearch search;
  private Branching branching;
  private int restartsSinceCore;
  private long earlierWork;

  /** The call must have a solution. */
  CoreGuidedSearch(Workspace parent, Team team, ObjectiveSum sum, Consumer<Solution> publisher) {
    this.publisher = publisher;
    incumbent = team.incumbent;
    objective = team.goal.objective();
    facts = team.goal.assumptions();
    pool = team.pool.new Member();
    terms = new CoreTerms(sum);
    formulation = parent.formulation;
    search = start(parent.sibling(formulation));
    branching = Branching.byActivity(search.workspace, Restarts.luby(100));
  }

  private ConflictSearch start(Workspace workspace) {
    ConflictSearch started = new ConflictSearch(workspace);
    started.learner.tell(pool::offer);
    int[] best = Objects.requireNonNull(incumbent.best()).all();
    for (int x = 0; x < best.length; x++) {
      started.learner.activity().phases().prefer(x, best[x]);
    }
    earlierWork += workspace.formulation.setUpWork();
    return started;
  }

  @Override
  public long work() {
    return earlierWork + search.learner.work();
  }

  @Override
  public Prospect takeTurn() {
    if (!settleRoot()) {
      return Prospect.OPTIMAL;
    }
    long[] assumptions = terms.assumptions(search.workspace.store);
    earlierWork += 100 + 2L * terms.size();
    search.assume(assumptions);
    ConflictSearch.End end = search.run(branching);
    boolean stalled = end == ConflictSearch.End.RESTART;
    restartsSinceCore = stalled ? restartsSinceCore + 1 : 0;
    if (end == ConflictSearch.End.SOLUTION) {
      publisher.accept(search.workspace.solution());
    } else if (end == ConflictSearch.End.CORE && !relax(assumptions, search.core())) {
      return Prospect.OPTIMAL;
    }
    if (end == ConflictSearch.End.REFUTED || !settleRoot()) {
      return Prospect.OPTIMAL;
    }
    boolean solved = end == ConflictSearch.End.SOLUTION;
    if (terms.hasPendingSums()) {
      boolean due = solved || restartsSinceCore >= RESTARTS_BEFORE_NEW_SUMS;
      return due ? moveToNewEngine() : Prospect.OPEN;
    }
    // With every term at its best and no proof, something else holds the objective back.
    return !solved || terms.tighten() ? Prospect.OPEN : Prospect.USELESS;
  }

  /**
   * Brings the root up to date, and says whether it may hold a better solution. It does not bound
   * the objective itself, which would make every core as long as the sum.
   */
  private boolean settleRoot() {
    Workspace workspace = search.workspace;
    search.assume(ConflictSearch.NO_ASSUMPTIONS);
    if (!workspace.impose(facts)
        || !pool.take().stream().allMatch(search.learner::adopt)
        || !workspace.engine.propagate()) {
      return false;
    }
    long limit = -terms.leastCost(workspace.store);
    incumbent.limitTo(Math.min(limit, -workspace.store.lower(objective ^ 1)));
    long reached = incumbent.reached();
    if (incumbent.bound() <= reached || limit <= reached) {
      return false;
    }
    terms.harden(workspace.store, limit - reached - 1);
    return workspace.engine.propagate();
  }

  /** Drops what propagation shows a core not to need, and relaxes it. False if the root fails. */
  private boolean relax(long[] assumptions, int[] found) {
    int[] core = found;
    for (int i = found.length > LONGEST_MINIMISED_CORE ? found.length : 0; i < found.length; i++) {
      int dropped = found[i];
      int[] rest = Arrays.stream(core).filter(position -> position != dropped).toArray();
      if (rest.length > 0 && rest.length < core.length) {
        search.assume(atomsAt(rest, assumptions));
        ConflictSearch.End end = search.settle(branching);
        if (end == ConflictSearch.End.REFUTED) {
          return false;
        } else if (end == ConflictSearch.End.CORE) {
          core = Arrays.stream(search.core()).map(position -> rest[position]).toArray();
        }
      }
    }
    search.assume(ConflictSearch.NO_ASSUMPTIONS);
    terms.relax(core);
    return search.learner.adopt(atomsAt(core, assumptions));
  }

  private static long[] atomsAt(int[] positions, long[] atoms) {
    return Arrays.stream(positions).mapToLong(position -> atoms[position]).toArray();
  }

  private Prospect moveToNewEngine() {
    ConflictSearch old = search;
    Formulation larger = terms.declareSums(formulation, old.workspace.store);
    if (larger == null) {
      return Prospect.USELESS;
    }
    formulation = larger;
    earlierWork += old.learner.work();
    search = start(old.workspace.sibling(larger));
    branching = Branching.byActivity(search.workspace, Restarts.luby(100));
    restartsSinceCore = 0;
    return search.learner.inherit(old.learner, MOST_LEVELS_CARRIED_OVER)
        ? Prospect.OPEN
        : Prospect.OPTIMAL;
  }
}
