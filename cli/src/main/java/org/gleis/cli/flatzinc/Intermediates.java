package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the wide variables that can be computed from others, in small groups of calls. */
final class Intermediates {
  // A group has the whole scope for each reason, which serves only a short formula. Its calls are
  // also fewer than the rounds of a narrowing, so that fixed inputs reach every one.
  private static final int MOST_CALLS = 32;
  private static final int MOST_INPUTS = 16;

  final BitSet variables = new BitSet();
  final List<List<RangeRule>> groups = new ArrayList<>();

  /** Looks among {@code candidates}, all of whose calls are among {@code rules}. */
  Intermediates(BitSet candidates, List<RangeRule> rules) {
    Map<Integer, List<RangeRule>> rulesOn = new HashMap<>();
    for (RangeRule rule : rules) {
      for (int variable : rule.call().variables()) {
        rulesOn.computeIfAbsent(variable, x -> new ArrayList<>()).add(rule);
      }
    }
    BitSet left = (BitSet) candidates.clone();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      List<Integer> members = new ArrayList<>(List.of(first));
      Set<RangeRule> group = new LinkedHashSet<>();
      Set<Integer> inputs = new HashSet<>();
      left.clear(first);
      for (int i = 0; i < members.size(); i++) {
        for (RangeRule rule : rulesOn.getOrDefault(members.get(i), List.of())) {
          for (int other : group.add(rule) ? rule.call().variables() : new int[0]) {
            if (!candidates.get(other)) {
              inputs.add(other);
            } else if (left.get(other)) {
              left.clear(other);
              members.add(other);
            }
          }
        }
      }
      if (group.size() <= MOST_CALLS && inputs.size() <= MOST_INPUTS && defines(group, members)) {
        members.forEach(variables::set);
        groups.add(List.copyOf(group));
      }
    }
  }

  private static boolean defines(Set<RangeRule> group, List<Integer> members) {
    Set<Integer> unknown = new HashSet<>(members);
    for (int round = 0; round < group.size(); round++) {
      for (RangeRule rule : group) {
        int[] open = IntStream.of(rule.call().variables()).filter(unknown::contains).toArray();
        if (open.length == 1 && rule.results().contains(new Term.Variable(open[0]))) {
          unknown.remove(open[0]);
        }
      }
    }
    return unknown.isEmpty();
  }
}
