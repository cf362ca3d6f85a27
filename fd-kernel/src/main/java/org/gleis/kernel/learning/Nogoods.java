package org.gleis.kernel.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.propagation.Tally;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * Sets of literals that are never all true, propagated by two watched literals with blockers
 * (Moskewicz et al., "Chaff: Engineering an Efficient SAT Solver", 2001).
 *
 * <p>The first two literals of a nogood are watched. While it is the reason for an event, the
 * literal that it made false comes first.
 */
final class Nogoods {
  private static final int[] NONE = new int[0];
  private static final int FIRST_LIMIT = 4000;
  private static final int LIMIT_STEP = 300;
  private static final int GLUE_KEPT = 2;
  private static final double DECAY = 0.999;

  /** What decides how long a nogood is kept. */
  private static final class Merit {
    double activity;
    int glue;
    boolean temporary;
    // Whether its number is among the temporaries, perhaps from an earlier use.
    boolean listed;
  }

  /** The constraint that a nogood encodes, and the counts of the pruner that it replaces. */
  private record Owner(Posted posted, Tally tally) {}

  private final Store store;
  private final History history;
  private final Literals literals;
  private final Engine engine;
  private int[][] bodies = new int[64][];
  private final List<Merit> merits = new ArrayList<>();
  // The nogoods of constraints come first, and are never deleted.
  private final List<Owner> owners = new ArrayList<>();
  private final IntStack unused = new IntStack();
  // For each literal: the number of ints in use, then pairs of a nogood and a blocking literal.
  private int[][] watchers = new int[0][];
  private final IntStack temporaries = new IntStack();
  private long work;
  private double bump = 1;
  private int deletable;
  private int limit = FIRST_LIMIT;

  Nogoods(Store store, Literals literals, Engine engine) {
    this.store = store;
    this.literals = literals;
    this.engine = engine;
    history = store.history();
  }

  /** Counts the events read and the nogoods visited. */
  long work() {
    return work;
  }

  int glue(int nogood) {
    return merits.get(nogood).glue;
  }

  /** The learned nogoods that span at most so many levels. */
  int[] learnedOver(int mostLevels) {
    return live().filter(nogood -> glue(nogood) > 0 && glue(nogood) <= mostLevels).toArray();
  }

  int[] body(int nogood) {
    return bodies[nogood];
  }

  /**
   * Adds a nogood of at least two literals.
   *
   * @param glue its number of levels, or 0 if it must never be deleted
   * @param temporary whether {@link #deleteTemporary} deletes it
   */
  int add(int[] body, int glue, boolean temporary) {
    if (unused.isEmpty()) {
      unused.push(merits.size());
      merits.add(new Merit());
      if (merits.size() > bodies.length) {
        bodies = Arrays.copyOf(bodies, 2 * bodies.length);
      }
    }
    int nogood = unused.pop();
    bodies[nogood] = body;
    Merit merit = merits.get(nogood);
    merit.activity = bump;
    merit.glue = glue;
    if (temporary && !merit.listed) {
      temporaries.push(nogood);
      merit.listed = true;
    }
    merit.temporary = temporary;
    deletable += glue > GLUE_KEPT ? 1 : 0;
    watch(body[0], nogood, body[1]);
    watch(body[1], nogood, body[0]);
    return nogood;
  }

  /** Names the owner of the nogoods that were added since the last call. */
  void attributeNewest(Posted posted, Tally tally) {
    owners.addAll(Collections.nCopies(merits.size() - owners.size(), new Owner(posted, tally)));
  }

  private void watch(int literal, int nogood, int blocker) {
    if (literal >= watchers.length) {
      int known = watchers.length;
      watchers = Arrays.copyOf(watchers, 2 * literals.count());
      Arrays.fill(watchers, known, watchers.length, NONE);
    }
    int[] list = watchers[literal];
    int used = list.length == 0 ? 1 : list[0];
    if (used == 1) {
      literals.markWatched(literal);
    }
    if (used + 2 > list.length) {
      list = Arrays.copyOf(list, 2 * used + 3);
      watchers[literal] = list;
    }
    list[used] = nogood;
    list[used + 1] = blocker;
    list[0] = used + 2;
  }

