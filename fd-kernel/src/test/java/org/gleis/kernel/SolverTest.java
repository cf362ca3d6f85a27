package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.TrailedInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solversShareAModelAcrossThreads(boolean learning) {
    Model model = Puzzles.queens(8);
    List<CompletableFuture<Long>> counts =
        IntStream.range(0, 3)
            .mapToObj(
                seed ->
                    CompletableFuture.supplyAsync(
                        () -> Puzzles.count(new Solver(model).learning(learning).seed(seed))))
            .toList();
    assertThat(counts.stream().map(CompletableFuture::join)).containsExactly(92L, 92L, 92L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLinearSumDoesNotWrapAround(boolean learning) {
    Model model = new Model();
    IntVar x = model.intVar("x", 1, 10);
    IntVar y = model.intVar("y", 1, 10);
    model.post(Sum.of().plus(214748365, x).minus(y).ge(2147483650L));
    assertThat(new Solver(model).learning(learning).solve().status()).isEqualTo(Status.IMPOSSIBLE);
    assertThatThrownBy(() -> Sum.of().plus(Long.MAX_VALUE / 4, x).le(0))
        .hasMessageContaining("overflow");
    assertThatThrownBy(() -> Sum.of().plus(Long.MIN_VALUE, x).le(0))
        .hasMessageContaining("overflow");
    assertThatThrownBy(() -> model.intVar("z", Sum.of(x).times(1L << 30)))
        .hasMessageContaining("does not fit");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBrancherMayProposeAValueThatIsGone(boolean learning) {
    Model model = new Model();
    IntVar x = model.intVar("x", 0, 4);
    model.post(x, Relation.NE, 2);
    assertThat(
            Puzzles.count(
                new Solver(model)
                    .learning(learning)
                    .strategy(context -> domains -> Literal.eq(x, 2))))
        .isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void limitsCountFromEachCall(boolean learning) {
    Solver solver = new Solver(Puzzles.pigeons(12, 11)).learning(learning).deadEndLimit(50);
    for (int call = 0; call < 2; call++) {
      Result result = solver.solve();
      assertThat(result.status()).isEqualTo(Status.UNKNOWN);
      assertThat(result.statistics().deadEnds()).isEqualTo(50);
    }
    assertThat(solver.statistics().deadEnds()).isEqualTo(100);
    assertThat(solver.nodeLimit(7).solve().statistics().nodes()).isEqualTo(7);
    assertThat(solver.timeLimit(Duration.ZERO).solve().statistics().nodes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherThreadCancelsEvenAnEndlessPropagation(boolean learning) throws InterruptedException {
    Model model = new Model();
    List<IntVar> pair = model.intVars("x", 2, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE);
    model.post(pair.get(0), Relation.LT, pair.get(1)).post(pair.get(1), Relation.LT, pair.get(0));
    CountDownLatch polled = new CountDownLatch(100);
    Solver solver =
        new Solver(model)
            .learning(learning)
            .stopWhen(
                () -> {
                  polled.countDown();
                  return false;
                });
    CompletableFuture<Result> result = CompletableFuture.supplyAsync(solver::solve);
    polled.await();
    solver.cancel();
    assertThat(result.join().status()).isEqualTo(Status.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hintsLeadStraightToTheirSolution(boolean learning) {
    Model model = Puzzles.queens(12);
    Solution known =
        new Solver(model)
            .strategy(Strategy.of(model.variables(), VariableOrder.RANDOM, ValueOrder.RANDOM))
            .solve()
            .solution()
            .orElseThrow();
    Result result = new Solver(model).learning(learning).hint(known).solve();
    assertThat(result.statistics().deadEnds()).isZero();
    assertThat(result.solution().orElseThrow().values(model.variables()))
        .isEqualTo(known.values(model.variables()));
  }

  @Test
  void theExampleOfTheManualHasItsAnswer() {
    Model model = new Model();
    List<IntVar> starts = model.intVars("start", 3, 0, 20);
    model.post(new Disjunctive(starts.stream().map(start -> model.task(start, 4)).toList()));
    model.post(starts.get(2), Relation.LT, starts.get(0));
    IntVar cost = model.intVar("cost", Sum.of(starts).plus(2, starts.get(0)));
    Result result = new Solver(model).minimize(cost);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.solution().orElseThrow().values(starts)).containsExactly(4, 8, 0);
  }

  @Test
  void aSeedDecidesTheRun() {
    Model model = Puzzles.queens(14);
    IntFunction<String> run =
        seed -> new Solver(model).seed(seed).solve().solution().orElseThrow().toString();
    assertThat(run.apply(1)).isEqualTo(run.apply(1)).isNotEqualTo(run.apply(2));
  }

  @Test
  void aBrancherKeepsTrailedStateAndHearsOfDeadEndsAndRestarts() {
    Model model = Puzzles.pigeons(5, 4);
    List<Literal> deadEnds = new ArrayList<>();
    AtomicInteger restarts = new AtomicInteger();
    Strategy strategy =
        context ->
            new Brancher() {
              private final TrailedInt placed = context.trailedInt(0);

              @Override
              public Literal next(DomainView domains) {
                assertThat(context.variables().subList(0, placed.get())).allMatch(domains::isFixed);
                while (domains.isFixed(context.variables().get(placed.get()))) {
                  placed.set(placed.get() + 1);
                }
                return ValueOrder.MIN.decide(
                    context.variables().get(placed.get()), domains, context);
              }

              @Override
              public void onDeadEnd(Literal branch) {
                deadEnds.add(branch);
              }

              @Override
              public void onRestart() {
                restarts.incrementAndGet();
              }
            };
    Solver solver = new Solver(model).learning(false).strategy(strategy);
    assertThat(solver.solve().statistics().deadEnds()).isEqualTo(24);
    IntVar third = model.variables().get(2);
    assertThat(deadEnds).hasSize(24).startsWith(Literal.eq(third, 3), Literal.ne(third, 3));
    assertThat(solver.restarts(Restarts.luby(2)).solve().statistics().restarts())
        .isPositive()
        .isEqualTo(restarts.get());
  }

  @Test
  void restartsFollowTheirSequences() {
    assertThat(LongStream.range(0, 8).map(Restarts.luby(10)::deadEnds))
        .containsExactly(10L, 10L, 20L, 10L, 10L, 20L, 40L, 10L);
    assertThat(LongStream.range(0, 3).map(Restarts.geometric(100, 1.5)::deadEnds))
        .containsExactly(100L, 150L, 225L);
  }

  @Test
  void ordersPickWhatTheyName() {
    Model model = new Model();
    IntVar a = model.intVar("a", ValueSet.of(1, 2, 3, 9, 10));
    IntVar b = model.intVar("b", ValueSet.of(0, 7, 8));
    IntVar c = model.intVar("c", 4, 20);
    model.post(new Comparison(c, Relation.NE, a, 100)).post(new Comparison(c, Relation.NE, b, 100));
    BiFunction<VariableOrder, ValueOrder, String> first =
        (variables, values) -> {
          List<String> trace = new ArrayList<>();
          new Solver(model)
              .strategy(Strategy.of(List.of(a, b, c), variables, values))
              .trace(Tracer.lines(trace::add))
              .solve();
          return trace.get(0).replace("depth 0: ", "");
        };
    assertThat(
            Stream.of(VariableOrder.values())
                .limit(9)
                .map(order -> first.apply(order, ValueOrder.MIN)))
        .containsExactly(
            "a = 1", "b = 0", "c = 4", "b = 0", "c = 4", "c = 4", "b = 0", "b = 0", "b = 0");
    assertThat(
            Stream.of(ValueOrder.values())
                .filter(order -> order != ValueOrder.RANDOM)
                .map(order -> first.apply(VariableOrder.INPUT, order)))
        .containsExactly(
            "a = 1", "a = 10", "a = 3", "a = 3", "a <= 5", "a >= 6", "a <= 3", "a != 1", "a != 10");
  }

  @Test
  void propagationGivesACopyThatLaterCallsLeaveAlone() {
    Model model = new Model();
    IntVar period = model.intVar("period", 0, 1_999_999_999);
    IntVar day = model.quotient("day", period, 500_000_000);
    model.post(day, Relation.NE, 1);
    Solver solver = new Solver(model);
    DomainView root = solver.propagate().orElseThrow();
    assertThat(solver.propagate(List.of(Literal.ge(day, 3))).orElseThrow().min(period))
        .isEqualTo(1_500_000_000);
    assertThat(solver.propagate(List.of(Literal.eq(period, 600_000_000)))).isEmpty();
    assertThat(root.values(period))
        .isEqualTo(ValueSet.ofRanges(0, 499_999_999, 1_000_000_000, 1_999_999_999));
  }

  @Test
  void mistakesAreRefusedWhereTheyAreMade() {
    Model model = new Model();
    IntVar own = model.intVar("own", 0, 3);
    IntVar stranger = new Model().intVar("stranger", 0, 3);
    Solver solver = new Solver(model);
    assertThatThrownBy(() -> model.post(own, Relation.LT, stranger))
        .hasMessageContaining("stranger belongs to another model");
    assertThatThrownBy(() -> solver.minimize(stranger)).hasMessageContaining("stranger");
    assertThatThrownBy(() -> model.intVar("empty", 1, 0))
        .hasMessageContaining("empty has no values");
    assertThatThrownBy(() -> model.implies(own, Sum.of(own).eq(1)))
        .hasMessageContaining("own is not a Boolean");
    assertThatThrownBy(() -> solver.enumerate(solution -> solver.solve().solution().isPresent()))
        .hasMessageContaining("while it was running");
    assertThat(Puzzles.count(solver)).isEqualTo(4);
  }
}
