package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;
import org.gleis.api.constraint.Table;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Sampler;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Model;
import org.gleis.kernel.Result;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.gleis.kernel.Strategy;
import org.gleis.kernel.ValueOrder;
import org.gleis.kernel.VariableOrder;
import org.gleis.kernel.config.Pruner;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

/** Every bundled pruner works where its constraint is reified. This module has all families. */
class ReifiedPrunersTest {
  private static final int INSTANCES = Integer.getInteger("gleis.instances", 8);

  private static void forEachSample(Consumer<Sample> check) {
    for (Pruner pruner : Pruners.defaults().all()) {
      int checked = 0;
      for (int seed = 0; checked < INSTANCES && seed < 50 * INSTANCES; seed++) {
        Sample sample = new Sample(pruner, seed);
        if (sample.assignments() <= 1500 && !sample.variables.isEmpty()) {
          checked++;
          try {
            check.accept(sample);
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(pruner.id() + ", seed " + seed + ": " + sample.constraint, e);
          }
        }
      }
      assertThat(checked).as(pruner.id()).isPositive();
    }
  }

  @Test
  void solutionsAndCoresAreThoseOfBruteForce() {
    forEachSample(
        sample -> {
          Constraint reified = sample.reified(sample.constraint);
          sample.model.post(sample.flip() ? reified : sample.reified(reified));
          List<IntVar> all = sample.model.variables();
          List<List<Integer>> expected = sample.solutions(List.of());
          for (boolean learning : new boolean[] {false, true}) {
            Solver solver = sample.solver().learning(learning);
            if (!expected.isEmpty() && sample.flip()) {
              List<Integer> known = expected.get(sample.between(0, expected.size() - 1));
              solver.checkAgainst(x -> known.get(all.indexOf(x)));
            }
            for (int question = 0; question < 6; question++) {
              List<Literal> assumptions = sample.literals(all, 5);
              Result result = solver.solve(assumptions);
              boolean impossible = result.status() == Status.IMPOSSIBLE;
              assertThat(sample.solutions(impossible ? result.core() : assumptions).isEmpty())
                  .isEqualTo(impossible);
            }
            List<List<Integer>> found = new ArrayList<>();
            solver.enumerate(solution -> found.add(solution.values(all)));
            assertThat(found.size()).isEqualTo(expected.size());
            assertThat(new HashSet<>(found).containsAll(expected)).isTrue();
          }
        });
  }

  @Test
  void itPrunesAsMuchAsPostedAndFalsifiesTheBooleanWherePostedFails() {
    int[] refuted = {0};
    forEachSample(
        sample -> {
          // basic.reified refutes these by rules of its own.
          if (!sample.pruner.acceptsReified(sample.constraint)
              || sample.constraint instanceof Reified) {
            return;
          }
          Pruners alone = Pruners.of(sample.pruner.provider()).with("pruners.enabled", "*.*");
          IntVar control = sample.model.boolVar("b");
          Solver reified = new Solver(sample.model.implies(control, sample.constraint), alone);
          Model twin = new Sample(sample.pruner, sample.seed).posted();
          Solver posted = new Solver(twin, alone);
          for (int question = 0; question < 6; question++) {
            List<Literal> given = sample.literals(sample.variables, 3);
            Optional<DomainView> open = reified.propagate(given);
            Optional<DomainView> expected =
                posted.propagate(
                    given.stream()
                        .map(
                            l ->
                                new Literal(sample.in(twin, l.variable()), l.relation(), l.value()))
                        .toList());
            if (expected.isEmpty()) {
              refuted[0]++;
              assertThat(open.isEmpty() || open.get().max(control) == 0).isTrue();
              continue;
            }
            given.add(Literal.eq(control, 1));
            DomainView enforced = reified.propagate(given).orElseThrow();
            for (IntVar x : sample.variables) {
              assertThat(enforced.values(x)).isEqualTo(expected.get().values(sample.in(twin, x)));
            }
          }
        });
    assertThat(refuted[0]).isPositive();
  }

  @Test
  void twelveDifferentValuesTakeNoDeadEnd() {
    for (boolean constant : new boolean[] {false, true}) {
      Model model = new Model();
      IntVar control = constant ? model.constant(1) : model.boolVar("b");
      model.implies(control, new AllDifferent(model.intVars("x", 12, 1, 12)));
      Result result = new Solver(model).deadEndLimit(1).solve(List.of(Literal.eq(control, 1)));
      assertThat(result.status()).isEqualTo(Status.SOLVED);
      assertThat(result.statistics().deadEnds()).isZero();
    }
  }

