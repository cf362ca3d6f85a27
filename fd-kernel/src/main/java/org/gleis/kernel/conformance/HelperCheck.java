package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.Expansion;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solution;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;

/**
 * Checks that what a named constraint {@linkplain NamedConstraint.Builder#define defines} gives
 * each helper variable exactly one value. With none, the constraint would bind where it is switched
 * off; with two, its negation would be wrong.
 */
@Stability(Stability.Level.STABLE)
public final class HelperCheck {
  private static final int ASSIGNMENTS = 4;
  private static final int MOST_DEAD_ENDS = 1000;

  private final Model model = new Model();
  private final Map<String, List<IntVar>> variables = new LinkedHashMap<>();
  private final Map<String, List<Integer>> integers = new LinkedHashMap<>();
  private final SplittableRandom random;

  private HelperCheck(NamedConstraint named, SplittableRandom random) {
    this.random = random;
    // Lists are often meant to be of one length, and some variables to be Booleans.
    int length = random.nextInt(1, 5);
    for (NamedConstraint.Parameter parameter : named.parameters()) {
      NamedConstraint.Kind kind = parameter.kind();
      boolean list =
          kind == NamedConstraint.Kind.VARIABLES || kind == NamedConstraint.Kind.INTEGERS;
      int count = list ? length : 1;
      if (kind == NamedConstraint.Kind.INTEGER || kind == NamedConstraint.Kind.INTEGERS) {
        integers.put(parameter.name(), random.ints(count, 0, 5).boxed().toList());
      } else {
        int min = random.nextInt(4) == 0 ? -2 : 0;
        variables.put(
            parameter.name(), model.intVars(parameter.name(), count, min, random.nextInt(1, 7)));
      }
    }
  }

  /** Whether {@code named} implements {@code build}, and so may have helper variables. */
  public static boolean appliesTo(NamedConstraint named) {
    return Stream.of(named.getClass().getMethods())
        .noneMatch(
            m -> m.getName().equals("build") && m.getDeclaringClass() == NamedConstraint.class);
  }

  /** Tries small random arguments. Those that the constraint refuses are not counted. */
  public static Report check(NamedConstraint named, Pruners pruners, long seed, int instances) {
    SplittableRandom random = new SplittableRandom(seed);
    Tally tally = new Tally();
    for (int i = 0; i < instances; i++) {
      HelperCheck check = new HelperCheck(named, random);
      Breach breach = Breach.of(() -> check.judge(named, pruners, tally));
      if (breach != null) {
        String story = "  arguments: " + check.variables + " " + check.integers + "\n";
        return new Report(named.name(), seed, tally, breach, story);
      }
    }
    return new Report(named.name(), seed, tally, null, "");
  }

  private void judge(NamedConstraint named, Pruners pruners, Tally tally) {
    List<IntVar> arguments = model.variables();
    try {
      Expansion.of(named, new Given(variables, integers), model);
    } catch (IllegalArgumentException refused) {
      return;
    }
    tally.instances++;
    Set<IntVar> helpers = new LinkedHashSet<>();
    model.constraints().forEach(definition -> helpers.addAll(definition.scope()));
    arguments.forEach(helpers::remove);
    Solver solver = new Solver(model, pruners).deadEndLimit(MOST_DEAD_ENDS);
    for (int i = 0; i < ASSIGNMENTS; i++) {
      List<Literal> given =
          arguments.stream()
              .map(x -> Literal.eq(x, random.nextInt(x.declared().min(), x.declared().max() + 1)))
              .toList();
      tally.runs++;
      Result result = solver.solve(given);
      if (result.status() == Status.IMPOSSIBLE) {
        throw new Breach(Fault.MISUSE, "Its definitions have no solution for " + given + ".");
      }
      result.solution().ifPresent(first -> requireUnique(solver, given, helpers, first));
    }
  }

  private static void requireUnique(
      Solver solver, List<Literal> given, Set<IntVar> helpers, Solution first) {
    for (IntVar helper : helpers) {
      List<Literal> other = new ArrayList<>(given);
      other.add(new Literal(helper, Relation.NE, first.value(helper)));
      Solution second = solver.solve(other).solution().orElse(null);
      if (second != null) {
        throw new Breach(
            Fault.MISUSE,
            "Its definitions let %s be both %d and %d for %s."
                .formatted(helper.name(), first.value(helper), second.value(helper), given));
      }
    }
  }

  private record Given(Map<String, List<IntVar>> variables, Map<String, List<Integer>> integers)
      implements NamedConstraint.Arguments {
    @Override
    public List<IntVar> variables(String parameter) {
      return Objects.requireNonNull(variables.get(parameter), parameter);
    }

    @Override
    public List<Integer> integers(String parameter) {
      return Objects.requireNonNull(integers.get(parameter), parameter);
    }
  }
}
