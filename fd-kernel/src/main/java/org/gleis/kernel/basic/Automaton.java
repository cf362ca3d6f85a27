package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.api.constraint.Regular;

/**
 * The automaton of a {@link Regular} as arrays. States are numbered from 0, which is the initial
 * one, and an edge stands for all transitions between two states on the letters of one word.
 */
final class Automaton {
  /** The edges of all states in one direction: those of state s begin at {@code first[s]}. */
  static final class Edges {
    final int[] first;
    final int[] other;
    final int[] word;
    final long[] letters;

    private Edges(Map<Ends, Long> edges, int states, boolean leaving) {
      first = new int[states + 1];
      other = new int[edges.size()];
      word = new int[edges.size()];
      letters = new long[edges.size()];
      edges.keySet().forEach(ends -> first[leaving ? ends.from : ends.to]++);
      Arrays.parallelPrefix(first, Integer::sum);
      edges.forEach(
          (ends, bits) -> {
            int edge = --first[leaving ? ends.from : ends.to];
            other[edge] = leaving ? ends.to : ends.from;
            word[edge] = ends.word;
            letters[edge] = bits;
          });
    }

    /** Sets {@code reached} to the states of {@code among} that one of some letters leads to. */
    void follow(long[] states, long[] allowed, long[] among, long[] reached) {
      Arrays.fill(reached, 0);
      for (int w = 0; w < states.length; w++) {
        for (long rest = states[w]; rest != 0; rest &= rest - 1) {
          int state = Long.SIZE * w + Long.numberOfTrailingZeros(rest);
          for (int edge = first[state]; edge < first[state + 1]; edge++) {
            if ((letters[edge] & allowed[word[edge]]) != 0) {
              reached[other[edge] >> 6] |= among[other[edge] >> 6] & 1L << other[edge];
            }
          }
        }
      }
    }
  }

  private record Ends(int from, int word, int to) {}

  final int[] alphabet;
  final ValueWords letters;
  final Edges leaving;
  final Edges entering;

  /** The accepting states as a bit set, which is as long as every set of states. */
  final long[] accepting;

  Automaton(Regular constraint) {
    List<Regular.Transition> transitions =
        constraint.transitions().stream().filter(step -> ValueWords.isValue(step.value())).toList();
    alphabet =
        transitions.stream().mapToInt(Regular.Transition::value).distinct().sorted().toArray();
    letters = new ValueWords(Arrays.stream(alphabet));
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(constraint.initial(), 0));
    Map<Ends, Long> edges = new LinkedHashMap<>();
    for (Regular.Transition step : transitions) {
      int from = numbers.computeIfAbsent(step.from(), state -> numbers.size());
      int to = numbers.computeIfAbsent(step.to(), state -> numbers.size());
      int place = letters.place(step.value());
      edges.merge(new Ends(from, place >> 6, to), 1L << place, (a, b) -> a | b);
    }
    leaving = new Edges(edges, numbers.size(), true);
    entering = new Edges(edges, numbers.size(), false);
    accepting = new long[(numbers.size() + 63) / 64];
    numbers.forEach(
        (state, number) ->
            accepting[number >> 6] |= constraint.accepting().contains(state) ? 1L << number : 0);
  }
}