  @Test
  void aCoreNamesOnlyWhatTheRefutationRestsOn() {
    Model model = new Model();
    List<IntVar> x = model.intVars("x", 6, 1, 9);
    IntVar control = model.boolVar("b");
    IntVar wanted = model.boolVar("wanted");
    model.implies(control, new AllDifferent(x));
    // The Boolean is demanded only after it has been refuted.
    model.implies(wanted, new Table(List.of(control), List.of(List.of(1))));
    List<Literal> needed =
        List.of(
            Literal.eq(x.get(0), 1),
            Literal.le(x.get(1), 2),
            Literal.le(x.get(2), 2),
            Literal.eq(wanted, 1));
    List<Literal> assumptions = new ArrayList<>(List.of(Literal.eq(x.get(4), 7)));
    assumptions.addAll(needed);
    Pruners lateTable = Pruners.defaults().with("pruner.basic.table.priority", "lowest");
    assertThat(new Solver(model, lateTable).solve(assumptions).core())
        .containsExactlyInAnyOrderElementsOf(needed);
  }

  /** One of a pruner's own instances, in a model of its own. */
  private static final class Sample implements Sampler {
    final Model model = new Model();
    final Pruner pruner;
    final int seed;
    final Constraint constraint;
    final List<IntVar> variables;
    private final SplittableRandom random;
    private List<List<Integer>> all;

    Sample(Pruner pruner, int seed) {
      this.pruner = pruner;
      this.seed = seed;
      random = new SplittableRandom(seed);
      constraint = pruner.provider().sample(this).orElseThrow();
      variables = pruner.accepts(constraint) ? model.variables() : List.of();
    }

    Model posted() {
      return model.post(constraint);
    }

    IntVar in(Model twin, IntVar x) {
      return twin.variables().get(variables.indexOf(x));
    }

    Constraint reified(Constraint inner) {
      IntVar control = flip() ? variable(0, 1) : model.boolVar("b");
      return new Reified(control, inner, Reified.Mode.values()[between(0, 2)]);
    }

    Solver solver() {
      Pruners pruners = Pruners.defaults();
      if (flip()) {
        pruners = pruners.with("pruners.enabled", pruner.id());
      }
      return new Solver(model, pruners)
          .seed(seed)
          .strategy(Strategy.of(model.variables(), VariableOrder.RANDOM, ValueOrder.RANDOM));
    }

    List<Literal> literals(List<IntVar> among, int most) {
      List<Literal> literals = new ArrayList<>();
      for (int left = between(1, most); left > 0; left--) {
        IntVar x = among.get(between(0, among.size() - 1));
        int[] values = x.declared().stream().toArray();
        Relation relation =
            List.of(Relation.EQ, Relation.NE, Relation.LE, Relation.GE).get(between(0, 3));
        literals.add(new Literal(x, relation, values[between(0, values.length - 1)]));
      }
      return literals;
    }

    double assignments() {
      return variables.stream().mapToDouble(x -> x.declared().size()).reduce(1, (a, b) -> a * b);
    }

    List<List<Integer>> solutions(List<Literal> given) {
      List<IntVar> every = model.variables();
      if (all == null) {
        all = List.of(List.of());
        for (IntVar x : every) {
          List<List<Integer>> longer = new ArrayList<>();
          for (List<Integer> begun : all) {
            x.declared().stream()
                .forEach(v -> longer.add(Stream.concat(begun.stream(), Stream.of(v)).toList()));
          }
          all = longer;
        }
        Constraint posted = model.constraints().get(0);
        all.removeIf(values -> !posted.holds(x -> values.get(every.indexOf(x))));
      }
      return all.stream()
          .filter(
              values -> given.stream().allMatch(l -> l.holds(x -> values.get(every.indexOf(x)))))
          .toList();
    }

    @Override
    public int between(int min, int max) {
      return (int) random.nextLong(min, max + 1L);
    }

    @Override
    public IntVar variable(int min, int max) {
      return variable(ValueSet.of(random.longs(4, min, max + 1L).mapToInt(v -> (int) v).toArray()));
    }

    @Override
    public IntVar variable(ValueSet values) {
      return model.intVar("x" + model.variables().size(), values);
    }

    @Override
    public List<IntVar> variables(int count, int min, int max) {
      return Stream.generate(() -> variable(min, max)).limit(count).toList();
    }
  }
}
