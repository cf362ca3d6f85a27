package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** An interval for each variable of a program, which rules narrow. */
final class Ranges {
  private static final int ROUNDS = 50;

  private final IntFunction<Interval> initial;
  private final Map<Integer, Interval> narrowed = new HashMap<>();
  private final List<Integer> changed = new ArrayList<>();
  private boolean failed;

  Ranges(IntFunction<Interval> initial) {
    this.initial = initial;
  }

  Interval of(int variable) {
    return narrowed.computeIfAbsent(variable, initial::apply);
  }

  Interval of(Term term) {
    return term instanceof Term.Constant constant
        ? Interval.of(constant.value(), constant.value())
        : of(((Term.Variable) term).index());
  }

  /** Confines a term. If nothing would be left, it keeps its values and narrowing has failed. */
  void confine(Term term, Interval allowed) {
    Interval before = of(term);
    Interval after = before.meet(allowed);
    if (after.isEmpty()) {
      failed = true;
    } else if (!after.equals(before) && term instanceof Term.Variable variable) {
      narrowed.put(variable.index(), after);
      changed.add(variable.index());
    }
  }

  /**
   * Applies the rules until nothing changes, and says whether no range became empty. Bounds may
   * creep for ever, so the work is limited to that of {@link #ROUNDS} runs of each rule.
   */
  boolean narrow(List<RangeRule> rules) {
    Map<Integer, List<Integer>> rulesOn = new HashMap<>();
    Set<Integer> waiting = new LinkedHashSet<>();
    for (int i = 0; i < rules.size(); i++) {
      waiting.add(i);
      for (int variable : rules.get(i).call().variables()) {
        rulesOn.computeIfAbsent(variable, x -> new ArrayList<>()).add(i);
      }
    }
    for (long left = (long) ROUNDS * rules.size(); left > 0 && !waiting.isEmpty(); left--) {
      Integer next = waiting.iterator().next();
      waiting.remove(next);
      rules.get(next).narrowing().accept(this);
      if (failed) {
        return false;
      }
      changed.forEach(variable -> waiting.addAll(rulesOn.getOrDefault(variable, List.of())));
      changed.clear();
    }
    return true;
  }
}
