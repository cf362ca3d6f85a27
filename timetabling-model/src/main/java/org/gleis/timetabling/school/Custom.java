package org.gleis.timetabling.school;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.NamedConstraint;

/**
 * A plugin's constraint on the start periods of lessons. It deviates by 1 if it does not hold.
 *
 * @param type the plugin's factory
 * @param starts for each parameter that takes variables, the lessons whose starts they are
 * @param numbers for each parameter that takes numbers, its numbers
 */
public record Custom(
    NamedConstraint type, Map<String, List<Integer>> starts, Map<String, List<Integer>> numbers)
    implements Condition {
  public Custom {
    starts = Map.copyOf(starts);
    numbers = Map.copyOf(numbers);
  }

  @Override
  public List<Integer> lessons() {
    return starts.values().stream().flatMap(List::stream).distinct().sorted().toList();
  }

  /** The constraint over the variables that {@code startOf} gives for lessons. */
  public Constraint over(IntFunction<IntVar> startOf) {
    return type.create(
        new NamedConstraint.Arguments() {
          @Override
          public List<IntVar> variables(String parameter) {
            return argument(starts, parameter).stream().map(startOf::apply).toList();
          }

          @Override
          public List<Integer> integers(String parameter) {
            return argument(numbers, parameter);
          }
        });
  }

  private List<Integer> argument(Map<String, List<Integer>> given, String parameter) {
    List<Integer> argument = given.get(parameter);
    if (argument == null) {
      throw new IllegalArgumentException(
          type.name() + " has no parameter " + parameter + " of that kind");
    }
    return argument;
  }
}
