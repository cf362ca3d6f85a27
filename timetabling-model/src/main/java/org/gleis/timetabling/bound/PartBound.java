package org.gleis.timetabling.bound;

import static org.gleis.timetabling.bound.LowerBound.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.gleis.kernel.Statistics;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.explain.RuleCounting;
import org.gleis.timetabling.explain.UnmetWishes;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.part.LessonTerm;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.PlacementView;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Divides the wishes among cores, whose bounds therefore add up (cost partitioning). Each wish that
 * the best timetable breaks begins a part, which the kernel solves without the rest of the school.
 */
final class PartBound {
  private static final int DEAD_END_GROWTH = 4;
  private static final long MOST_DEAD_ENDS = 64_000;

  /** A part with more lessons times periods is given up. */
  private static final long LARGEST_PART = 30_000;

  private static final int TRIES_TO_SHRINK = 4;

  private final School school;
  private final List<Periods> starts;
  private final Wishes wishes;
  private final PartSchools partSchools;
  final Cores cores;
  private final List<Part> parts = new ArrayList<>();
  private final BitSet seeded = new BitSet();

  /** What each wish costs in the best timetable. */
  private final double[] costs;

  private double cost;
  private Timetable best;
  private Optional<Part> next = Optional.empty();

  /**
   * Begins with what counting tells of each wish alone.
   *
   * @param starts for each lesson, starts that include those of every valid timetable
   * @param valid the best timetable so far
   */
  PartBound(School school, List<Periods> starts, Wishes wishes, Timetable valid) {
    this.school = school;
    this.starts = starts;
    best = valid;
    this.wishes = wishes;
    partSchools = new PartSchools(school, starts);
    cores = new Cores(wishes.count());
    costs = new double[wishes.count()];
    follow(valid);
    ToDoubleFunction<Rule> counting = RuleCounting.leastCosts(school);
    for (Part part : parts) {
      int wish = part.seeds.nextSetBit(0);
      double least =
          part.lessons.isEmpty() ? costs[wish] : count(wishes.index.rule(wish), counting);
      if (least > TOLERANCE) {
        cores.add(new Core(copy(part.seeds), copy(part.lessons), least));
      }
    }
    chooseNext();
  }

  private double count(Rule wish, ToDoubleFunction<Rule> counting) {
    if (!(wish.condition() instanceof LessonTerm term)) {
      return counting.applyAsDouble(wish);
    }
    long deviation = 0;
    for (int lesson : term.lessons()) {
      List<Integer> rooms = Choices.of(school).get(lesson).rooms();
      int least = Integer.MAX_VALUE;
      for (int room : rooms.isEmpty() ? List.of(Room.NONE) : rooms) {
        for (int start : starts.get(lesson).stream().toArray()) {
          least = Math.min(least, term.deviation(start, school.lengthOf(lesson), room));
        }
      }
      deviation += least;
    }
    return wish.weight() * (double) deviation;
  }

  /** What all wishes cost in the best timetable. */
  double cost() {
    return cost;
  }

  /** The cores that cost no more than their bound in the best timetable. */
  List<Core> closedCores() {
    return cores.all().stream().filter(core -> gap(core.wishes()) <= TOLERANCE).toList();
  }

  List<BitSet> openParts() {
    return parts.stream()
        .filter(part -> part.spentWork > 0 && gap(part.seeds) > TOLERANCE)
        .map(part -> copy(part.lessons))
        .toList();
  }

  /** Turns to the wishes that a better valid timetable breaks. */
  void follow(Timetable valid) {
    best = valid;
    TimetableView view = bestView();
    for (int wish = 0; wish < costs.length; wish++) {
      costs[wish] = wishes.cost(wish, view);
      if (costs[wish] > 0 && !seeded.get(wish)) {
        Part part = new Part();
        part.seeds.set(wish);
        seeded.set(wish);
        wishes.index.lessons(wish).forEach(part.lessons::set);
        partSchools.close(part.lessons);
        part.nextWork = KernelSearch.setUpWork(school, part.lessons);
        part.isGivenUp = isTooLarge(part);
        parts.add(part);
      }
    }
    cost = Arrays.stream(costs).sum();
    chooseNext();
  }

  private TimetableView bestView() {
    return new PlacementView(school, best::of);
  }

  private boolean isTooLarge(Part part) {
    return (long) part.lessons.cardinality() * school.week().periodCount() > LARGEST_PART;
  }

  /**
   * What some wishes and the others of their cores cost in the best timetable above their bound.
   */
  private double gap(BitSet some) {
    double gap = some.stream().filter(cores::isFree).mapToDouble(wish -> costs[wish]).sum();
    for (Core core : cores.of(some)) {
      gap += core.wishes().stream().mapToDouble(wish -> costs[wish]).sum() - core.least();
    }
    return gap;
  }

  /** The part that has had the least work goes first, so a hard one holds up no other. */
  private void chooseNext() {
    next =
        parts.stream()
            .filter(part -> !part.isGivenUp && gap(part.seeds) > TOLERANCE)
            .min(Comparator.comparingLong(part -> part.spentWork + part.nextWork));
  }

  /**
   * An estimate of the next step's work; empty if none is left until the best timetable changes.
   */
  Optional<Long> nextWork() {
    return next.map(part -> part.nextWork);
  }

