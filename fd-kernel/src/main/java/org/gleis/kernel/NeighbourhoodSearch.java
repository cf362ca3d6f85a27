package org.gleis.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.kernel.search.Annealing;
import org.gleis.kernel.search.Neighbourhoods;
import org.gleis.kernel.search.ObjectiveSum;
import org.gleis.kernel.search.Relaxation;
import org.gleis.kernel.search.TimeShares;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;

/**
 * Large neighbourhood search (Shaw, 1998). A turn keeps most of the current solution as facts of a
 * scratch root, and searches the rest for a few dead ends. When that stops paying, {@link
 * Annealing} lets the current solution move to equal and worse ones. It never proves anything.
 */
final class NeighbourhoodSearch implements Improver {
  private static final int[] DEAD_ENDS = {6, 50};
  private static final int MOST_SOLUTIONS = 20;
  private static final int WIDE = 32;
  // What it is worth to improve on a current solution that is not the best.
  private static final double LOCAL_GAIN = 0.05;
  // The neighbourhoods grow slowly while none of them yields a new best.
  private static final int CYCLES_TO_GROW = 4;
  private static final int TURNS_BETWEEN_PROBES = 200;

  private final Workspace workspace;
  private final ConflictSearch search;
  private final Store store;
  private final Incumbent incumbent;
  private final Consumer<Solution> publisher;
  private final int objective;
  private final Annealing annealing;
  private final Neighbourhoods neighbourhoods;
  private final List<Relaxation> relaxations = new ArrayList<>();
  private final TimeShares shares;
  private final int[] decisions;
  private int[] independent;

  private Solution current;
  private long turns;
  private long ownWork;

  /** The call must have a solution. */
  NeighbourhoodSearch(Workspace parent, Team team, ObjectiveSum sum, Consumer<Solution> publisher) {
    this.publisher = publisher;
    incumbent = team.incumbent;
    objective = team.goal.objective();
    current = Objects.requireNonNull(incumbent.best());
    workspace = parent.sibling(parent.formulation);
    search = new ConflictSearch(workspace);
    store = workspace.store;
    SplittableRandom random = workspace.random();
    annealing = new Annealing(value(current), random);
    // Neither can fail, since there is a solution.
    workspace.impose(team.goal.assumptions());
    workspace.engine.propagate();
    neighbourhoods = new Neighbourhoods(workspace.formulation, sum, random);
    List<IntVar> named = workspace.options.decisionVariables;
    decisions =
        (named.isEmpty() ? workspace.variables() : named)
            .stream()
                .mapToInt(workspace.formulation::id)
                .filter(x -> x != objective >> 1 && !store.isFixed(x))
                .distinct()
                .toArray();
    independent = probeIndependent();
    listRelaxations(!named.isEmpty());
    shares = new TimeShares(relaxations.size(), 2.0 * relaxations.size());
    for (int i = 0; i < relaxations.size(); i++) {
      shares.admit(i, 1, 0);
    }
  }

  private void listRelaxations(boolean named) {
    List<Relaxation.Keep> keeps = new ArrayList<>(List.of(Relaxation.Keep.INDEPENDENT_VALUES));
    if (named && independent.length < 0.8 * decisions.length) {
      keeps.add(Relaxation.Keep.ALL_VALUES);
    }
    if (5 * Arrays.stream(independent).filter(this::isWide).count() > independent.length) {
      keeps.add(Relaxation.Keep.UPPER_BOUNDS);
    }
    for (int deadEnds : DEAD_ENDS) {
      for (Neighbourhoods.Kind kind : Neighbourhoods.Kind.values()) {
        keeps.forEach(keep -> relaxations.add(new Relaxation(kind, keep, deadEnds)));
      }
    }
  }

  private boolean isWide(int x) {
    return store.variables().get(x).declared().size() > WIDE
        && !workspace.formulation.timing().get(x);
  }

  /** The decision variables that are still open when those before them have their values. */
  private int[] probeIndependent() {
    IntStack open = new IntStack();
    workspace.enterScratch();
    for (int x : decisions) {
      if (!store.isFixed(x)) {
        open.push(x);
        store.impose(Atom.equal(x, current.all()[x]), History.DECIDED);
        workspace.engine.propagate();
      }
    }
    workspace.end();
    return open.toArray();
  }

  private long value(Solution solution) {
    return solution.valueOfView(objective);
  }

  @Override
  public long work() {
    return ownWork + search.learner.work();
  }

  @Override
  public Prospect takeTurn() {
    if (decisions.length < 2) {
      return Prospect.USELESS;
    }
    Solution best = Objects.requireNonNull(incumbent.best());
    if (annealing.noteBest(value(best)) || annealing.returnsToBest()) {
      current = best;
    }
    if (++turns % TURNS_BETWEEN_PROBES == 0) {
      independent = probeIndependent();
    }
    int which = shares.next();
    long work = work();
    long before = value(current);
    explore(relaxations.get(which), annealing.leastAccepted(before));
    double gain = value(current) > value(best) ? 1 : value(current) > before ? LOCAL_GAIN : 0;
    shares.charge(which, work() - work, gain);
    return Prospect.OPEN;
  }

  /** Looks for a neighbour whose value is at least {@code least}, and for better ones. */
  private void explore(Relaxation relaxation, long least) {
    Solution start = current;
    boolean improving = least > value(start);
    workspace.enterScratch();
    search.learner.activity().forget();
    search.resetStride();
    keepMostOf(start.all(), relaxation);
    int first = neighbourhoods.first();
    boolean possible =
        demand(Atom.bound(objective, (int) Math.max(ValueSet.MIN_VALUE, least)))
            && (improving || demand(Atom.hole(first, start.all()[first])));
    long deadEnds = relaxation.deadEnds * (1 + annealing.idleCycles() / CYCLES_TO_GROW);
    Branching branching = Branching.byActivity(workspace, run -> deadEnds);
    for (int found = 0; possible && found < MOST_SOLUTIONS; found++) {
      search.learner.activity().phases().freezeAt(current.all());
      ConflictSearch.End end = search.run(branching);
      if (end != ConflictSearch.End.SOLUTION) {
        possible = end == ConflictSearch.End.RESTART;
        break;
      }
      current = workspace.solution();
      publisher.accept(current);
      search.assume(ConflictSearch.NO_ASSUMPTIONS);
      search.lengthenStride();
      possible = demand(Atom.bound(objective, (int) value(current) + 1));
    }
    if (improving) {
      relaxation.adapt(!possible);
    }
    workspace.end();
  }

  private boolean demand(long atom) {
    return store.impose(atom, History.DECIDED);
  }

  // The start of a task that has Booleans for its order is kept by them alone.
  private void keepMostOf(int[] values, Relaxation relaxation) {
    int[] candidates = relaxation.keep == Relaxation.Keep.ALL_VALUES ? decisions : independent;
    BitSet free =
        neighbourhoods.choose(
            relaxation.kind, candidates, relaxation.size(candidates.length), values);
    for (int x : candidates) {
      if (!free.get(x) && !workspace.formulation.timing().get(x)) {
        boolean loose = relaxation.keep == Relaxation.Keep.UPPER_BOUNDS && isWide(x);
        demand(loose ? Atom.atMost(x, values[x]) : Atom.equal(x, values[x]));
      }
    }
    OrderVariables.forEachPair(
        workspace.formulation,
        workspace.modelVariables.size(),
        (order, first, second) -> {
          if (!free.get(first) && !free.get(second)) {
            demand(Atom.equal(order, values[order]));
          }
        });
    ownWork += 100 + candidates.length + values.length / 2;
  }
}
