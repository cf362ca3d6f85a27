package org.gleis.api.constraint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * The values of the variables, in their order, are a word that a finite automaton accepts. The
 * automaton need not be deterministic, and any numbers may name its states.
 *
 * @param variables the letters of the word
 * @param transitions the steps that the automaton may take; any other step rejects the word
 * @param initial the state before the first letter
 * @param accepting the states that it may be in after the last letter
 */
@Stability(Stability.Level.STABLE)
public record Regular(
    List<IntVar> variables, List<Transition> transitions, int initial, ValueSet accepting)
    implements Constraint {
  /**
   * One step of an automaton.
   *
   * @param from the state before it
   * @param value the letter that it reads
   * @param to the state after it
   */
  public record Transition(int from, int value, int to) {}

  /** Copies the lists. */
  public Regular {
    variables = List.copyOf(variables);
    transitions = List.copyOf(transitions);
  }

  @Override
  public List<IntVar> scope() {
    return variables;
  }

  @Override
  public boolean holds(Assignment values) {
    Set<Integer> states = Set.of(initial);
    for (IntVar variable : variables) {
      int letter = values.value(variable);
      Set<Integer> following = new HashSet<>();
      for (Transition transition : transitions) {
        if (transition.value == letter && states.contains(transition.from)) {
          following.add(transition.to);
        }
      }
      states = following;
    }
    return states.stream().anyMatch(accepting::contains);
  }
}
