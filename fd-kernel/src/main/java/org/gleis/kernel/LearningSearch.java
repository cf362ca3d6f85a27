package org.gleis.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.constraint.Member;
import org.gleis.kernel.learning.Learner;
import org.gleis.kernel.learning.Phases;
import org.gleis.kernel.search.Gains;
import org.gleis.kernel.search.NogoodPool;
import org.gleis.kernel.search.ObjectiveSum;
import org.gleis.kernel.search.TimeShares;
import org.gleis.kernel.state.History;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search with learning. Unless it is given a strategy, several methods take turns, and
 * {@link TimeShares} favours those that improve the solution or the bound.
 */
final class LearningSearch extends Search {
  private static final int GUIDE = 0;
  private static final int ACTIVITY = 1;
  private static final int NEIGHBOURHOODS = 2;
  private static final int CORES = 3;
  private static final double BONUS = 15;
  // A guide is mostly written to find a first solution.
  private static final double GUIDE_BEFORE_A_SOLUTION = 2.5;
  // Factors on the share of neighbourhoods; see promiseOfNeighbourhoods.
  private static final double PROMISE_OF_SUMS = 4;
  private static final double LEAST_PROMISE = 0.02;
  private static final double PROMISE_WITH_ORDERS = 0.1;
  private static final int RUNS_OF_ONE_PHASE_POLICY = 7;
  // A short call ends before it has paid for another engine.
  private static final long HEAD_START = 40_000;

  private final Mix mix;
  private final ConflictSearch search;
  private final Learner learner;
  private final Branching chosen;
  private final @Nullable Branching guided;
  private final TimeShares shares = new TimeShares(4, BONUS);
  private final NogoodPool.Member pool;
  private final Map<Integer, Improver> improvers = new HashMap<>();
  private final Gains gains = new Gains();
  private @Nullable Solution announced;
  private @Nullable Solution adopted;
  private boolean satisfied;
  private boolean isSum;
  private long runs;
  private long workAtBest;

  LearningSearch(Workspace workspace, Team team, Mix mix) {
    super(workspace, team);
    this.mix = mix;
    search = new ConflictSearch(workspace);
    learner = search.learner;
    chosen = chosenBranching(Restarts.luby(100));
    Brancher guide = goal.enumerates() ? null : workspace.guide();
    guided =
        guide == null
            ? null
            : new Branching(workspace, guide, Restarts.luby(100), goal.objective());
    pool = team.pool.new Member();
  }

  @Override
  boolean explore() {
    Phases phases = learner.activity().phases();
    phases.thaw();
    learner.activity().setAside(false);
    workspace.options.hints.forEach(
        (x, value) -> phases.prefer(workspace.formulation.id(x), value));
    learner.tell(team.hasHelpers() ? pool::offer : null);
    if (goal.enumerates()) {
      return enumerate();
    }
    search.assume(workspace.atoms(goal.assumptions()));
    shares.admit(ACTIVITY, mix.activity(), 0);
    shares.admit(GUIDE, guided == null ? 0 : mix.guide(), 0);
    shares.scale(GUIDE, GUIDE_BEFORE_A_SOLUTION);
    while (catchUp()) {
      int method = shares.next();
      long work = work();
      long bound = incumbent.bound();
      if (!takeTurn(method)) {
        return !satisfied;
      }
      gains.noteBound(incumbent.reached(), bound, incumbent.bound());
      shares.scale(NEIGHBOURHOODS, promiseOfNeighbourhoods());
      shares.charge(method, work() - work, gains.take());
    }
    return true;
  }

  /**
   * From 0 to 1. The longer the best solution has stood, the likelier it is that only a proof is
   * missing, though less so for a sum. Where tasks have Booleans for their order, activity already
   * searches near it.
   */
  private double promiseOfNeighbourhoods() {
    if (mix.favoursNeighbourhoods()) {
      return 1;
    }
    double freshness = (double) workAtBest / (double) (work() + 1);
    double kind = workspace.formulation.timing().isEmpty() ? 1 : PROMISE_WITH_ORDERS;
    return Math.max(LEAST_PROMISE, Math.min(1, (isSum ? PROMISE_OF_SUMS : kind) * freshness));
  }

  private boolean enumerate() {
    learner.enterScratch();
    if (!workspace.impose(goal.assumptions())) {
      return true;
    }
    while (true) {
      ConflictSearch.End end = search.run(chosen);
      if (end == ConflictSearch.End.REFUTED) {
        return true;
      } else if (end == ConflictSearch.End.SOLUTION) {
        if (!publishOwn()) {
          return false;
        } else if (workspace.store.level() == search.floor()) {
          return true;
        }
        learner.forbidDecisions();
      }
    }
  }

