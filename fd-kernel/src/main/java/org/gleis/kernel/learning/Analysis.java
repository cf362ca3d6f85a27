package org.gleis.kernel.learning;

import java.util.Arrays;
import java.util.BitSet;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.LongStack;

/**
 * Resolves a conflict to its first unique implication point, and drops the literals that the others
 * imply (Ohrimenko, Stuckey and Codish, "Propagation via Lazy Clause Generation", 2009; Sörensson
 * and Biere, "Minimizing Learned Clauses", 2009).
 */
final class Analysis {
  private static final byte UNSEEN = 0;
  private static final byte SEEN = 1;
  private static final int DEEPEST_MINIMISATION = 24;

  private final History history;
  private final Antecedents antecedents;
  private final LongStack causes;
  private final Nogoods nogoods;
  private final Activity activity;

  // By event. An event is part of the conflict if seen, and then needed up to some value.
  private byte[] marks = new byte[0];
  private int[] needs = new int[0];
  // What minimisation found: the nogood implies the event up to here, and not from there on.
  private int[] impliedUpTo = new int[0];
  private int[] openFrom = new int[0];
  private final IntStack touched = new IntStack();
  private final IntStack kept = new IntStack();
  private final BitSet levels = new BitSet();
  private int conflictLevel;
  private int unresolved;

  Analysis(History history, Antecedents antecedents, Nogoods nogoods, Activity activity) {
    this.history = history;
    this.antecedents = antecedents;
    this.nogoods = nogoods;
    this.activity = activity;
    causes = antecedents.causes();
  }

  /** The highest level among the causes on the stack, or 0 if there are none. */
  int levelOfCauses() {
    int level = 0;
    for (int i = 0; i < causes.size(); i++) {
      level = Math.max(level, history.level(Antecedents.event(causes.get(i))));
    }
    return level;
  }

  private void reset(int level) {
    while (!touched.isEmpty()) {
      int event = touched.pop();
      marks[event] = UNSEEN;
      impliedUpTo[event] = Integer.MIN_VALUE;
      openFrom[event] = Integer.MAX_VALUE;
    }
    if (marks.length < history.size()) {
      marks = new byte[2 * history.size()];
      needs = new int[marks.length];
      impliedUpTo = new int[marks.length];
      openFrom = new int[marks.length];
      Arrays.fill(impliedUpTo, Integer.MIN_VALUE);
      Arrays.fill(openFrom, Integer.MAX_VALUE);
    }
    kept.truncate(0);
    conflictLevel = level;
    unresolved = 0;
  }

  private void absorbCauses() {
    while (causes.size() > 0) {
      long cause = causes.pop();
      int event = Antecedents.event(cause);
      if (marks[event] == SEEN) {
        needs[event] = Math.max(needs[event], Antecedents.need(cause));
        continue;
      }
      marks[event] = SEEN;
      needs[event] = Antecedents.need(cause);
      touched.push(event);
      if (history.level(event) == conflictLevel) {
        unresolved++;
      } else {
        kept.push(event);
      }
    }
  }

  private long atom(int event) {
    return Atom.withValue(history.atom(event), needs[event]);
  }

  /** The decisions and assumptions that the causes on the stack go back to, as events. */
  BitSet decisionsBehindCauses() {
    reset(-1);
    absorbCauses();
    BitSet decisions = new BitSet();
    for (int event = history.size() - 1; event >= 0; event--) {
      if (marks[event] == SEEN && history.reason(event) == History.DECIDED) {
        decisions.set(event);
      } else if (marks[event] == SEEN) {
        antecedents.ofEvent(event, needs[event]);
        absorbCauses();
      }
    }
    return decisions;
  }

  /**
   * Learns from the causes on the stack, whose highest level has a single decision.
   *
   * @param nogood receives the atoms: the implication point, then the rest from the latest back
   * @return the level of the second atom, or 0 if there is none
   */
  int learn(int level, LongStack nogood) {
    reset(level);
    absorbCauses();
    int event = history.size();
    while (true) {
      do {
        event--;
      } while (marks[event] != SEEN);
      activity.bump(atom(event));
      if (--unresolved == 0) {
        break;
      }
      marks[event] = UNSEEN;
      if (History.isNogood(history.reason(event))) {
        nogoods.reward(History.nogoodCode(history.reason(event)));
      }
      antecedents.ofEvent(event, needs[event]);
      absorbCauses();
    }
    minimise();
    return collect(event, nogood);
  }

  private void minimise() {
    levels.clear();
    for (int i = 0; i < kept.size(); i++) {
      levels.set(history.level(kept.get(i)));
      activity.bump(atom(kept.get(i)));
    }
    int count = 0;
    for (int i = 0; i < kept.size(); i++) {
      int event = kept.get(i);
      if (!followsFromOthers(event, needs[event], 0)) {
        kept.set(count++, event);
      }
    }
    kept.truncate(count);
  }

  private boolean followsFromOthers(int event, int need, int depth) {
    if (history.reason(event) == History.DECIDED || depth > DEEPEST_MINIMISATION) {
      return false;
    }
    int start = causes.size();
    antecedents.ofEvent(event, need);
    boolean follows = true;
    for (int i = start, end = causes.size(); i < end && follows; i++) {
      follows = isImplied(Antecedents.event(causes.get(i)), Antecedents.need(causes.get(i)), depth);
    }
    causes.truncate(start);
    return follows;
  }

  private boolean isImplied(int event, int need, int depth) {
    if ((marks[event] == SEEN && needs[event] >= need) || need <= impliedUpTo[event]) {
      return true;
    }
    if (need >= openFrom[event] || !levels.get(history.level(event))) {
      return false;
    }
    touched.push(event);
    if (followsFromOthers(event, need, depth + 1)) {
      impliedUpTo[event] = need;
      return true;
    }
    openFrom[event] = need;
    return false;
  }

  private int collect(int implicationPoint, LongStack nogood) {
    kept.push(implicationPoint);
    kept.sort();
    for (int i = 0; i < touched.size(); i++) {
      marks[touched.get(i)] = UNSEEN;
    }
    nogood.truncate(0);
    levels.clear();
    int second = 0;
    while (!kept.isEmpty()) {
      int event = kept.pop();
      if (marks[event] == UNSEEN) {
        second = nogood.size() == 1 ? history.level(event) : second;
        nogood.push(atom(event));
        levels.set(history.level(event));
        markWeakerBounds(event);
      }
    }
    return second;
  }

  // A bound makes the earlier bounds on its view redundant.
  private void markWeakerBounds(int event) {
    if (Atom.type(history.atom(event)) == Atom.BOUND) {
      for (int weaker = history.previous(event);
          weaker != History.ROOT;
          weaker = history.previous(weaker)) {
        marks[weaker] = SEEN;
        touched.push(weaker);
      }
    }
  }

  /** The number of levels in the nogood that was learned last. */
  int glue() {
    return levels.cardinality();
  }
}
