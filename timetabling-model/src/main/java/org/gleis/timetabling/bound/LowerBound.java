package org.gleis.timetabling.bound;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gleis.kernel.Statistics;
import org.gleis.timetabling.bound.dual.DualBound;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.PlacementView;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * A soft cost that no valid timetable of a presolved school is below, raised step by step. Two
 * methods take turns: the kernel proves {@linkplain PartBound cores} on small parts, and the
 * {@linkplain DualBound Lagrangian bound} prices the whole school. The best timetable only tells
 * where to look and when to stop: no proof rests on it.
 */
public final class LowerBound {
  /** Costs have six decimals. */
  public static final double TOLERANCE = 5e-7;

  /** The parts get this much work first, which is often all that it takes. */
  private static final long HEAD_START_OF_PARTS = 500;

  /** The method that is ahead gets this many times the other's work. */
  private static final int LEAD = 3;

  /** The Lagrangian bound starts afresh once the cost has fallen to this share. */
  private static final double FRESH_START = 0.6;

  private final School school;
  private final List<Periods> starts;
  private final Wishes wishes;
  private final PartBound parts;
  private final PossibleCosts possible;
  private TimetableView best;
  private @Nullable DualBound dual;
  private double costAtDual;
  private boolean withWeeks;
  private double least;

  /** The work of the parts less that of the Lagrangian bound, each divided by its lead. */
  private long balance = -HEAD_START_OF_PARTS;

  /**
   * Begins with what counting tells of each wish alone.
   *
   * @param starts for each lesson, starts that include those of every valid timetable
   * @param valid the best timetable so far
   */
  public LowerBound(School school, List<Periods> starts, Timetable valid) {
    this.school = school;
    this.starts = starts;
    best = new PlacementView(school, valid::of);
    wishes = new Wishes(school);
    parts = new PartBound(school, starts, wishes, valid);
    possible = new PossibleCosts(wishes.weights());
    raise();
  }

  /** The bound. */
  public double least() {
    return least;
  }

  /** The part of the bound that {@link #explain} accounts for. */
  public double explained() {
    return parts.cores.least();
  }

  private void raise() {
    least = Math.max(least, possible.roundUp(Math.max(explained(), withDual())));
  }

  /** The Lagrangian bound, and the cores that have none of its wishes. */
  private double withDual() {
    return dual == null ? 0 : dual.least() + explained() - parts.cores.least(dual.wishes());
  }

  /** Turns to the wishes that a better valid timetable breaks. */
  public void follow(Timetable valid) {
    best = new PlacementView(school, valid::of);
    parts.follow(valid);
    // Fewer weeks are cheaper than this timetable, so the pieces can be smaller or take in more.
    if (parts.cost() < FRESH_START * costAtDual) {
      dual = null;
    } else if (dual != null) {
      dual.lowerCeiling(wishes.cost(dual.wishes(), best));
    }
  }

  /**
   * An estimate of the next step's work; empty if none is left until the best timetable changes.
   */
  public Optional<Long> nextWork() {
    if (isDualNext()) {
      return Optional.of(dual == null ? DualBound.setUpWork(school) : DualBound.WORK_A_TURN);
    }
    return parts.nextWork();
  }

  private boolean isDualNext() {
    return (dual == null ? DualBound.suits(school) : !dual.isDone())
        && least < parts.cost() - TOLERANCE
        && (balance > 0 || parts.nextWork().isEmpty());
  }

  /** Takes one step, and gives the work, in dead ends or what takes as long. */
  public long step(Effort effort, Consumer<Statistics> onWork) {
    long work;
    if (isDualNext()) {
      work = stepDual(effort);
      balance -= weigh(work);
    } else {
      work = parts.step(effort, onWork);
      balance += work;
    }
    raise();
    if (dual != null && dual.lacksWeeks() && (dual.isDone() || dual.hasBranched())) {
      withWeeks = true;
      dual = null;
    }
    return work;
  }

  /** Prices tell little before their first runs end, so they lead until the parts show a cost. */
  private long weigh(long workOfDual) {
    if (least > possible.roundUp(explained()) + TOLERANCE) {
      return workOfDual / LEAD;
    } else if (dual != null && dual.hasBranched()) {
      return workOfDual * LEAD;
    }
    return explained() == 0 ? workOfDual / LEAD : workOfDual;
  }

  private long stepDual(Effort effort) {
    if (dual != null) {
      boolean wasReady = dual.isReady();
      long work = dual.step(effort.cancelled());
      if (!wasReady) {
        dual.lowerCeiling(wishes.cost(dual.wishes(), best));
      }
      return work;
    }
    Map<Integer, Rule> chosen = new TreeMap<>();
    IntStream.range(0, wishes.count()).forEach(wish -> chosen.put(wish, wishes.index.rule(wish)));
    // The kernel sees more than prices do of why lessons cannot be spread, and then the two add up.
    for (Core core : parts.closedCores()) {
      if (core.wishes().stream().allMatch(this::isOnPairs)) {
        core.wishes().stream().forEach(chosen::remove);
      }
    }
    costAtDual = parts.cost();
    dual = new DualBound(school, starts, chosen, costAtDual, possible::roundUp, withWeeks);
    return DualBound.setUpWork(school);
  }

  private boolean isOnPairs(int wish) {
    return Shape.of(school, wishes.index.rule(wish)).has(Term.Pairwise.class);
  }

  /** The lessons of the parts whose wishes may cost less than they do in the best timetable. */
  public List<BitSet> openParts() {
    return parts.openParts();
  }

  /** Each set of wishes that cannot all be met, and why. The dearest comes first. */
  public List<Obstacle> explain() {
    return parts.explain();
  }
}
