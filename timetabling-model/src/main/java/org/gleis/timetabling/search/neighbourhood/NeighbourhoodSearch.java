package org.gleis.timetabling.search.neighbourhood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.neighbourhood.Selection.Kind;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive large neighbourhood search around the unplaced lessons or a broken wish. Each kind of
 * neighbourhood grows while the kernel exhausts it and shrinks while it does not, and the kinds
 * that have gained get more turns.
 */
public final class NeighbourhoodSearch {
  private static final int DEAD_ENDS_A_TURN = 150;
  private static final double FIRST_SIZE = 40;
  private static final double LEAST_SIZE = 10;
  private static final double RESIZE = 1.2;

  /** How much of a kind's gains is remembered after each of its turns. */
  private static final double MEMORY = 0.9;

  /** The weight of a kind that has gained nothing, where a gain in the last turn adds 1. */
  private static final double LEAST_WEIGHT = 0.3;

  private final School school;
  private final SmallModels models;
  private final SplittableRandom random;
  private final double[] sizes = new double[Kind.values().length];
  private final double[] gains = new double[Kind.values().length];
  private @Nullable Timetable judged;
  private List<Violation> broken = List.of();

  public NeighbourhoodSearch(School school, long seed) {
    this.school = school;
    models = new SmallModels(school);
    random = new SplittableRandom(seed);
    Arrays.fill(sizes, FIRST_SIZE);
  }

  /**
   * Searches one neighbourhood of a timetable that breaks no hard rule, but may be partial.
   *
   * @param cores sets of lessons whose wishes may cost less than they do
   * @return its timetable is {@code base} unless a better one was found
   */
  public Attempt step(Timetable base, List<BitSet> cores, Effort effort) {
    Kind kind = drawKind(!cores.isEmpty());
    int at = kind.ordinal();
    List<Integer> trouble =
        kind == Kind.CORE
            ? cores.get(random.nextInt(cores.size())).stream().boxed().toList()
            : drawTrouble(base);
    BitSet freed =
        trouble.isEmpty()
            ? new BitSet()
            : Selection.around(trouble, school, base, kind, (int) sizes[at], random);
    Attempt attempt =
        models.solve(
            base,
            freed,
            effort
                .withSeed(random.nextLong())
                .withDeadEnds(Math.min(DEAD_ENDS_A_TURN, effort.deadEnds())));
    boolean exhausted = attempt.status() == Status.OPTIMAL || attempt.status() == Status.IMPOSSIBLE;
    double size = exhausted ? sizes[at] * RESIZE : sizes[at] / RESIZE;
    sizes[at] = Math.max(LEAST_SIZE, Math.min(school.lessons().size(), size));
    gains[at] = MEMORY * gains[at] + (attempt.timetable().equals(base) ? 0 : 1);
    return attempt;
  }

  private Kind drawKind(boolean hasCores) {
    return draw(
        Arrays.stream(Kind.values()).filter(kind -> hasCores || kind != Kind.CORE).toList(),
        kind -> LEAST_WEIGHT + gains[kind.ordinal()]);
  }

  /** The unplaced lessons, or else those of a broken wish, the likelier the dearer it is. */
  private List<Integer> drawTrouble(Timetable base) {
    if (!base.unplaced().isEmpty()) {
      return base.unplaced();
    } else if (!base.equals(judged)) {
      judged = base;
      broken =
          Checker.check(school, base).violations().stream()
              .filter(violation -> violation.cost() > 0 && !violation.lessons().isEmpty())
              .toList();
    }
    return broken.isEmpty() ? List.of() : draw(broken, Violation::cost).lessons();
  }

  private <T> T draw(List<T> options, ToDoubleFunction<T> weight) {
    double left = random.nextDouble() * options.stream().mapToDouble(weight).sum();
    for (T option : options) {
      left -= weight.applyAsDouble(option);
      if (left < 0) {
        return option;
      }
    }
    return options.get(0);
  }
}
