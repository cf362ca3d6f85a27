package org.gleis.timetabling.search.local.strategy;

import java.util.Arrays;
import org.gleis.timetabling.search.local.move.Adoption;
import org.gleis.timetabling.search.local.move.GroupMove;
import org.gleis.timetabling.search.local.move.Inserter;
import org.gleis.timetabling.search.local.move.Perturbation;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Keeps a partial timetable that breaks no hard rule, and puts one unplaced block after another
 * where the blocks that it ejects weigh least. A block gains weight whenever it has to eject, so
 * the hard ones come to stay and the easy ones move around them.
 */
final class WeightedEjection {
  /**
   * The dearest soft rule counts as this much weight, so that it only decides between near ties.
   */
  private static final double WEIGHT_OF_WISH = 0.2;

  // The random parts of the first pass: of a start's price, and as a share of a block's rank.
  private static final double FIRST_NOISE = 0.01;
  private static final double ORDER_NOISE = 0.2;

  /**
   * The chance that a duty of one person, such as watching an exam, may take the place of another.
   * Such duties come by the dozen, and would otherwise only push each other out in turn.
   */
  private static final double TWIN_CHANCE = 0.05;

  /** The chance that a step begins with a perturbation. */
  private static final double PERTURBATION_CHANCE = 0.4;

  /** A block that has to wait gains this share of what it would by ejecting. */
  private static final double GAIN_OF_WAITING = 0.5;

  private final State state;
  private final Journal journal;
  private final Inserter inserter;
  private final GroupMove groupMove;
  private final Perturbation perturbation;
  private final RandomSource random;
  private final TabuList tabu;
  private final BlockWeights weights;
  private final int[] attendees;
  private final Snapshot fullest;
  private int fewestUnplaced;
  private double softPrice;
  private long deadEnds;

  private long[] firstPass = new long[0];
  private int tried;

  WeightedEjection(State state, RandomSource random) {
    this.state = state;
    this.random = random;
    BlockTable blocks = state.problem.blocks;

    attendees = new int[blocks.count];
    for (int lesson = 0; lesson < blocks.blockOf.length; lesson++) {

      // A course counts as more than one, since its lessons are there to be joined.
      attendees[blocks.blockOf[lesson]] +=
          blocks.school.courseOf(lesson) == Course.NONE
              ? blocks.school.resourcesOf(lesson).size()
              : 2;
    }
    weights = new BlockWeights(state.problem);
    journal = new Journal(state);
    inserter = new Inserter(state, journal, weights.of, random);
    groupMove = new GroupMove(state, journal, inserter, weights.of, random);
    perturbation = new Perturbation(state, journal, inserter, random);
    long[] steps = state.problem.softSteps;
    softPrice = steps.length == 0 ? 0 : WEIGHT_OF_WISH / steps[steps.length - 1];
    tabu = new TabuList(blocks.count);
    fullest = new Snapshot(state.problem);
    fewestUnplaced = state.unplacedLessons();
  }

  /** From now on soft rules do not count: a wish can hold a lesson where it keeps another out. */
  void ignoreWishes() {
    softPrice = 0;
  }

  /** Goes on from a timetable, less its lessons that break a hard rule. */
  void adopt(Timetable timetable) {
    Adoption.adopt(timetable, state, inserter, softPrice);
    record(state);
  }

  /** Gives up to {@code count} more unplaced blocks their one try, and says whether all had it. */
  boolean construct(int count) {
    if (tried == 0) {
      firstPass = hardestFirst();
    }
    for (int end = Math.min(firstPass.length, tried + count); tried < end; tried++) {
      if (state.startOf((int) firstPass[tried]) < 0) {
        insert((int) firstPass[tried], FIRST_NOISE, Inserter.NEVER, EjectionSettings.SHORT_MEMORY);
      }
    }
    record(state);
    return tried == firstPass.length;
  }

  /** The unplaced blocks in the low halves, those with the fewest starts for their size first. */
  private long[] hardestFirst() {
    Problem problem = state.problem;
    long[] order = new long[state.unplacedCount()];
    for (int i = 0; i < order.length; i++) {
      int block = state.unplaced(i);
      double size = weights.size[block] * (2 + Math.sqrt(problem.cliques.of[block].length));
      double ease = problem.starts.of(block).length * (1 + ORDER_NOISE * random.fraction()) / size;
      order[i] = (long) (ease * 1000) << 32 | block;
    }
    Arrays.sort(order);
    return order;
  }

  /** Takes up to {@code count} steps. */
  void run(int count, EjectionSettings settings) {
    weights.rebase(settings.sizePower());
    for (int i = 0; i < count && state.unplacedCount() > 0; i++) {
      int block = pickUnplaced();
      if (settings.chains() > 0 && random.fraction() < PERTURBATION_CHANCE) {
        perturbation.around(block, settings.chains(), softPrice > 0);
      }
      if (!groupMove.offer(block, softPrice)) {
        double weight = weights.of[block];
        insert(block, settings.noise() * weight, settings.budget() * weight, settings);
      }
      record(state);
    }
  }

  /** Favours light blocks, since a heavy one that comes up often gains until it ejects several. */
  private int pickUnplaced() {
    int one = state.unplaced(random.below(state.unplacedCount()));
    int other = state.unplaced(random.below(state.unplacedCount()));
    return weights.of[other] < weights.of[one] && random.below(2) == 0 ? other : one;
  }

  /** How many lessons its timetable leaves out now. */
  int unplacedLessons() {
    return state.unplacedLessons();
  }

  /** Keeps a state that breaks no hard rule, if it is the fullest so far. */
  void record(State seen) {
    // A watcher without members can be broken whatever is placed.
    if (seen.unplacedLessons() < fewestUnplaced && (seen.unplacedCount() > 0 || seen.isValid())) {
      fewestUnplaced = seen.unplacedLessons();
      fullest.take(seen);
    }
  }

  private void insert(int block, double noise, double budget, EjectionSettings settings) {
    boolean sparesTwins = attendees[block] == 1 && random.fraction() >= TWIN_CHANCE;
    boolean placed =
        inserter.insert(block, tabu.startOf(block), noise, budget, softPrice, sparesTwins);
    journal.commit();
    tabu.advance();
    if (!placed || inserter.ejectedCount() > 0) {
      deadEnds++;
      weights.of[block] += settings.weightGain() * (placed ? 1 : GAIN_OF_WAITING);
    }
    for (int i = 0; i < inserter.ejectedCount(); i++) {
      if (random.fraction() < settings.tabuChance()) {
        int ejected = inserter.ejected(i);
        tabu.forbid(ejected, inserter.formerStart(ejected), settings.tabuTenure());
      }
    }
    weights.age(settings.weightDecay());
  }

  /** Copies its timetable to another state if it is valid, and says whether it was. */
  boolean handOverIfValid(Snapshot through, State to) {
    if (!state.isValid()) {
      return false;
    }
    through.take(state);
    through.restore(to);
    return true;
  }

  Snapshot fullest() {
    return fullest;
  }

  int fewestUnplaced() {
    return fewestUnplaced;
  }

  /** The steps that had to eject, or found no start. */
  long deadEnds() {
    return deadEnds;
  }
}
