package org.gleis.kernel.conformance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gleis.api.Constraint;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Outcome;
import org.jspecify.annotations.Nullable;

/** Treats one propagator as a solver would, and judges all that it does. */
final class Host<C extends Constraint> {
  // Bounds may creep through a wide domain one step a run; that is slow, but no fault.
  private static final int MOST_RERUNS = 100;
  private static final int CHALLENGES_PER_RUN = 3;
  private static final int ENUMERATED_VOLUME = 256;

  private final Subject<C> subject;
  private final boolean explains;
  private final Tally tally;
  private final List<Supplier<String>> story;
  private final Subject.Installed installed;
  private final List<int[]> knownSolutions;
  private final List<Inference> lazy = new ArrayList<>();
  private final Deque<Mark> marks = new ArrayDeque<>();
  private final Witnesses witnesses;
  private Node node;
  private boolean awake = true;
  private boolean subsumed;

  private record Mark(Node node, boolean subsumed, int lazyCount, Runnable restoreState) {}

  Host(Subject<C> subject, boolean explains, Tally tally, List<Supplier<String>> story) {
    this.subject = subject;
    this.explains = explains;
    this.tally = tally;
    this.story = story;
    BruteForce truth = subject.truth();
    node = new Node(truth.declared(), truth.solutions(), truth.isComplete());
    knownSolutions = new ArrayList<>(truth.solutions());
    witnesses = new Witnesses(subject, tally, story);
    installed = subject.install();
  }

  Node node() {
    return node;
  }

  void push() {
    story.add(() -> "the search opens a branch");
    long[][] state = installed.wiring().save();
    marks.push(new Mark(node, subsumed, lazy.size(), () -> installed.wiring().restore(state)));
  }

  void pop() {
    Mark mark = marks.pop();
    verifyLazyReasons(mark.lazyCount);
    lazy.subList(mark.lazyCount, lazy.size()).clear();
    story.add(() -> "the search backtracks");
    mark.restoreState.run();
    node = mark.node;
    subsumed = mark.subsumed;
    awake = false;
  }

  /** Asks again for lazy reasons, which have to outlive later runs. */
  void verifyLazyReasons(int from) {
    lazy.subList(from, lazy.size()).forEach(this::verifyReason);
  }

  /** Removes some values of variables, but not all, as the search or another pruner would. */
  void narrow(List<Update> updates) {
    Box start = node.box();
    story.add(
        () ->
            "the search calls "
                + updates.stream().map(u -> u.describe(start)).collect(Collectors.joining(", ")));
    for (Update update : updates) {
      Box box = node.box();
      ValueSet before = box.domain(update.index());
      ValueSet after = update.remainder(box);
      if (!after.isEmpty() && !after.equals(before)) {
        awake |= installed.wiring().announce(update.index(), before, after);
        node = node.narrowedTo(box.with(update.index(), after));
      }
    }
  }

  /** Runs the propagator until it sleeps. Gives false if the search cannot go on from here. */
  boolean settle() {
    if (!node.complete() && node.box().volume() <= ENUMERATED_VOLUME) {
      node = new Node(node.box(), subject.truth().solutionsIn(node.box()), true);
      knownSolutions.addAll(node.solutions());
    }
    Box before = node.box();
    Run last = null;
    for (int runs = 0; awake && !subsumed; runs++) {
      last = run();
      if (last.outcome() == Outcome.FAILED) {
        compareWithPlainRule(before, null);
        return false;
      }
      if (runs == MOST_RERUNS || (subject.large() && tally.isSpent())) {
        return false;
      }
    }
    if (!subsumed) {
      requireNothingLeft(last);
      node.requireConsistent(subject.provider().consistency(subject.constraint()), subject.truth());
    }
    compareWithPlainRule(before, node.box());
    return true;
  }

  private Run run() {
    Box before = node.box();
    int line = story.size();
    story.add(() -> "the pruner runs on " + before);
    Run run = installed.run(before, explains);
    story.set(line, () -> "the pruner runs on " + before + ": " + run.describe());
    tally.runs++;
    tally.work += run.work();
    // Of a large instance's many inferences only some are challenged, the last among them.
    int left = run.inferences().size();
    int stride = subject.large() ? 1 + left / CHALLENGES_PER_RUN : 1;
    for (Inference inference : run.inferences()) {
      tally.prunings++;
      node.requireSound(inference);
      if (--left % stride != 0) {
        continue;
      }
      if (subject.large() && !node.complete()) {
        challenge(inference);
      }
      if (inference.hasReason()) {
        tally.reasons++;
        verifyReason(inference);
      }
      if (inference.explainer() != null) {
        lazy.add(inference);
      }
    }
    node = new Node(run.after(), node.solutions(), node.complete());
    awake = run.wantsRerun();
    subsumed = run.outcome() == Outcome.SUBSUMED;
    int[] violation = subsumed ? subject.truth().violationIn(node.box()) : null;
    if (violation != null) {
      throw new Breach(
          Fault.FALSE_SUBSUMPTION,
          "It said SUBSUMED, but " + before.describe(violation) + " is no solution.");
    }
    return run;
  }

  /** Looks for a solution that the inference loses, and for one that its reason would. */
  private void challenge(Inference inference) {
    Box before = inference.before();
    Update update = inference.update();
    new Node(before, witnesses.against(update, before, before, node.solutions()), false)
        .requireSound(inference);
    BruteForce truth = subject.truth();
    inference.verifyReason(
        (facts, goal) ->
            witnesses.against(goal, before, facts.within(truth.declared()), truth.solutions()));
  }

  private void verifyReason(Inference inference) {
    long[][] state = installed.wiring().save();
    inference.verifyReason((facts, goal) -> knownSolutions);
    if (!Arrays.deepEquals(state, installed.wiring().save())) {
      throw new Breach(Fault.MISUSE, "Its explainer changed trailed state.");
    }
  }

  /** A new propagator has no state and has missed no event, so it shows what is left to do. */
  private void requireNothingLeft(@Nullable Run last) {
    Run fresh = subject.install().run(node.box(), explains);
    tally.work += fresh.work();
    if (fresh.inferences().isEmpty()) {
      return;
    }
    fresh.inferences().forEach(node::requireSound);
    String more = fresh.inferences().get(0).describe() + " on " + node.box() + ".";
    if (last != null
        && last.outcome() == Outcome.FIXPOINT
        && !installed.run(node.box(), explains).inferences().isEmpty()) {
      throw new Breach(Fault.FALSE_IDEMPOTENCE, "It said FIXPOINT, but another run does " + more);
    }
    throw new Breach(Fault.MISSING_SUBSCRIPTION, "It sleeps, but a new propagator does " + more);
  }

  private void compareWithPlainRule(Box before, @Nullable Box after) {
    PlainRule<C> plain = subject.plainRule();
    if (plain != null) {
      plain.compare(subject.constraint(), before, after);
    }
  }
}
