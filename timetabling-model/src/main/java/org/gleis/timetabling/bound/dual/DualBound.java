package org.gleis.timetabling.bound.dual;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.gleis.timetabling.bound.dual.Ascent.Schedule;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.Booking;

/**
 * A bound on the cost of some wishes by Lagrangian relaxation. Each piece of the school is solved
 * exactly, and pays for the periods of the classes, teachers and rooms that it takes. Where the
 * prices leave a gap, it branches on which piece has a period, the lowest bound first.
 */
public final class DualBound {
  /** So many steps of the pieces take about as long as a dead end of the kernel. */
  private static final long STEPS_A_DEAD_END = 60_000;

  /** The work of a step, about. */
  public static final long WORK_A_TURN = 100;

  private static final long CHOICES_A_DEAD_END = 500;

  /** A school with more choices of a start and a room gets no such bound. */
  private static final long MOST_CHOICES = 4_000_000;

  // The runs of the ascent. Their steps are shares of the wishes' median weight.
  private static final Schedule FIRST_RUN = new Schedule(250, 0.2, 0.001);
  private static final Schedule IN_BRANCH = new Schedule(120, 0.02, 0.0005);

  /** Before it branches, each run is this many times as long as the last, and as fine. */
  private static final int REFINEMENT = 3;

  /** Another run follows the first two if the last closed this share of the gap. */
  private static final double LEAST_PROGRESS = 0.15;

  private static final int MOST_RUNS = 5;

  /** The most multipliers that the open branches may hold together. */
  private static final long MOST_STORED = 4_000_000;

  /** A piece that has less than this of a cell, or lacks less, is not worth a branch. */
  private static final double NEARLY_WHOLE = 0.02;

  /** The timetables that take none of the closed places. */
  private record Branch(double bound, double[] multipliers, BitSet closed) {}

  /** The choices of a start and a room, which is asked for often. */
  private record Size(long choices) {
    static Size of(School school) {
      long rooms = Choices.of(school).stream().mapToLong(it -> 1 + it.rooms().size()).sum();
      return new Size(rooms * school.week().periodCount());
    }
  }

  private final Decomposition pieces;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private final DoubleUnaryOperator roundUp;

  /** No branch that has been given up or cut off is cheaper. */
  private double ceiling;

  private Branch branch;
  private Ascent ascent;
  private final double weight;
  private Schedule schedule = FIRST_RUN;
  private int runs;
  private boolean isDone;

  /**
   * Prices each block by itself. The first steps join the blocks into pieces.
   *
   * @param starts for each lesson, starts that include those of every valid timetable
   * @param wishes soft rules, by number, that add up to no more than the school's
   * @param ceiling the highest bound that is of use
   * @param roundUp gives the least cost from a number on that the wishes can have together
   * @param withWeeks whether to solve the weeks of teachers and classes whole, which is dearer
   */
  public DualBound(
      School school,
      List<Periods> starts,
      Map<Integer, Rule> wishes,
      double ceiling,
      DoubleUnaryOperator roundUp,
      boolean withWeeks) {
    this.ceiling = ceiling;
    this.roundUp = roundUp;
    pieces = new Decomposition(school, starts, wishes, ceiling, withWeeks);
    branch = new Branch(0, new double[pieces.prices.load.length], new BitSet());
    double[] weights = wishes.values().stream().mapToDouble(Rule::weight).sorted().toArray();
    weight = weights.length == 0 ? 1 : weights[weights.length / 2];
    ascent = new Ascent(pieces, branch.multipliers, branch.closed, schedule.times(weight));
  }

  private static long choices(School school) {
    return school.derived(Size.class, Size::of).choices;
  }

  /** Whether a school is small enough. */
  public static boolean suits(School school) {
    return choices(school) <= MOST_CHOICES;
  }

  /** The work of the constructor, in dead ends or what takes as long. */
  public static long setUpWork(School school) {
    return WORK_A_TURN + choices(school) / CHOICES_A_DEAD_END;
  }

  /** Whether all its {@link #wishes} are known. */
  public boolean isReady() {
    return pieces.isComplete();
  }

  /** The wishes that the bound is about. Their number grows only while it is 0. */
  public BitSet wishes() {
    return (BitSet) pieces.priced.clone();
  }

  /** What those cost together in every valid timetable. */
  public double least() {
    double least = Math.min(ceiling, isDone ? ceiling : boundOfBranch());
    return roundUp.applyAsDouble(open.isEmpty() ? least : Math.min(least, open.element().bound));
  }

