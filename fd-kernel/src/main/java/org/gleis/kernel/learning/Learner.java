package org.gleis.kernel.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * Learns a nogood from each conflict and jumps back to where it propagates.
 *
 * <p>Nogoods follow from the model alone and serve every later call, until a call adds a fact of
 * its own, such as a bound on the objective. From there on it works on a <em>scratch</em> root one
 * level up, and what it learns is deleted with that level.
 */
public final class Learner {
  // A longer jump mostly undoes decisions that would only be taken again, so it goes back one level
  // instead (Nadel and Ryvchin, "Chronological Backtracking", 2018). A later backtrack may then
  // undo what the nogood implied, which costs a dead end but never a solution.
  private static final int LONGEST_JUMP = 20;

  private final Engine engine;
  private final Store store;
  private final Literals literals;
  private final Nogoods nogoods;
  private final Antecedents antecedents;
  private final Analysis analysis;
  private final Activity activity;
  private final LongStack learned = new LongStack();
  private @Nullable ObjIntConsumer<LongStack> listener;

  /** Makes the learner of an engine; {@link Completion} says what a timing variable is. */
  public Learner(Engine engine, BitSet isTiming, SplittableRandom random) {
    this.engine = engine;
    store = engine.store();
    literals = new Literals(store.variables().size());
    nogoods = new Nogoods(store, literals, engine);
    antecedents = new Antecedents(engine, nogoods, literals);
    activity = new Activity(store, literals, isTiming, random);
    analysis = new Analysis(store.history(), antecedents, nogoods, activity);
    engine.propagateFirst(nogoods::propagate);
  }

  public Activity activity() {
    return activity;
  }

  /** A measure of the time spent so far that is the same in every run. */
  public long work() {
    return engine.work() + nogoods.work() + antecedents.work();
  }

  /** Names who hears of each learned nogood and its number of levels. */
  public void tell(@Nullable ObjIntConsumer<LongStack> newListener) {
    listener = newListener;
  }

  /** Adds the nogoods of constraints, before any other. False if the root violates them. */
  public boolean post(Encoding encoding) {
    for (Encoding.Entry entry : encoding.entries()) {
      for (long[] nogood : entry.nogoods()) {
        if (!adopt(nogood, 0)) {
          return false;
        }
      }
      nogoods.attributeNewest(entry.posted(), entry.tally());
    }
    return true;
  }

  /** Adds, at the root, a nogood that was learned elsewhere. False if the root violates it. */
  public boolean adopt(long[] nogood) {
    return adopt(nogood, nogood.length);
  }

  private boolean adopt(long[] nogood, int glue) {
    IntStack body = new IntStack();
    for (long atom : nogood) {
      if (store.isFalse(atom)) {
        return true;
      } else if (!store.isTrue(atom)) {
        body.push(literals.literal(store.asLogged(atom)));
      }
    }
    body.sortAndDropRepeats();
    if (body.size() > 1) {
      nogoods.add(body.toArray(), glue, engine.rootLevel() > 0);
      return true;
    }
    return !body.isEmpty() && store.impose(literals.atom(body.get(0) ^ 1), History.DECIDED);
  }

  /**
   * Takes over the root's bounds, the activities and the nogoods over at most {@code mostLevels}
   * from a learner on the first of these variables. False if the root violates them.
   */
  public boolean inherit(Learner other, int mostLevels) {
    boolean consistent = true;
    for (int view = 0; view < 2 * other.store.variables().size() && consistent; view++) {
      consistent = store.impose(Atom.bound(view, other.store.lower(view)), History.DECIDED);
    }
    activity.inherit(other.activity);
    for (int nogood : other.nogoods.learnedOver(mostLevels)) {
      long[] atoms =
          Arrays.stream(other.nogoods.body(nogood)).mapToLong(other.literals::atom).toArray();
      consistent = consistent && adopt(atoms, other.nogoods.glue(nogood));
    }
    return consistent;
  }

  public void backtrack(int level) {
    if (level < store.level()) {
      activity.beforeBacktrack(level);
      store.popTo(level);
    }
  }

  /** Goes back to the root, and makes it a scratch root if it is not one yet. */
  public void enterScratch() {
    backtrack(engine.rootLevel());
    if (engine.rootLevel() == 0) {
      store.push();
      engine.setRootLevel(1);
    }
  }

  /** Goes back to the model's own root. */
  public void leaveScratch() {
    backtrack(0);
    if (engine.rootLevel() > 0) {
      engine.setRootLevel(0);
      nogoods.deleteTemporary();
    }
  }

  /**
   * Finds the causes of the engine's conflict, for {@link #learn} or {@link #decisionsToBlame}.
   *
   * @return the highest level among them, which is 0 if the root is to blame
   */
  public int traceConflict() {
    antecedents.causes().truncate(0);
    if (store.level() > engine.rootLevel()) {
      antecedents.ofConflict(engine.conflict());
      if (History.isNogood(engine.conflict().reason())) {
        nogoods.reward(History.nogoodCode(engine.conflict().reason()));
      }
    }
    return analysis.levelOfCauses();
  }

  /** Finds the causes of a true atom, for {@link #decisionsToBlame}. */
  public void trace(long atom) {
    antecedents.causes().truncate(0);
    antecedents.ofAtom(atom);
  }

  /** The events of the decisions and assumptions behind what was traced. */
  public BitSet decisionsToBlame() {
    return analysis.decisionsBehindCauses();
  }

  /** Learns from the traced conflict, jumps back, and applies the nogood. */
  public void learn(int conflictLevel) {
    int target = analysis.learn(conflictLevel, learned);
    if (listener != null) {
      listener.accept(learned, analysis.glue());
    }
    boolean tooFar = target > 0 && conflictLevel - target > LONGEST_JUMP;
    jumpAndApply(tooFar ? conflictLevel - 1 : target, analysis.glue());
    activity.afterConflict();
    nogoods.afterConflict();
  }

  /** Rules out the present decisions for the rest of a call that is on a scratch root. */
  public void forbidDecisions() {
    learned.truncate(0);
    for (int level = store.level(); level > engine.rootLevel(); level--) {
      learned.push(store.history().atom(store.eventsUpTo(level - 1)));
    }
    jumpAndApply(store.level() - 1, 0);
  }

  private void jumpAndApply(int target, int glue) {
    backtrack(Math.max(target, engine.rootLevel()));
    int reason = History.DECIDED;
    if (learned.size() > 1) {
      int[] body = new int[learned.size()];
      for (int i = 0; i < body.length; i++) {
        body[i] = literals.literal(learned.get(i));
      }
      reason = History.nogoodCode(nogoods.add(body, glue, engine.rootLevel() > 0));
    }
    store.impose(Atom.negate(learned.get(0)), reason);
  }
}
