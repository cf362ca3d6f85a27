package org.gleis.timetabling.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.explain.RuleCounting;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.PinnedSearch;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.PlacementView;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/** One school with two conditions of a family, under each kind of cost. */
final class Trial {
  private static final int TIMETABLES = 4;
  private static final double WEIGHT = 1.5;
  private static final double TOLERANCE = 1e-5;

  private final RuleFamily family;
  private final long seed;
  private final Evidence evidence;
  private final SplittableRandom random;
  private final School bare;
  private final List<Condition> conditions = new ArrayList<>();

  Trial(RuleFamily family, long seed, Evidence evidence) {
    this.family = family;
    this.seed = seed;
    this.evidence = evidence;
    random = new SplittableRandom(seed);
    bare = SampleSchool.draw(random);
    for (int i = random.nextInt(2); i < 2; i++) {
      try {
        Condition drawn = family.sample(new RandomStatement(bare, family.keys(), random));
        if (drawn != null) {
          conditions.add(drawn);
        }
      } catch (IllegalArgumentException senseless) {
        // Random values need not make sense.
      }
    }
  }

  void run() {
    if (conditions.isEmpty()) {
      return;
    }
    Rule.Growth growth =
        Rule.Growth.values()[Math.max(0, random.nextInt(-1, Rule.Growth.values().length))];
    School hard = under(Rule.HARD, Rule.Growth.LINEAR);
    walk(hard);
    for (Timetable timetable : walk(under(WEIGHT, growth))) {
      boolean holds = true;
      for (Condition condition : conditions) {
        long deviation = Checker.deviation(condition, new PlacementView(bare, timetable::of));
        evidence.note(deviation);
        holds &= deviation == 0;
        new Claims(family, condition, hard, timetable).check();
      }
      if (holds) {
        checkIsReached(hard, timetable);
      }
    }
  }

  private School under(double weight, Rule.Growth growth) {
    List<Rule> rules = new ArrayList<>(bare.rules());
    conditions.forEach(
        it -> rules.add(new Rule(new Rule.Source("sample", 0), it, weight, growth, 1)));
    return bare.withRules(rules);
  }

  /** Compares costs and validity on some whole timetables, and gives those. */
  private List<Timetable> walk(School whole) {
    Presolved presolved = Presolved.of(whole);
    School school = presolved.school();
    RandomWalk walk = new RandomWalk(school, seed);
    double least = walk.state.problem.leastCost() + RuleCounting.leastSoftCost(school);
    boolean isRefuted = !Counting.check(school).isEmpty();
    PinnedSearch kernel = new PinnedSearch(school, Effort.of(Pruners.defaults()));
    List<Timetable> seen = new ArrayList<>();
    for (int i = 0; i < TIMETABLES; i++) {
      Timetable timetable = walk.next().orElse(null);
      if (timetable == null) {
        break;
      }
      Verdict verdict = Checker.check(school, timetable);
      double soft = verdict.soft();
      BiConsumer<Boolean, String> expect =
          (agrees, what) -> Mismatch.unless(agrees, what, school, timetable);
      expect.accept(!(isRefuted && verdict.isValid()), "bound() refutes a rule that holds");
      expect.accept(
          least <= soft + TOLERANCE,
          "bound() gives a cost of at least " + least + ", but it is " + soft);
      // In a ranked school, local search may ask less of a rule that nothing can meet.
      expect.accept(
          walk.state.isValid() == verdict.isValid() || (isRefuted && school.isRanked()),
          "by shape() the rule "
              + (verdict.isValid() ? "is broken, but it holds" : "holds, but it is broken"));
      double incremental = walk.state.softCost() * Costs.UNIT;
      expect.accept(
          Math.abs(incremental - soft) < TOLERANCE,
          "by shape() it costs " + incremental + ", not " + soft);
      checkKernel(kernel, school, timetable, verdict);

      Timetable ofWhole = presolved.toWhole(timetable);
      Verdict given = Checker.check(whole, ofWhole);
      expect.accept(
          whole.isRanked()
              || (given.isValid() == verdict.isValid()
                  && Math.abs(given.soft() - soft) < TOLERANCE),
          "by on() or BY_MEETINGS it differs between a school and its presolved form");
      seen.add(ofWhole);
    }
    return seen;
  }

  /**
   * The kernel may join periods better than local search did, so its own timetable is judged too.
   */
  private static void checkKernel(
      PinnedSearch kernel, School school, Timetable timetable, Verdict verdict) {
    PinnedSearch.Priced priced = kernel.cheapestLike(timetable).orElse(null);
    if (priced == null) {
      Mismatch.unless(
          !verdict.isValid(),
          "the kernel's form rules out a timetable that is valid",
          school,
          timetable);
      return;
    }
    Verdict own = Checker.check(school, priced.timetable());
    Mismatch.unless(
        own.isValid(), "the kernel's form lets a broken rule through", school, priced.timetable());
    Mismatch.unless(
        !priced.isExact()
            || (Math.abs(priced.cost() - own.soft()) < TOLERANCE
                && (!verdict.isValid() || own.soft() <= verdict.soft())),
        "in the kernel's form it costs "
            + priced.cost()
            + ", not "
            + Math.min(own.soft(), verdict.soft()),
        school,
        timetable);
  }

  /** A valid timetable is in the domains, and no part of it looks like a dead end. */
  private void checkIsReached(School hard, Timetable valid) {
    Presolved presolved = Presolved.of(hard);
    School school = presolved.school();
    if (school.lessons().size() < hard.lessons().size()
        || !school.courses().stream().allMatch(Course::isSplit)) {
      // How local search joins periods is a guess, and promises no such thing.
      return;
    }
    Timetable timetable = presolved.fromWhole(valid);
    if (!Checker.check(hard, presolved.toWhole(timetable)).isValid()) {
      return;
    }
    RandomWalk walk = new RandomWalk(school, seed);
    Mismatch.unless(
        walk.adopt(timetable),
        "by shape() there is no way to a timetable that is valid",
        hard,
        valid);
    State state = walk.state;
    for (int block :
        random.ints(0, state.blockCount()).distinct().limit(state.blockCount()).toArray()) {
      state.remove(block);
      state.settle();
      Mismatch.unless(
          state.breaches() == 0,
          "by shape() a part of a valid timetable is a dead end",
          hard,
          valid);
    }
  }
}