  /** Says whether there is more to do. */
  private boolean takeTurn(int method) {
    if (method == NEIGHBOURHOODS || method == CORES) {
      Improver.Prospect prospect = improvers.computeIfAbsent(method, this::newImprover).takeTurn();
      if (prospect == Improver.Prospect.USELESS) {
        shares.admit(method, 0, 0);
      }
      return prospect != Improver.Prospect.OPTIMAL;
    }
    learner.activity().setAside(method == GUIDE && adopted == null);
    ConflictSearch.End end = search.run(method == GUIDE && guided != null ? guided : chosen);
    if (end == ConflictSearch.End.RESTART) {
      if (method == ACTIVITY && workspace.options.strategy == null && adopted == null) {
        diversify();
      }
      return true;
    } else if (end == ConflictSearch.End.SOLUTION) {
      satisfied = !publishOwn();
      if (workspace.options.strategy == null) {
        search.lengthenStride();
      }
      return !satisfied;
    } else if (end == ConflictSearch.End.CORE) {
      core = Arrays.stream(search.core()).mapToObj(goal.assumptions()::get).toList();
    }
    return false;
  }

  // Until there is a solution, nothing shows that the search is in a good region.
  private void diversify() {
    if (++runs % RUNS_OF_ONE_PHASE_POLICY == 0) {
      learner.activity().phases().toggleTarget();
    }
    if (runs % (4 * RUNS_OF_ONE_PHASE_POLICY) == 0) {
      learner.activity().startAfresh();
    }
  }

  private boolean publishOwn() {
    Solution solution = workspace.solution();
    announce(solution);
    return publishAndCredit(solution);
  }

  private boolean publishAndCredit(Solution solution) {
    if (goal.optimises()) {
      gains.noteSolution(incumbent.reached(), solution.valueOfView(goal.objective()));
    }
    return publish(solution);
  }

  private long work() {
    long work = learner.work();
    for (Improver improver : improvers.values()) {
      work += improver.work();
    }
    return work;
  }

  private void announce(Solution solution) {
    announced = solution;
    chosen.noteSolution(solution);
    if (guided != null) {
      guided.noteSolution(solution);
    }
  }

  /** Takes over the best solution and the others' nogoods, and says whether there is hope left. */
  private boolean catchUp() {
    Solution best = incumbent.best();
    if (goal.optimises() && best != null && !best.equals(adopted) && !adopt(best)) {
      return false;
    }
    List<long[]> nogoods = pool.take();
    if (!nogoods.isEmpty()) {
      learner.enterScratch();
    }
    if (!nogoods.stream().allMatch(learner::adopt)) {
      return false;
    }
    noteBound();
    return !goal.optimises() || incumbent.bound() > incumbent.reached();
  }

  // From the first solution on, the assumptions and the bound are facts of a scratch root.
  private boolean adopt(Solution best) {
    if (adopted == null) {
      shares.scale(GUIDE, 1);
      admitImprovers();
    }
    adopted = best;
    workAtBest = work();
    if (!best.equals(announced)) {
      announce(best);
    }
    search.assume(ConflictSearch.NO_ASSUMPTIONS);
    learner.enterScratch();
    learner.activity().phases().freezeAt(best.all());
    return workspace.impose(goal.assumptions())
        && workspace.store.impose(incumbent.improvement(), History.DECIDED);
  }

  // Each has an engine of its own, which a tracer or a known solution would not see.
  private void admitImprovers() {
    Options options = workspace.options;
    if (options.strategy == null && options.tracer == null && options.knownSolution == null) {
      long entryWork = Math.max(0, HEAD_START + 2 * workspace.formulation.setUpWork() - work());
      shares.admit(NEIGHBOURHOODS, options.neighbourhoods ? mix.neighbourhoods() : 0, entryWork);
      shares.admit(CORES, options.cores ? mix.cores() : 0, entryWork);
    }
  }

  private Improver newImprover(int method) {
    ObjectiveSum sum = ObjectiveSum.of(workspace.formulation, goal.objective());
    isSum = sum.views().length > 1;
    if (method == NEIGHBOURHOODS) {
      return new NeighbourhoodSearch(workspace, team, sum, this::publishAndCredit);
    } else if (!isSum) {
      return () -> Improver.Prospect.USELESS;
    }
    learner.tell(pool::offer);
    return new CoreGuidedSearch(workspace, team, sum, this::publishAndCredit);
  }
}
