package org.gleis.timetabling.rule.constraint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.gleis.api.IntVar;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * A plugin's constraint on the start periods of lessons. It deviates by 1 if it does not hold.
 *
 * @param type the plugin's factory
 * @param starts for each parameter that takes variables, the lessons whose starts they are
 * @param numbers for each parameter that takes numbers, its numbers
 */
public record Custom(
    NamedConstraint type, Map<String, List<Integer>> starts, Map<String, List<Integer>> numbers)
    implements Condition, Formula {
  public Custom {
    starts = Map.copyOf(starts);
    numbers = Map.copyOf(numbers);
  }

  @Override
  public List<Integer> lessons() {
    return starts.values().stream().flatMap(List::stream).distinct().sorted().toList();
  }

  @Override
  public List<Integer> selection() {
    return List.of();
  }

  @Override
  public void post(Scope scope) {
    type.build(
        new NamedConstraint.Arguments() {
          @Override
          public List<IntVar> variables(String parameter) {
            return argument(starts, parameter).stream().map(scope::start).toList();
          }

          @Override
          public List<Integer> integers(String parameter) {
            return argument(numbers, parameter);
          }
        },
        scope);
  }

  private List<Integer> argument(Map<String, List<Integer>> given, String parameter) {
    List<Integer> argument = given.get(parameter);
    if (argument == null) {
      throw new IllegalArgumentException(
          type.name() + " has no parameter " + parameter + " of that kind");
    }
    return argument;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    findings.require(this, type.name());
  }

  @Override
  public String sentence(Words words) {
    return type.name() + " on " + words.ids(lessons());
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    Map<String, Object> arguments = new TreeMap<>();
    starts.forEach(
        (name, lessons) -> arguments.put(name, lessons.stream().map(school::idOf).toList()));
    numbers.forEach(
        (name, values) -> arguments.put(name, values.size() == 1 ? values.get(0) : values));
    return Map.of("constraint", type.name(), "arguments", arguments);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    Map<String, List<Integer>> renumbered = new HashMap<>(starts);
    // One by one, because a lesson may come twice.
    renumbered.replaceAll(
        (parameter, lessons) ->
            lessons.stream()
                .flatMap(lesson -> renumbering.apply(List.of(lesson)).stream())
                .toList());
    return Optional.of(new Custom(type, renumbered, numbers));
  }

  @Override
  public void shape(Structure structure) {
    structure.require(this);
  }
}
