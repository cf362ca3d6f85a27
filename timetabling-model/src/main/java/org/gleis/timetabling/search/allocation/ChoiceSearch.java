package org.gleis.timetabling.search.allocation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Clause;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.search.kernel.Effort;

/** The kernel's search for options that keep all limits, or for limits that cannot all be kept. */
final class ChoiceSearch {
  private static final long DEAD_ENDS = 20_000;

  private final ChoiceModel model;
  private final List<List<IntVar>> taken = new ArrayList<>();
  private final Map<IntVar, ChoiceModel.Limit> inForce = new LinkedHashMap<>();
  private final Result result;

  /** Searches near the options of {@code hint}, for any but the {@code excluded} ones. */
  ChoiceSearch(ChoiceModel model, int[] hint, List<int[]> excluded, Effort effort) {
    this.model = model;
    Model kernel = new Model();
    for (OpenChoice choice : model.choices) {
      taken.add(kernel.boolVars("choice " + taken.size(), choice.options().size()));
      kernel.post(Linear.sum(taken.get(taken.size() - 1), Relation.EQ, 1));
    }
    for (ChoiceModel.Limit limit : model.limits) {
      IntVar control = kernel.boolVar("limit " + inForce.size());
      List<Linear.Term> terms =
          limit.sum().addends.stream()
              .map(it -> new Linear.Term(it.amount(), taken.get(it.choice()).get(it.option())))
              .toList();
      kernel.implies(
          control, new Linear(terms, Relation.LE, (long) limit.most() - limit.sum().constant));
      inForce.put(control, limit);
    }
    excluded.forEach(options -> kernel.post(new Clause(List.of(), variablesOf(options))));
    Solver solver = effort.solver(kernel).deadEndLimit(DEAD_ENDS);
    taken.forEach(own -> own.forEach(variable -> solver.hint(variable, 0)));
    variablesOf(hint).forEach(variable -> solver.hint(variable, 1));
    result = solver.solve(inForce.keySet().stream().map(it -> Literal.eq(it, 1)).toList());
  }

  private List<IntVar> variablesOf(int[] options) {
    return IntStream.range(0, options.length)
        .mapToObj(it -> taken.get(it).get(options[it]))
        .toList();
  }

  Optional<int[]> options() {
    return result
        .solution()
        .map(
            found ->
                taken.stream()
                    .mapToInt(own -> Iterables.indexOf(own, it -> found.value(it) == 1))
                    .toArray());
  }

  boolean isRefuted() {
    return result.status() == Status.IMPOSSIBLE;
  }

  /** The limits that cannot all be kept, if that was proved; none if only exclusions took part. */
  Optional<Obstacle> obstacle(String text, String advice) {
    List<ChoiceModel.Limit> core =
        result.core().stream().map(it -> requireNonNull(inForce.get(it.variable()))).toList();
    List<Integer> lessons = core.stream().flatMap(model::lessonsIn).distinct().sorted().toList();
    return core.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Obstacle(
                text,
                core.stream().map(it -> it.text().get()).distinct().sorted().toList(),
                advice,
                lessons));
  }
}