  /** Reads the new events, and says whether no nogood is violated. */
  boolean propagate() {
    for (int event = history.takeUnread(); event >= 0; event = history.takeUnread()) {
      work++;
      long atom = history.atom(event);
      int x = Atom.variable(atom);
      int value = Atom.value(atom);
      int other = history.other(event);
      boolean consistent;
      if (Atom.type(atom) == Atom.EQUAL) {
        consistent = visit(literals.equalities(x), value, value, 0);
      } else if (Atom.type(atom) != Atom.BOUND) {
        consistent = visit(literals.equalities(x), value, other, 1);
      } else if ((Atom.view(atom) & 1) == 0) {
        consistent =
            visit(literals.bounds(x), other + 1, value, 0)
                && visit(literals.equalities(x), other, value - 1, 1);
      } else {
        consistent =
            visit(literals.bounds(x), 1 - value, -other, 1)
                && visit(literals.equalities(x), 1 - value, -other, 1);
      }
      if (!consistent) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(Literals.@Nullable Index index, int min, int max, int sign) {
    if (index != null) {
      for (int at = index.from(min); at < index.size && index.values[at] <= max; at++) {
        if ((index.watched[at] & (1 << sign)) != 0) {
          int literal = index.literals[at] + sign;
          if (!becameTrue(literal)) {
            return false;
          }
          if (watchers[literal][0] == 1) {
            index.watched[at] &= (byte) ~(1 << sign);
          }
        }
      }
    }
    return true;
  }

  private boolean isTrue(int literal) {
    return store.isTrue(literals.atom(literal));
  }

  private boolean becameTrue(int literal) {
    int[] list = watchers[literal];
    int end = list[0];
    work += end >> 2;
    int kept = 1;
    boolean consistent = true;
    for (int at = 1; at < end; at += 2) {
      int nogood = list[at];
      int blocker = list[at + 1];
      if (consistent && !isTrue(blocker ^ 1)) {
        int[] body = bodies[nogood];
        blocker = body[0] ^ body[1] ^ literal;
        if (!isTrue(blocker ^ 1)) {
          body[0] = blocker;
          body[1] = literal;
          if (moveWatch(nogood, body)) {
            continue;
          }
          consistent = store.impose(literals.atom(blocker ^ 1), History.nogoodCode(nogood));
          if (!consistent) {
            engine.conflict().set(History.nogoodCode(nogood), 0, literals.atom(blocker));
          }
          if (nogood < owners.size()) {
            count(owners.get(nogood), consistent);
          }
        }
      }
      list[kept++] = nogood;
      list[kept++] = blocker;
    }
    list[0] = kept;
    return consistent;
  }

  private void count(Owner owner, boolean consistent) {
    owner.tally.calls++;
    if (consistent) {
      owner.tally.prunings++;
    } else {
      owner.tally.failures++;
      engine.blame(owner.posted);
    }
  }

  private boolean moveWatch(int nogood, int[] body) {
    for (int i = 2; i < body.length; i++) {
      int candidate = body[i];
      if (!isTrue(candidate)) {
        body[i] = body[1];
        body[1] = candidate;
        watch(candidate, nogood, body[0]);
        return true;
      }
    }
    return false;
  }

  /** Notes that a nogood took part in a conflict. */
  void reward(int nogood) {
    merits.get(nogood).activity += bump;
  }

  /** Ages all nogoods, and deletes the less active half when there are too many. */
  void afterConflict() {
    bump /= DECAY;
    if (bump > 1e100) {
      merits.forEach(merit -> merit.activity *= 1e-100);
      bump *= 1e-100;
    }
    if (deletable < limit) {
      return;
    }
    limit += LIMIT_STEP;
    BitSet locked = new BitSet();
    for (int event = 0; event < history.size(); event++) {
      if (History.isNogood(history.reason(event))) {
        locked.set(History.nogoodCode(history.reason(event)));
      }
    }
    IntPredicate candidate = nogood -> merits.get(nogood).glue > GLUE_KEPT && !locked.get(nogood);
    double[] activities =
        live().filter(candidate).mapToDouble(n -> merits.get(n).activity).sorted().toArray();
    if (activities.length > 0) {
      double median = activities[activities.length / 2];
      delete(live().filter(candidate.and(n -> merits.get(n).activity <= median)).toArray());
    }
  }

  void deleteTemporary() {
    IntStack doomed = new IntStack();
    while (!temporaries.isEmpty()) {
      int nogood = temporaries.pop();
      merits.get(nogood).listed = false;
      if (merits.get(nogood).temporary && bodies[nogood].length > 0) {
        doomed.push(nogood);
      }
    }
    delete(doomed.toArray());
  }

  private IntStream live() {
    return IntStream.range(owners.size(), merits.size())
        .filter(nogood -> bodies[nogood].length > 0);
  }

  private void delete(int[] doomed) {
    BitSet watched = new BitSet();
    for (int nogood : doomed) {
      watched.set(bodies[nogood][0]);
      watched.set(bodies[nogood][1]);
      bodies[nogood] = NONE;
      unused.push(nogood);
      deletable -= glue(nogood) > GLUE_KEPT ? 1 : 0;
    }
    watched.stream().forEach(literal -> dropDeleted(watchers[literal]));
  }

  private void dropDeleted(int[] list) {
    int kept = 1;
    for (int at = 1; at < list[0]; at += 2) {
      if (bodies[list[at]].length > 0) {
        list[kept++] = list[at];
        list[kept++] = list[at + 1];
      }
    }
    list[0] = kept;
  }
}
