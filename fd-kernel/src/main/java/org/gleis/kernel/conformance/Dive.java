package org.gleis.kernel.conformance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/** One random walk down and up the search tree of an instance. Zeros on the tape end it. */
final class Dive<C extends Constraint> {
  private static final int MOST_STEPS = 24;
  private static final int STEP_KINDS = 64;

  private final Subject<C> subject;
  private final Tape tape;
  private final Tally tally;
  private final boolean explains;
  private final List<Supplier<String>> story = new ArrayList<>();

  // The moves that lead straight to the current node, and where each open branch began.
  private final List<Consumer<Host<C>>> path = new ArrayList<>();
  private final Deque<Integer> branches = new ArrayDeque<>();
  private boolean backtracked;

  Dive(Subject<C> subject, Tape tape, Tally tally) {
    this.subject = subject;
    this.tape = tape;
    this.tally = tally;
    this.explains = tape.below(2) == 1 || subject.large();
  }

  List<Supplier<String>> story() {
    return story;
  }

  /** Walks, and gives the first fault or null. */
  @Nullable Breach walk() {
    Breach breach = Breach.of(this::steps);
    // The witnesses of a large instance are found by luck, which another walk may lack.
    if (breach != null
        && backtracked
        && !subject.large()
        && Breach.of(this::walkStraight) == null) {
      return new Breach(
          Fault.STALE_STATE,
          breach.getMessage() + " This does not happen without the backtracking.",
          breach.getCause());
    }
    return breach;
  }

  private void walkStraight() {
    Host<C> host = new Host<>(subject, explains, new Tally(), new ArrayList<>());
    path.forEach(move -> move.accept(host));
    host.verifyLazyReasons(0);
  }

  private void steps() {
    Host<C> host = new Host<>(subject, explains, tally, story);
    // Other pruners may have run before this one's first run.
    for (int early = tape.below(6) - 3; early > 0; early--) {
      narrow(host);
    }
    boolean alive = settle(host);
    for (int steps = 0; steps < MOST_STEPS && !(subject.large() && tally.isSpent()); steps++) {
      int kind = tape.below(STEP_KINDS);
      boolean stuck = !alive || host.node().box().volume() == 1;
      if (kind == 0 || (stuck && branches.isEmpty())) {
        break;
      }
      if (stuck || (kind >= 54 && !branches.isEmpty())) {
        backtrack(host, kind % 4 == 3 ? branches.size() : 1);
        alive = true;
      } else {
        alive = descend(host, kind);
      }
    }
    host.verifyLazyReasons(0);
  }

  private boolean descend(Host<C> host, int kind) {
    // A refutation narrows the domains without opening a branch.
    boolean opens = kind % 8 != 7 || branches.isEmpty();
    if (opens) {
      branches.push(path.size());
      host.push();
    }
    for (int updates = 1 + Math.max(0, tape.below(6) - 3); updates > 0; updates--) {
      narrow(host);
    }
    // Another pruner may fail before this one's turn.
    return kind % 16 != 14 && settle(host);
  }

  private void backtrack(Host<C> host, int levels) {
    for (int i = 0; i < levels; i++) {
      host.pop();
      path.subList(branches.pop(), path.size()).clear();
      backtracked = true;
    }
  }

  private boolean settle(Host<C> host) {
    path.add(Host::settle);
    return host.settle();
  }

  private void narrow(Host<C> host) {
    Node node = host.node();
    Box box = node.box();
    int[] open = IntStream.range(0, box.arity()).filter(i -> box.domain(i).size() > 1).toArray();
    if (open.length == 0) {
      return;
    }
    if (subject.large() && !node.solutions().isEmpty() && tape.below(4) > 0) {
      // The first solution is the most crowded.
      int[] solution = node.solutions().get(tape.below(2) * tape.below(node.solutions().size()));
      apply(host, Squeeze.around(solution, box, tape));
      return;
    }
    int index = open[tape.below(open.length)];
    ValueSet domain = box.domain(index);
    Update.Kind kind = Update.Kind.values()[tape.below(4)];
    // Heading for a solution keeps the dives of a tight constraint deep.
    boolean guided = tape.below(2) == 1 && !node.solutions().isEmpty();
    int value =
        guided && kind != Update.Kind.REMOVE
            ? node.solutions().get(tape.below(node.solutions().size()))[index]
            : Box.valueAt(domain, tape.below(domain.size()));
    boolean idle =
        (kind == Update.Kind.SET_MIN && value == domain.min())
            || (kind == Update.Kind.SET_MAX && value == domain.max());
    Update update = new Update(idle ? Update.Kind.FIX : kind, index, value, 0);
    apply(host, List.of(update));
  }

  private void apply(Host<C> host, List<Update> updates) {
    path.add(other -> other.narrow(updates));
    host.narrow(updates);
  }
}
