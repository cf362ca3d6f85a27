package org.gleis.kernel.learning;

import java.util.BitSet;
import org.gleis.kernel.propagation.Conflict;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.propagation.Reasons;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Past;
import org.gleis.kernel.state.Store;

/**
 * Turns a reason into the earlier events that it rests on.
 *
 * <p>Each is pushed as a <em>cause</em>: the event, and the value that is needed of it. For a bound
 * that may be less than the event gave. Facts of the root are left out, and a gap, for which there
 * is no literal, is replaced by its own causes.
 */
final class Antecedents {
  private final Store store;
  private final History history;
  private final Reasons reasons;
  private final Past past;
  private final Nogoods nogoods;
  private final Literals literals;
  private final LongStack causes = new LongStack();
  private final IntStack gaps = new IntStack();
  private final BitSet isListedGap = new BitSet();
  private long work;

  Antecedents(Engine engine, Nogoods nogoods, Literals literals) {
    this.nogoods = nogoods;
    this.literals = literals;
    store = engine.store();
    history = store.history();
    reasons = engine.reasons();
    past = reasons.before();
  }

  static int event(long cause) {
    return (int) (cause >> 32);
  }

  static int need(long cause) {
    return (int) cause;
  }

  /** The stack that all methods push on. Callers pop what they have read. */
  LongStack causes() {
    return causes;
  }

  /** The number of facts that it has traced. */
  long work() {
    return work;
  }

  void ofConflict(Conflict conflict) {
    ofReason(conflict.reason(), conflict.need());
    if (conflict.clash() != Atom.NONE) {
      add(conflict.clash());
    }
    expandGaps();
  }

  /** Pushes the causes of an atom that is true now. */
  void ofAtom(long atom) {
    past.moveTo(history.size());
    add(atom);
    expandGaps();
  }

  /** Pushes the causes of an event that is no decision. */
  void ofEvent(int event, int need) {
    int reason = history.reason(event);
    long atom = history.atom(event);
    int x = Atom.variable(atom);
    if (reason == History.FROM_EQUALITY) {
      push(history.equality(x), store.min(x));
    } else if (reason == History.BOUNDS_MET) {
      addBound(2 * x, Atom.value(atom));
      addBound(2 * x + 1, -Atom.value(atom));
    } else if (reason == History.SKIPPED_HOLES) {
      int old = history.other(event);
      boolean upwards = (Atom.view(atom) & 1) == 0;
      past.moveTo(event);
      addBound(Atom.view(atom), old);
      addHoles(x, upwards ? old : 1 - need, upwards ? need - 1 : -old);
    } else {
      ofReason(reason, need);
    }
    expandGaps();
  }

  private void expandGaps() {
    for (int i = 0; i < gaps.size(); i++) {
      ofReason(history.reason(gaps.get(i)), 0);
    }
    while (!gaps.isEmpty()) {
      isListedGap.clear(gaps.pop());
    }
  }

  private void ofReason(int reason, int need) {
    if (History.isNogood(reason)) {
      int[] body = nogoods.body(History.nogoodCode(reason));
      past.moveTo(history.size());
      for (int i = 1; i < body.length; i++) {
        add(literals.atom(body[i]));
      }
      return;
    }
    LongStack facts = reasons.facts(reason, need);
    int at = 0;
    while (at < facts.size()) {
      long fact = facts.get(at++);
      boolean wasTrue =
          Atom.type(fact) == Atom.GAP
              ? addGap(Atom.variable(fact), Atom.value(fact), (int) facts.get(at++))
              : add(fact);
      if (!wasTrue) {
        throw reasons.falseFact(reason, store.variables().get(Atom.variable(fact)));
      }
    }
  }

  // Each of the following says whether its fact was true at the moment that the past shows.

  private boolean add(long fact) {
    work++;
    int value = Atom.value(fact);
    return switch (Atom.type(fact)) {
      case Atom.BOUND ->
          store.lower(Atom.view(fact)) >= value && addBound(Atom.view(fact), value) < past.moment();
      case Atom.EQUAL -> store.isTrue(fact) && addEquality(Atom.variable(fact), value);
      case Atom.HOLE -> addHole(Atom.variable(fact), value);
      default -> addDomain(Atom.variable(fact));
    };
  }

  private int addBound(int view, int value) {
    int event = history.boundEvent(view, value);
    push(event, value);
    return event;
  }

  private boolean addEquality(int x, int value) {
    if (store.isBinary(x)) {
      return Math.max(addBound(2 * x, value), addBound(2 * x + 1, -value)) < past.moment();
    }
    push(history.equality(x), value);
    return history.equality(x) < past.moment();
  }

  private boolean addHole(int x, int value) {
    int event = history.holeEvent(x, value);
    if (event != History.ROOT) {
      push(event, value);
      return event < past.moment();
    }
    if (!store.variables().get(x).declared().contains(value) || past.isHoleNow(x, value)) {
      return true;
    }
    return add(value < store.min(x) ? Atom.atLeast(x, value + 1) : Atom.atMost(x, value - 1));
  }

  private boolean addGap(int x, int from, int to) {
    int min = past.lower(2 * x);
    int max = -past.lower(2 * x + 1);
    if (to < min) {
      addBound(2 * x, to + 1);
    } else if (from > max) {
      addBound(2 * x + 1, 1 - from);
    } else if (from > min && past.presentFrom(x, from) > to) {
      addHoles(x, from, to);
    } else {
      return false;
    }
    return true;
  }

  private boolean addDomain(int x) {
    int min = past.lower(2 * x);
    int max = -past.lower(2 * x + 1);
    if (min == max) {
      return addEquality(x, min);
    }
    addBound(2 * x, min);
    addBound(2 * x + 1, -max);
    addHoles(x, min, max);
    return true;
  }

  private void addHoles(int x, int min, int max) {
    for (int event = history.latestHole(x);
        event != History.ROOT;
        event = history.previous(event)) {
      int from = Atom.value(history.atom(event));
      if (event < past.moment() && from <= max && history.other(event) >= min) {
        push(event, from);
      }
    }
  }

  private void push(int event, int need) {
    if (event == History.ROOT) {
      return;
    }
    if (Atom.type(history.atom(event)) != Atom.GAP) {
      causes.push((long) event << 32 | Integer.toUnsignedLong(need));
    } else if (!isListedGap.get(event)) {
      isListedGap.set(event);
      gaps.push(event);
    }
  }
}
