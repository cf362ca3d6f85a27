package org.gleis.kernel.propagation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Reason;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Variable;

/**
 * Explains to the solver what happened in a {@link ConditionalStore}, in facts of its own store.
 */
final class ConditionalReasons {
  private final ConditionalStore conditional;
  private final History history;
  private final List<Variable> outerVariables;
  private final List<Implication.Premise> premises;
  private final Conflict conflict;
  private final Reasons reasons;
  // The refutation: facts that were true, and the conflict's reason if a pruner failed.
  private final LongStack clash = new LongStack();
  private boolean prunerFailed;
  // The events behind the refutation: some single ones, and for each variable all before a moment.
  private final BitSet needed = new BitSet();
  private final int[] neededBefore;

  ConditionalReasons(
      ConditionalStore conditional,
      List<Variable> outerVariables,
      List<Implication.Premise> premises,
      Conflict conflict,
      Reasons reasons) {
    this.conditional = conditional;
    this.outerVariables = outerVariables;
    this.premises = premises;
    this.conflict = conflict;
    this.reasons = reasons;
    history = conditional.store.history();
    neededBefore = new int[conditional.posted.scope.length];
  }

  /** Explains an event that the solver's store has replayed, as it has all earlier ones. */
  void explainReplay(int event, Explanation explanation) {
    statePremises(explanation, -1);
    if (history.reason(event) >= 0) {
      boolean upper = (Atom.view(history.atom(event)) & 1) == 1;
      int need = (int) (upper ? -explanation.value() : explanation.value());
      LongStack facts = reasons.facts(history.reason(event), need);
      for (int i = 0; i < facts.size(); i++) {
        ((Facts) explanation).atoms.push(facts.get(i));
      }
    }
  }

  private void statePremises(Reason reason, int except) {
    for (int i = 0; i < premises.size(); i++) {
      if (i != except) {
        reason.equal(premises.get(i).control(), premises.get(i).value());
      }
    }
  }

  /** Notes that a pruner has failed. */
  void refutedByPruner() {
    prunerFailed = true;
    clash.truncate(0);
    long atom = conflict.clash();
    if (atom != Atom.NONE) {
      int x = conditional.posted.scope[Atom.variable(atom)];
      clash.push(
          switch (Atom.type(atom)) {
            case Atom.BOUND -> Atom.bound(2 * x + (Atom.view(atom) & 1), Atom.value(atom));
            case Atom.HOLE -> Atom.hole(x, Atom.value(atom));
            default -> Atom.domain(x);
          });
    }
  }

  /** Notes that the constraint's definition has rejected the fixed scope. */
  void refutedByDefinition() {
    prunerFailed = false;
    clash.truncate(0);
    for (int x : conditional.posted.scope) {
      clash.push(Atom.domain(x));
    }
  }

  /** Notes that the solver has none of the values that are left of the variable {@code x}. */
  void refutedBySolver(int x, Store outer) {
    prunerFailed = false;
    clash.truncate(0);
    int original = conditional.posted.scope[x];
    for (int side = 0; side < 2; side++) {
      long bound = Atom.bound(2 * original + side, conditional.store.lower(2 * x + side));
      if (outer.isFalse(bound)) {
        clash.push(bound);
        clash.push(Atom.negate(bound));
        return;
      }
    }
    clash.push(Atom.domain(original));
  }

  /**
   * Explains the refutation, by resolving away each fact that is true only under the premises.
   *
   * @param denied the premise that is inferred to be false, or -1 if all are true
   * @param replayed the number of events that the solver's store has replayed
   */
  void explainRefutation(int denied, int replayed, Explanation explanation) {
    statePremises(explanation, denied);
    needed.clear();
    Arrays.fill(neededBefore, 0);
    resolve(clash, history.size(), -1, explanation);
    if (prunerFailed && conflict.reason() >= 0) {
      resolveRecord(conflict.reason(), conflict.need(), explanation);
    }
    for (int event = history.size() - 1; event >= replayed; event--) {
      long atom = history.atom(event);
      if (history.reason(event) >= 0
          && (needed.get(event) || event < neededBefore[Atom.variable(atom)])) {
        resolveRecord(history.reason(event), Atom.value(atom), explanation);
      }
    }
  }

  private void resolveRecord(int record, int need, Explanation explanation) {
    LongStack facts = reasons.facts(record, need);
    resolve(facts, reasons.before().moment(), record, explanation);
  }

  private void resolve(LongStack facts, int moment, int record, Explanation explanation) {
    LongStack stated = ((Facts) explanation).atoms;
    int at = 0;
    while (at < facts.size()) {
      long fact = facts.get(at++);
      boolean gap = Atom.type(fact) == Atom.GAP;
      long last = gap ? facts.get(at++) : Atom.value(fact);
      Variable variable = outerVariables.get(Atom.variable(fact));
      boolean whole = Atom.type(fact) == Atom.DOMAIN;
      if (!whole && isTrue(explanation.before(), variable, fact, last)) {
        stated.push(fact);
        if (gap) {
          stated.push(last);
        }
      } else if (!whole && record >= 0 && !isTrue(reasons.before(), variable, fact, last)) {
        throw reasons.falseFact(record, variable);
      } else {
        require(fact, variable, moment, explanation);
      }
    }
  }

  /** Marks the events that made a fact true, and states what they started from. */
  private void require(long fact, Variable variable, int moment, Reason reason) {
    int x = conditional.id(variable);
    if (Atom.type(fact) == Atom.BOUND) {
      int event = history.boundEvent(2 * x + (Atom.view(fact) & 1), Atom.value(fact));
      if (history.reason(event) >= History.DECIDED) {
        needed.set(event);
        return;
      }
    }
    if (neededBefore[x] == 0) {
      reason.domain(variable);
    }
    neededBefore[x] = Math.max(neededBefore[x], moment);
  }

  private static boolean isTrue(DomainView domains, IntVar variable, long fact, long last) {
    int value = Atom.value(fact);
    return switch (Atom.type(fact)) {
      case Atom.BOUND, Atom.EQUAL ->
          Atom.admits(fact, domains.min(variable)) && Atom.admits(fact, domains.max(variable));
      default -> value > domains.max(variable) || domains.next(variable, value - 1) > last;
    };
  }
}
