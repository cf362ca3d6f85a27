package org.gleis.timetabling.search.local.strategy;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Mends broken wishes by making them hard and looking for a valid timetable again. Ejection leaves
 * lessons out on its way, and so can move a tied set or a whole track, which no move of annealing
 * does.
 */
public final class WishHardening {
  /**
   * The dead ends of most attempts. Every second one gets twice as many, and so on. A restart gets
   * the most.
   */
  private static final long DEAD_ENDS = 3000;

  private static final int MOST_DOUBLINGS = 4;

  private final Problem problem;
  private final School school;
  private final RandomSource random;
  private @Nullable Problem allHard;
  private int mendings;

  private long deadEnds;

  public WishHardening(Problem problem, long seed) {
    this.problem = problem;
    school = problem.blocks.school;
    random = new RandomSource(seed);
  }

  /**
   * Hardens one wish that a valid timetable breaks, and all that it meets. What it finds may break
   * the others by more.
   */
  public Optional<Timetable> mendOne(
      Timetable valid, Function<Model, Solver> solvers, BooleanSupplier stop) {
    List<Rule> broken =
        Checker.check(school, valid).violations().stream()
            .filter(it -> it.cost() > 0)
            .map(Violation::rule)
            .toList();
    if (broken.isEmpty()) {
      return Optional.empty();
    }
    Set<Rule> spared = Sets.newIdentityHashSet();
    spared.addAll(broken);
    spared.remove(broken.get(random.below(broken.size())));
    long limit = DEAD_ENDS << Math.min(MOST_DOUBLINGS, Integer.numberOfTrailingZeros(++mendings));
    LocalSearch search = search(hardenedBut(spared), valid, limit, solvers, stop);
    return search.isSolved() ? Optional.of(search.best()) : Optional.empty();
  }

  /**
   * Starts from nothing with all wishes hard, and breaks some only for the lessons that are left
   * over.
   */
  public Optional<Timetable> restart(Function<Model, Solver> solvers, BooleanSupplier stop) {
    if (allHard == null) {
      allHard = hardenedBut(Set.of());
    }
    long limit = DEAD_ENDS << MOST_DOUBLINGS;
    Timetable fullest =
        search(allHard, Timetable.empty(school.lessons().size()), limit, solvers, stop).best();
    LocalSearch search = search(problem, fullest, 2 * DEAD_ENDS, solvers, stop);
    return search.isSolved() ? Optional.of(search.best()) : Optional.empty();
  }

  private Problem hardenedBut(Set<Rule> spared) {
    return new Problem(
        school.withRules(
            school.rules().stream()
                .map(
                    rule ->
                        rule.isHard() || rule.weight() == 0 || spared.contains(rule)
                            ? rule
                            : new Rule(rule.source(), rule.condition(), Rule.HARD))
                .toList()));
  }

  private LocalSearch search(
      Problem in,
      Timetable from,
      long limit,
      Function<Model, Solver> solvers,
      BooleanSupplier stop) {
    LocalSearch search = new LocalSearch(in, random.below(Integer.MAX_VALUE), solvers);
    search.adopt(from);
    for (long slices = 0;
        !search.isSolved() && Math.max(slices, search.deadEnds()) < limit && !stop.getAsBoolean();
        slices++) {
      search.advance(limit);
    }
    deadEnds += search.deadEnds();
    return search;
  }

  public long deadEnds() {
    return deadEnds;
  }
}
