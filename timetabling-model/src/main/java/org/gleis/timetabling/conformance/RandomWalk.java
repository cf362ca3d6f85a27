package org.gleis.timetabling.conformance;

import java.util.Optional;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.move.Adoption;
import org.gleis.timetabling.search.local.move.EjectionChain;
import org.gleis.timetabling.search.local.move.Inserter;
import org.gleis.timetabling.search.local.move.ResourceChange;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Penalties;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.timetable.Timetable;

/** Moves the blocks of a state at random, heeding clashes and the domains but no other rule. */
final class RandomWalk {
  private static final int MOST_STEPS = 80;

  final State state;

  private final RandomSource random;
  private final Journal journal;
  private final Inserter inserter;
  private final ResourceChange resourceChange;
  private final Penalties free;

  RandomWalk(School presolved, long seed) {
    state = new State(new Problem(presolved), Solver::new);
    random = new RandomSource(seed);
    journal = new Journal(state);
    inserter = new EjectionChain(state, journal, random).inserter();
    resourceChange = new ResourceChange(state, journal, inserter, random);
    free = new Penalties(state);
  }

  /** Goes on to another whole timetable, if it finds one. */
  Optional<Timetable> next() {
    for (int step = 0; step < MOST_STEPS; step++) {
      boolean fills = step >= state.blockCount() / 2;
      if (fills && state.unplacedCount() == 0) {
        changeResources();
        Snapshot snapshot = new Snapshot(state.problem);
        snapshot.take(state);
        return Optional.of(snapshot.toTimetable());
      }
      move(
          fills
              ? state.unplaced(random.below(state.unplacedCount()))
              : random.below(state.blockCount()));
    }
    return Optional.empty();
  }

  private void move(int block) {
    int[] starts = state.problem.starts.of(block);
    if (state.startOf(block) >= 0) {
      journal.remove(block);
    }
    finish(starts.length > 0 && inserter.force(block, random.among(starts), free, 0, 0));
  }

  private void changeResources() {
    for (int block = 0; block < state.blockCount(); block++) {
      if (state.problem.slots.hasChoice(block)) {
        finish(resourceChange.apply(block, 0));
      }
    }
  }

  private void finish(boolean made) {
    state.settle();
    if (made) {
      journal.commit();
    } else {
      journal.rollBack();
    }
  }

  /** Loads a timetable, and says whether all of it was taken as valid. */
  boolean adopt(Timetable timetable) {
    Adoption.adopt(timetable, state, inserter, 0);
    return state.isValid();
  }
}
