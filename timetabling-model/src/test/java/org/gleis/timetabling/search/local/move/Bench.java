package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** A state with the moves on it. Every block weighs 1. */
final class Bench {
  final State state;
  final Journal journal;
  final double[] weights;
  final Inserter inserter;
  final KempeChain chain;
  final ResourceChange change;
  final GroupMove group;

  Bench(School school, long seed) {
    RandomSource random = new RandomSource(seed);
    state = new State(new Problem(school), Solver::new);
    journal = new Journal(state);
    weights = new double[state.blockCount()];
    Arrays.fill(weights, 1);
    inserter = new Inserter(state, journal, weights, random);
    chain = new KempeChain(state, journal, inserter);
    change = new ResourceChange(state, journal, inserter, random);
    group = new GroupMove(state, journal, inserter, weights, random);
  }

  /** Begins with exactly these placements, one for each lesson. */
  static Bench of(School school, long seed, Placement... placements) {
    Bench bench = new Bench(school, seed);
    Adoption.adopt(new Timetable(List.of(placements)), bench.state, bench.inserter, 0);
    assertThat(bench.timetable().placements()).containsExactly(placements);
    return bench;
  }

  /** Begins with these starts, and no rooms. */
  static Bench startingAt(School school, int... starts) {
    return of(
        school,
        0,
        Arrays.stream(starts)
            .mapToObj(start -> new Placement(start, Room.NONE))
            .toArray(Placement[]::new));
  }

  int blockOf(int lesson) {
    return state.problem.blocks.blockOf[lesson];
  }

  Timetable timetable() {
    Snapshot snapshot = new Snapshot(state.problem);
    snapshot.take(state);
    return snapshot.toTimetable();
  }

  List<Integer> starts() {
    return timetable().placements().stream().map(Placement::start).toList();
  }
}
