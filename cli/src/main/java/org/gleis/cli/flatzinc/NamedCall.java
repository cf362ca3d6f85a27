package org.gleis.cli.flatzinc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gleis.api.IntVar;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.Expansion;
import org.gleis.kernel.Model;

/** Hands a call's arguments, by position, to a plugin's named constraint. */
final class NamedCall implements NamedConstraint.Arguments {
  private final Map<String, List<IntVar>> variables = new HashMap<>();
  private final Map<String, List<Integer>> integers = new HashMap<>();

  private NamedCall(List<NamedConstraint.Parameter> parameters, Arguments given) {
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i).name();
      switch (parameters.get(i).kind()) {
        case VARIABLE -> variables.put(name, List.of(given.variable(i)));
        case VARIABLES -> variables.put(name, given.variables(i));
        case INTEGER -> integers.put(name, List.of(given.integer(i)));
        case INTEGERS -> integers.put(name, given.integers(i));
      }
    }
  }

  static Expansion expand(NamedConstraint named, Arguments given, Model model) {
    NamedCall call = new NamedCall(named.parameters(), given.exactly(named.parameters().size()));
    return Expansion.of(named, call, model);
  }

  @Override
  public List<IntVar> variables(String parameter) {
    return Objects.requireNonNull(variables.get(parameter), "no variables called " + parameter);
  }

  @Override
  public List<Integer> integers(String parameter) {
    return Objects.requireNonNull(integers.get(parameter), "no integers called " + parameter);
  }
}