  /**
   * Solves one part, and then grows it or allows it more dead ends.
   *
   * @return the work, in dead ends or what takes as long
   */
  long step(Effort effort, Consumer<Statistics> onWork) {
    Part part = next.orElseThrow();
    PartSolver solver = new PartSolver(school, wishes, partSchools, best, effort, onWork);
    BitSet own = gather(part);
    double known = cores.least(own);
    PartSolver.Answer answer = solver.solve(part.lessons, own, known, part.deadEnds);
    long work = solver.work();
    if (answer.least() > known + TOLERANCE) {
      cores.add(shrink(new Core(own, copy(part.lessons), answer.least()), answer, part, solver));
    }
    part.spentWork += work;
    if (answer.isFinal()) {
      part.nextWork = 2 * work;
      absorb(part, part::contains);
      if (gap(part.seeds) > TOLERANCE) {
        grow(part, answer.overlaid().orElseThrow());
        absorb(part, other -> !part.isGivenUp && !other.isGivenUp && part.resembles(other));
      }
    } else {
      part.nextWork = work + (DEAD_END_GROWTH - 1) * part.deadEnds;
      part.deadEnds *= DEAD_END_GROWTH;
      part.isGivenUp = part.deadEnds > MOST_DEAD_ENDS;
    }
    chooseNext();
    return solver.work();
  }

  /**
   * The wishes to solve a part for: its own, with their cores, and the free ones on its lessons.
   */
  private BitSet gather(Part part) {
    BitSet own = copy(part.joined);
    for (Core core : cores.of(part.seeds)) {
      if (gap(core.wishes()) > TOLERANCE) {
        own.or(core.wishes());
      }
    }
    cores.of(own).forEach(core -> part.lessons.or(core.lessons()));
    wishes.index.touching(part.lessons).stream()
        .filter(wish -> cores.isFree(wish) && wishes.index.liesWithin(wish, part.lessons))
        .forEach(own::set);
    return cores.closure(own);
  }

  /**
   * The same bound on fewer wishes, which leaves the others to other cores and is shorter to tell.
   * It begins with none but the broken ones, and adds those that the kernel gives up instead.
   */
  private Core shrink(Core core, PartSolver.Answer answer, Part part, PartSolver solver) {
    BitSet few = new BitSet();
    core.wishes().stream().filter(wish -> !cores.isFree(wish)).forEach(few::set);
    PartSolver.Answer last = answer;
    for (int tries = 0; tries < TRIES_TO_SHRINK && last.isFinal(); tries++) {
      TimetableView cheapest = last.overlaid().orElseThrow();
      core.wishes().stream().filter(wish -> wishes.cost(wish, cheapest) > 0).forEach(few::set);
      if (few.equals(core.wishes())) {
        break;
      }
      last = solver.solve(core.lessons(), few, 0, part.deadEnds);
      if (last.least() > core.least() - TOLERANCE) {
        return new Core(few, core.lessons(), last.least());
      }
    }
    return core;
  }

  /** Takes in the other parts that would only repeat the steps of one. */
  private void absorb(Part part, Predicate<Part> repeats) {
    for (Part other : List.copyOf(parts)) {
      if (!other.equals(part) && repeats.test(other)) {
        part.seeds.or(other.seeds);
        part.lessons.or(other.lessons);
        part.joined.or(other.joined);
        parts.remove(other);
      }
    }
  }

  /** Takes in the cores at whose expense the part is cheaper, or else further lessons. */
  private void grow(Part part, TimetableView overlaid) {
    BitSet own = gather(part);
    boolean hasJoined = false;
    for (Core core : cores.of(wishes.index.touching(part.lessons))) {
      if (!own.intersects(core.wishes())
          && core.wishes().stream().anyMatch(wish -> wishes.index.liesWithin(wish, part.lessons))
          && wishes.cost(core.wishes(), overlaid) > core.least() + TOLERANCE) {
        part.joined.or(core.wishes());
        hasJoined = true;
      }
    }
    if (!hasJoined) {
      BitSet added =
          new Growth(school, part.lessons, bestView(), overlaid)
              .choose(List.of(partSchools.hard, wishes.index));
      if (added.isEmpty()) {
        // Open slots and rooms link lessons in ways that no vote shows.
        added.set(0, school.lessons().size());
      }
      int before = part.lessons.cardinality();
      part.lessons.or(added);
      partSchools.close(part.lessons);
      part.isGivenUp = part.lessons.cardinality() == before || isTooLarge(part);
      part.nextWork = Math.max(part.nextWork, KernelSearch.setUpWork(school, part.lessons));
    }
  }

  /** Each set of wishes that cannot all be met, and why. The dearest comes first. */
  List<Obstacle> explain() {
    UnmetWishes wording = new UnmetWishes(school);
    return cores.all().stream()
        .sorted(Comparator.comparingDouble(core -> -core.least()))
        .map(
            core ->
                wording.describe(
                    wishes.stated(core.wishes()),
                    core.least(),
                    core.lessons(),
                    partSchools.hardRules(core.lessons()),
                    partSchools.narrowed(core.lessons())))
        .toList();
  }

  private static BitSet copy(BitSet set) {
    return (BitSet) set.clone();
  }
}
