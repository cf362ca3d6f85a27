package org.gleis.kernel.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a cost as cores reshape them, by the OLL algorithm for integers (Gange, Berg,
 * Demirović and Stuckey, "Core-Guided and Core-Boosted Search for CP", 2020). A core moves weight
 * from its terms to their sum, whose lower bound is higher than theirs. The weighted total stays
 * the same throughout.
 */
public final class CoreTerms {
  // A wide term that keeps turning up in cores is allowed ever more room, so that it does not
  // creep.
  private static final int HITS_WITHOUT_ROOM = 3;
  private static final int LEAST_STEPS = 16;

  private static final class Term {
    final int view;
    long weight;
    int hits;
    // The bound that it was last assumed to keep, and how far above its lower bound that was.
    int assumed;
    int room;

    Term(int view, long weight, int hits) {
      this.view = view;
      this.weight = weight;
      this.hits = hits;
    }
  }

  /** The sum of a core's terms, which has no variable yet. */
  private record Pending(int[] views, long least, long weight, int hits) {}

  private final long constant;
  private final List<Term> terms = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private final List<Term> assumed = new ArrayList<>();
  // Only terms of at least this weight are assumed (Ansótegui, Bonet, Gabàs and Levy, 2012).
  private long stratum;

  public CoreTerms(ObjectiveSum sum) {
    constant = sum.constant();
    for (int i = 0; i < sum.views().length; i++) {
      terms.add(new Term(sum.views()[i], sum.weights()[i], 0));
      stratum = Math.max(stratum, sum.weights()[i]);
    }
  }

  public int size() {
    return terms.size();
  }

  public boolean hasPendingSums() {
    return !pending.isEmpty();
  }

  /** The least cost that the bounds of a store's root allow. */
  public long leastCost(Store store) {
    long cost = constant;
    for (Term term : terms) {
      cost += term.weight * store.lower(term.view);
    }
    for (Pending sum : pending) {
      cost += sum.weight * Math.max(sum.least, lowerSum(sum.views, store));
    }
    return cost;
  }

  /** Keeps each term in a store's root from adding more than {@code gap} to the least cost. */
  public void harden(Store store, long gap) {
    for (Term term : terms) {
      long most = term.weight == 0 ? Long.MAX_VALUE : store.lower(term.view) + gap / term.weight;
      if (most < -store.lower(term.view ^ 1)) {
        store.impose(Atom.bound(term.view ^ 1, (int) -most), History.DECIDED);
      }
    }
  }

  private static long lowerSum(int[] views, Store store) {
    long sum = 0;
    for (int view : views) {
      sum += store.lower(view);
    }
    return sum;
  }

  /** The atoms that keep the terms of the stratum at their lower bounds in a store's root. */
  public long[] assumptions(Store store) {
    assumed.clear();
    LongStack atoms = new LongStack();
    for (Term term : terms) {
      long width = -(long) store.lower(term.view ^ 1) - store.lower(term.view);
      if (term.weight >= stratum && width > 0) {
        long wanted = (1L << Math.min(32, Math.max(0, term.hits - HITS_WITHOUT_ROOM))) - 1;
        term.room = (int) Math.min(wanted, width / LEAST_STEPS);
        term.assumed = store.lower(term.view) + term.room;
        assumed.add(term);
        atoms.push(Atom.bound(term.view ^ 1, -term.assumed));
      }
    }
    return atoms.toArray();
  }

  /** Takes positions among the last assumptions that cannot all hold. */
  public void relax(int[] core) {
    List<Term> members = Arrays.stream(core).mapToObj(assumed::get).toList();
    if (members.size() == 1) {
      members.get(0).hits++;
      return;
    }
    long weight = Long.MAX_VALUE;
    long least = 1;
    int room = Integer.MAX_VALUE;
    int hits = 0;
    for (Term term : members) {
      weight = Math.min(weight, term.weight);
      least += (long) term.assumed - term.room;
      room = Math.min(room, term.room);
      hits = Math.max(hits, ++term.hits);
    }
    for (Term term : members) {
      term.weight -= weight;
    }
    int[] views = members.stream().mapToInt(term -> term.view).toArray();
    pending.add(new Pending(views, least + room, weight, hits));
  }

  /** Asks for more, now that the last assumptions have a solution. False if they asked for all. */
  public boolean tighten() {
    boolean hadRoom = assumed.stream().anyMatch(term -> term.room > 0);
    if (hadRoom) {
      assumed.forEach(term -> term.hits /= 2);
    }
    long present = stratum;
    long next =
        terms.stream().mapToLong(term -> term.weight).filter(w -> w < present).max().orElse(0);
    stratum = next == 0 ? stratum : Math.min(next, stratum / 2 + 1);
    return hadRoom || next > 0;
  }

  /**
   * Gives the pending sums variables, with the bounds of a store's root.
   *
   * @return the formulation with them, or null if a sum does not fit a variable
   */
  public @Nullable Formulation declareSums(Formulation base, Store store) {
    List<Variable> variables = new ArrayList<>(base.variables());
    List<Posted> constraints = new ArrayList<>(base.constraints());
    for (Pending sum : pending) {
      long least = Math.max(sum.least, lowerSum(sum.views, store));
      long most = -lowerSum(Arrays.stream(sum.views).map(view -> view ^ 1).toArray(), store);
      if (least < ValueSet.MIN_VALUE || Math.max(least, most) > ValueSet.MAX_VALUE) {
        return null;
      }
      ValueSet values = ValueSet.range((int) least, (int) Math.max(least, most));
      Variable total = new Variable(variables.size(), "core " + variables.size(), values);
      variables.add(total);
      List<Linear.Term> equation = new ArrayList<>(List.of(new Linear.Term(-1, total)));
      Arrays.stream(sum.views)
          .forEach(
              view -> equation.add(new Linear.Term(1 - 2 * (view & 1), variables.get(view >> 1))));
      constraints.add(new Posted(new Linear(equation, Relation.EQ, 0), variables));
      terms.add(new Term(2 * total.id(), sum.weight, sum.hits));
    }
    pending.clear();
    terms.removeIf(term -> term.weight == 0);
    return new Formulation(variables, constraints, base.timing());
  }
}
