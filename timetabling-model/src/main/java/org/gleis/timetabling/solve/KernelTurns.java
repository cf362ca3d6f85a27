package org.gleis.timetabling.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Neighbourhoods;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
import org.jspecify.annotations.Nullable;

/**
 * The kernel's part in the automatic search. It takes turns between the whole school, where it can
 * prove an answer, and a neighbourhood of what is wrong with the best timetable. The neighbourhood
 * grows while the kernel exhausts it, and shrinks while it does not.
 */
final class KernelTurns {
  private static final int DEAD_ENDS_A_TURN = 300;
  private static final double RESIZE = 1.3;

  private final SharedIncumbent incumbent;
  private final School school;
  private final long seed;
  private final SplittableRandom random;
  private @Nullable Neighbourhoods model;
  private boolean optimising;
  private boolean improved;
  private int turns;
  private double size = 40;

  KernelTurns(SharedIncumbent incumbent, long seed) {
    this.incumbent = incumbent;
    this.seed = seed;
    school = incumbent.presolved.school();
    random = new SplittableRandom(seed);
  }

  /** Takes one turn, and gives its dead ends. */
  long takeTurn() {
    boolean solved = incumbent.status() == Status.SOLVED;
    Timetable base = incumbent.bestPresolved();
    if (model == null || optimising != solved) {
      optimising = solved;
      model = new Neighbourhoods(school, incumbent.effort().withSeed(seed), optimising);
    }
    int count = school.lessons().size();
    BitSet freed = new BitSet();
    if (turns++ % 2 == 0 || size >= count) {
      freed.set(0, count);
    } else {
      grow(freed, base);
    }
    double before = incumbent.cost();
    Attempt attempt =
        model.solve(base, freed, Math.max(1, Math.min(DEAD_ENDS_A_TURN, incumbent.deadEndsLeft())));
    incumbent.add(attempt.statistics());
    if (attempt.isSolved()) {
      incumbent.offerPresolved(attempt.timetable());
    }
    improved = incumbent.cost() < before;
    boolean exhausted = attempt.status() == Status.OPTIMAL || attempt.status() == Status.IMPOSSIBLE;
    if (freed.cardinality() < count) {
      size = Math.max(10, Math.min(count - 1, exhausted ? size * RESIZE : size / RESIZE));
    } else if (exhausted) {
      incumbent.conclude(attempt.status());
    }
    return attempt.statistics().deadEnds();
  }

  boolean hasImproved() {
    return improved;
  }

  /** Frees the lessons of teachers and pupils, one after another, outwards from a trouble. */
  private void grow(BitSet freed, Timetable base) {
    List<Integer> reached = new ArrayList<>(base.unplaced());
    if (reached.isEmpty()) {
      List<Violation> violations = new ArrayList<>(Checker.check(school, base).violations());
      violations.removeIf(violation -> violation.cost() == 0 || violation.lessons().isEmpty());
      reached.addAll(
          violations.isEmpty()
              ? List.of(0)
              : violations.get(random.nextInt(violations.size())).lessons());
    }
    reached.forEach(freed::set);
    int troubles = reached.size();
    for (int step = 0; step < size && reached.size() < troubles + size; step++) {
      int from =
          reached.get(step < 2 * troubles ? step % troubles : random.nextInt(reached.size()));
      List<Integer> resources = school.resourcesOf(from);
      if (!resources.isEmpty()) {
        for (int lesson : school.lessonsOf(resources.get(random.nextInt(resources.size())))) {
          if (!freed.get(lesson)) {
            freed.set(lesson);
            reached.add(lesson);
          }
        }
      }
    }
  }
}
