package org.gleis.timetabling.solve;

import java.util.BitSet;
import org.gleis.kernel.Status;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.kernel.Neighbourhoods;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** The kernel's search of the whole school, which keeps what it learns and can prove an answer. */
final class WholeSchoolTurns implements Method {
  private static final int DEAD_ENDS_A_TURN = 300;

  /** A dead end of the whole school takes about as long as so many of a small part. */
  private static final int WORK_A_DEAD_END = 3;

  /** A model that is more work to build takes more memory and time than it is worth. */
  private static final long LARGEST = 12_000;

  private final SharedIncumbent incumbent;
  private final School school;
  private final long seed;
  private final long setUpWork;
  private final BitSet all = new BitSet();
  private @Nullable Neighbourhoods model;
  private boolean optimising;
  private long lastWork;

  WholeSchoolTurns(SharedIncumbent incumbent, long seed) {
    this.incumbent = incumbent;
    this.seed = seed;
    school = incumbent.presolved.school();
    all.set(0, school.lessons().size());
    setUpWork = KernelSearch.setUpWork(school, all);
  }

  private boolean needsModel() {
    return model == null || optimising != (incumbent.status() == Status.SOLVED);
  }

  @Override
  public long nextWork() {
    if (setUpWork > LARGEST || incumbent.isRefuted()) {
      return IDLE;
    }
    return needsModel() ? setUpWork : lastWork;
  }

  @Override
  public Turn takeTurn() {
    long work = 0;
    if (model == null || needsModel()) {
      optimising = incumbent.status() == Status.SOLVED;
      model = new Neighbourhoods(school, incumbent.effort().withSeed(seed), optimising);
      work = setUpWork;
    }
    Timetable base = incumbent.bestPresolved();
    Attempt attempt =
        model.solve(base, all, Math.max(1, Math.min(DEAD_ENDS_A_TURN, incumbent.deadEndsLeft())));
    boolean hasGained = incumbent.record(attempt, base);
    if (attempt.status() == Status.OPTIMAL || attempt.status() == Status.IMPOSSIBLE) {
      incumbent.conclude(attempt.status());
    }
    lastWork = WORK_A_DEAD_END * (10 + attempt.statistics().deadEnds());
    return new Turn(work + lastWork, hasGained);
  }
}
