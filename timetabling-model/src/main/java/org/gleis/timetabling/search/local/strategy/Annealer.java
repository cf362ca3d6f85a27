package org.gleis.timetabling.search.local.strategy;

import java.util.Arrays;
import org.gleis.timetabling.search.local.move.EjectionChain;
import org.gleis.timetabling.search.local.move.KempeChain;
import org.gleis.timetabling.search.local.move.ResourceChange;
import org.gleis.timetabling.search.local.move.StaffSwap;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Penalties;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;

/**
 * Simulated annealing over timetables without clashes. Other hard rules may be broken, and blocks
 * left out, at penalties that grow while they last; that lets it cross between valid timetables
 * that no short chain of valid ones connects.
 */
final class Annealer {

  // The shares of the kinds of move; the rest are Kempe chains.
  private static final double EJECTION_CHAINS = 0.03;
  private static final double RESOURCE_CHANGES = 0.1;
  private static final double STAFF_SWAPS = 0.3;

  /** The share of swaps between twins that are tried. */
  private static final double TWINS = 0.1;

  /** The share of Kempe chains that split no double of a course. */
  private static final double WHOLE_DOUBLES = 0.5;

  /** In a move's own choices, a soft cost as high as the temperature counts as this much weight. */
  private static final double WEIGHT_OF_TEMPERATURE = 0.1;

  /** An unplaced block may push out others whose absence costs this many times its own. */
  private static final double FORCE = 1.5;

  final Penalties penalties;
  final BestState best;

  private final State state;
  private final Problem problem;
  private final RandomSource random;
  private final Journal journal;
  private final EjectionChain ejectionChain;
  private final KempeChain kempe;
  private final ResourceChange resourceChange;
  private final StaffSwap staffSwap;
  private final MoveSampler sampler;

  // The terms of the present round.
  private double temperature;
  private boolean withSoft;
  private double softPrice;

  /** By how much the accepted moves of the round have raised the soft cost. */
  private double rises;

  Annealer(State state, RandomSource random) {
    this.state = state;
    this.random = random;
    problem = state.problem;
    journal = new Journal(state);
    ejectionChain = new EjectionChain(state, journal, random);
    kempe = new KempeChain(state, journal, ejectionChain.inserter());
    resourceChange = new ResourceChange(state, journal, ejectionChain.inserter(), random);
    staffSwap = new StaffSwap(state, journal, random);
    penalties = new Penalties(state);
    sampler = new MoveSampler(state, penalties, random);
    best = new BestState(problem);
  }

  /**
   * Adapts the penalties and tries some moves. Without the soft rules it stops when valid.
   *
   * @return the sum of the rises in soft cost that it accepted
   */
  double round(int moves, double heat, boolean countSoft) {
    temperature = heat;
    withSoft = countSoft;
    softPrice = countSoft ? WEIGHT_OF_TEMPERATURE / heat : 0;
    rises = 0;
    penalties.survey(countSoft);
    for (int i = 0; i < moves && state.blockCount() > 0 && (countSoft || !best.exists()); i++) {
      step();
    }
    return rises;
  }

  /**
   * By how much some random moves that break no hard rule would change the soft cost, ascending.
   */
  long[] sampleChanges(int tries) {
    long[] changes = new long[tries];
    int count = 0;
    state.settle();
    long before = state.softCost();
    long breaches = state.breaches();
    for (int i = 0; i < tries && state.blockCount() > 0; i++) {
      int block = random.below(state.blockCount());
      if (state.startOf(block) >= 0
          && kempe.build(block, random.among(problem.starts.of(block)), side())) {
        boolean made = kempe.apply(0);
        state.settle();
        if (made && state.breaches() <= breaches && state.softCost() != before) {
          changes[count++] = Math.abs(state.softCost() - before);
        }
        journal.rollBack();
      }
    }
    Arrays.sort(changes, 0, count);
    return Arrays.copyOf(changes, count);
  }

  /** The rise in cost that the next move may cause. Drawn first, it lets most moves fail early. */
  private long drawAllowance() {
    return (long) (-temperature * Math.log(1 - random.fraction()));
  }

  private void step() {
    int block = sampler.block(withSoft);
    if (problem.starts.of(block).length == 0) {
      return;
    }
    int to = sampler.target(block);
    double kind = random.fraction();
    long before = state.objective(withSoft);
    long softBefore = state.softCost();
    if (state.startOf(block) < 0) {
      long allowance = drawAllowance();
      long budget = allowance + (long) (FORCE * penalties.absence(block));
      judge(
          ejectionChain.inserter().force(block, to, penalties, budget, softPrice),
          before + allowance);
    } else if (kind < EJECTION_CHAINS) {
      judge(ejectionChain.apply(block, to, softPrice), before + drawAllowance());
    } else if (kind > 1 - RESOURCE_CHANGES && problem.slots.hasChoice(block)) {
      judge(resourceChange.apply(block, softPrice), before + drawAllowance());
    } else if (kind < EJECTION_CHAINS + STAFF_SWAPS && staffSwap.appliesTo(block)) {
      judge(staffSwap.apply(block), before + drawAllowance());
    } else if (kempe.build(block, to, side())
        && (!kempe.swapsTwins() || random.fraction() < TWINS)) {
      long allowance = drawAllowance();
      if (kempe.mayAccept(allowance, withSoft)) {
        judge(kempe.apply(softPrice), before + allowance);
      }
    }
    rises += (double) Math.max(0, state.softCost() - softBefore);
  }

  /** A period that is half of a double lesson mostly takes the other half along. */
  private int side() {
    return random.fraction() < WHOLE_DOUBLES ? KempeChain.DOUBLES : random.below(3) - 1;
  }

  private void judge(boolean made, long highest) {
    long limit = made ? highest - journal.absenceRise(penalties) : 0;
    if (made && state.leastObjective(withSoft) <= limit && state.objective(withSoft) <= limit) {

      journal.commit();
      best.offer(state);
    } else {
      journal.rollBack();
    }
  }
}
