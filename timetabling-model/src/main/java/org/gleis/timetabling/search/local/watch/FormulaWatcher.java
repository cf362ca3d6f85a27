package org.gleis.timetabling.search.local.watch;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.gleis.api.ValueSet;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.timetable.FormulaStore;
import org.jspecify.annotations.Nullable;

/**
 * Runs the pruners of a formula inside local search. It keeps the placed members consistent under
 * propagation by setting one member of each conflict aside, and its value is how many that takes.
 * The conflicts name the members to eject, and are kept as nogoods.
 */
final class FormulaWatcher extends LazyWatcher {
  /** How many nogoods are remembered for each start of each member. */
  private static final int NOGOODS_A_START = 4;

  /** Members that cannot have these starts together. */
  private record Nogood(int[] members, int[] starts) {
    boolean matches(int[] actual) {
      for (int i = 0; i < members.length; i++) {
        if (actual[members[i]] != starts[i]) {
          return false;
        }
      }
      return true;
    }
  }

  private final FormulaStore store;
  private final int periods;
  private final Map<Integer, Deque<Nogood>> nogoods = new HashMap<>();

  /** The members that are set aside, each for a nogood that the starts still match. */
  private final IndexSet aside;

  private final @Nullable Nogood[] reasons;

  /** The starts of the others. */
  private final int[] accepted;

  /** The accepted members that propagation has not yet seen. */
  private final IndexSet fresh;

  FormulaWatcher(Formula formula, int[] blocks, Problem problem, Function<Model, Solver> solvers) {
    super(blocks);
    periods = problem.blocks.periods;
    store =
        new FormulaStore(
            formula,
            lesson -> memberOf(lesson, problem),
            member -> domain(problem.starts.of(blocks[member])),
            solvers);
    aside = new IndexSet(blocks.length);
    reasons = new Nogood[blocks.length];
    accepted = starts.clone();
    fresh = new IndexSet(blocks.length);
  }

  private int memberOf(int lesson, Problem problem) {
    int member = Arrays.binarySearch(blocks, problem.blocks.blockOf[lesson]);
    if (member < 0) {
      throw new IllegalArgumentException(
          "a formula uses "
              + problem.blocks.school.describe(lesson)
              + ", which is not among its lessons()");
    }
    return member;
  }

  private static ValueSet domain(int[] starts) {
    // A block without starts is never placed, and a variable needs a value.
    return starts.length == 0 ? ValueSet.of(0) : ValueSet.of(starts);
  }

  @Override
  long hashOfChoices(int member) {
    return 0;
  }

  @Override
  long evaluate(IndexSet changed) {
    fresh.clear();
    for (int i = 0; i < changed.size(); i++) {
      accept(changed.get(i));
    }
    for (int i = aside.size() - 1; i >= 0; i--) {
      if (!requireNonNull(reasons[aside.get(i)]).matches(starts)) {
        accept(aside.get(i));
      }
    }
    // The definition is mostly far cheaper than the pruners, and the only judge of a whole
    // timetable.
    if (isComplete() && aside.isEmpty() && !store.isBrokenBy(starts)) {
      return 0;
    }
    for (Nogood nogood = nextConflict(); nogood != null; nogood = nextConflict()) {
      if (nogood.members.length == 0) {
        return Math.max(1, aside.size());
      }
      setAside(nogood);
    }
    return Math.max(isComplete() ? 1 : 0, aside.size());
  }

  private void accept(int member) {
    aside.remove(member);
    accepted[member] = starts[member];
    if (starts[member] >= 0) {
      fresh.add(member);
    }
  }

  /** The accepted members were consistent before the fresh ones came. */
  private @Nullable Nogood nextConflict() {
    for (int i = 0; i < fresh.size(); i++) {
      Deque<Nogood> known = nogoods.get(key(fresh.get(i)));
      if (known != null) {
        for (Nogood nogood : known) {
          if (nogood.matches(accepted)) {
            return nogood;
          }
        }
      }
    }
    int[] members = fresh.isEmpty() ? null : store.conflict(accepted);
    if (members == null) {
      return null;
    }
    Nogood nogood =
        new Nogood(members, Arrays.stream(members).map(member -> starts[member]).toArray());
    for (int member : members) {
      Deque<Nogood> known = nogoods.computeIfAbsent(key(member), key -> new ArrayDeque<>());
      if (known.size() == NOGOODS_A_START) {
        known.removeLast();
      }
      known.addFirst(nogood);
    }
    return nogood;
  }

  private int key(int member) {
    return member * periods + starts[member];
  }

  private void setAside(Nogood nogood) {
    int chosen = nogood.members[0];
    for (int member : nogood.members) {
      chosen = fresh.contains(member) ? member : chosen;
    }
    aside.add(chosen);
    reasons[chosen] = nogood;
    accepted[chosen] = BlockTable.NONE;
    fresh.remove(chosen);
  }

  @Override
  public boolean mayBeToBlame(int member) {
    for (int i = 0; i < aside.size(); i++) {
      if (Ints.contains(requireNonNull(reasons[aside.get(i)]).members, member)) {
        return true;
      }
    }
    return aside.isEmpty();
  }

  @Override
  public int groupOf(int member, int day) {
    return member;
  }
}