  private double boundOfBranch() {
    return Math.max(branch.bound, ascent.bound());
  }

  /** Whether the prices alone have given what they can. */
  public boolean hasBranched() {
    return !branch.closed.isEmpty();
  }

  /** Whether the same with whole weeks would price more wishes. */
  public boolean lacksWeeks() {
    return pieces.lacksWeeks;
  }

  public boolean isDone() {
    return isDone;
  }

  /** Takes note that a valid timetable pays so much for the {@link #wishes}. */
  public void lowerCeiling(double cost) {
    ceiling = isReady() ? Math.min(ceiling, cost) : ceiling;
  }

  /** Works for a short while, and gives the work, in dead ends or what takes as long. */
  public long step(BooleanSupplier stop) {
    if (!pieces.isComplete()) {
      return 1 + pieces.extend() / STEPS_A_DEAD_END;
    }
    long steps = 0;
    while (!isDone && steps < WORK_A_TURN * STEPS_A_DEAD_END && !stop.getAsBoolean()) {
      steps += pieces.size();
      ascent.iterate();
      if (isCutOff(boundOfBranch())) {
        turnToNext();
      } else if (ascent.isOver() && !hasBranched() && isRising()) {
        schedule =
            new Schedule(
                schedule.iterations() * REFINEMENT,
                schedule.firstStep() / REFINEMENT,
                schedule.lastStep() / REFINEMENT);
        begin(new Branch(boundOfBranch(), ascent.multipliers, branch.closed), schedule);
      } else if (ascent.isOver()) {
        divide();
        turnToNext();
      }
    }
    return 1 + steps / STEPS_A_DEAD_END;
  }

  private boolean isCutOff(double bound) {
    return bound >= ceiling || roundUp.applyAsDouble(bound) >= ceiling - 1e-9;
  }

  private boolean isRising() {
    return ++runs == 1
        || (runs < MOST_RUNS
            && ascent.bound() - branch.bound > LEAST_PROGRESS * (ceiling - branch.bound));
  }

  private void turnToNext() {
    isDone = open.isEmpty() || isCutOff(open.element().bound);
    if (!isDone) {
      begin(open.remove(), IN_BRANCH);
    }
  }

  private void begin(Branch next, Schedule run) {
    branch = next;
    ascent = new Ascent(pieces, next.multipliers, next.closed, run.times(weight));
  }

  /** Either a piece does without a period of a clique, or all other pieces do. */
  private void divide() {
    Prices prices = pieces.prices;
    double best = 0;
    int cell = -1;
    int piece = -1;
    Map<Integer, Double> shares = new TreeMap<>();
    for (int at = 0; at < prices.cliques.all.size() * prices.periods; at++) {
      shares.clear();
      forPlacesIn(at, place -> shares.merge(pieceAt(place), ascent.usage[place], Double::sum));
      double total = shares.values().stream().mapToDouble(share -> share).sum();
      for (Map.Entry<Integer, Double> share : shares.entrySet()) {
        double split = Math.min(share.getValue(), total - share.getValue());
        double score = split * (1 + ascent.multipliers[at]);
        if (split > NEARLY_WHOLE && score > best) {
          best = score;
          cell = at;
          piece = share.getKey();
        }
      }
    }
    // Where prices show nothing at all, branches are no help.
    if (cell < 0 || least() == 0 || (long) open.size() * ascent.multipliers.length > MOST_STORED) {
      ceiling = Math.min(ceiling, roundUp.applyAsDouble(boundOfBranch()));
      return;
    }
    int chosen = piece;
    BitSet without = (BitSet) branch.closed.clone();
    BitSet with = (BitSet) branch.closed.clone();
    forPlacesIn(cell, place -> (pieceAt(place) == chosen ? without : with).set(place));
    open.add(new Branch(boundOfBranch(), ascent.multipliers, without));
    open.add(new Branch(boundOfBranch(), ascent.multipliers, with));
  }

  private int pieceAt(int place) {
    return pieces.pieceOf[place / pieces.prices.periods];
  }

  private void forPlacesIn(int cell, IntConsumer action) {
    int periods = pieces.prices.periods;
    int period = cell % periods;
    for (Booking booking : pieces.prices.cliques.all.get(cell / periods)) {
      for (int start = Math.max(0, period - booking.length() + 1); start <= period; start++) {
        action.accept(booking.block() * periods + start);
      }
    }
  }
}
