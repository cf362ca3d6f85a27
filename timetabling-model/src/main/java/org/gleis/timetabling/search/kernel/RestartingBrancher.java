package org.gleis.timetabling.search.kernel;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.Brancher;
import org.gleis.kernel.Literal;
import org.gleis.kernel.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Places first the blocks with few starts and many dead ends, each where it last stood. With
 * learning, every fifth run leaves the decisions to the kernel, which follows its conflicts.
 */
final class RestartingBrancher implements Brancher {
  private static final int FIRST_WEIGHT = 3;
  private static final int RUNS_IN_CYCLE = 5;

  private final OpenBlocks openBlocks;
  private final SearchContext context;
  private final TrailedInt placed;
  private final TrailedInt settled;
  private final List<IntVar> deviations;
  private final double[] weights;
  private final int[] lastStarts;
  private final int periods;
  private int selected = -1;
  private boolean afterDeadEnd;
  private long run;

  RestartingBrancher(SchoolModel model, OpenBlocks openBlocks, SearchContext context) {
    this.openBlocks = openBlocks;
    this.context = context;
    placed = context.trailedInt(0);
    settled = context.trailedInt(0);
    deviations = model.deviations();
    periods = model.occupancy.school().week().periodCount();
    weights = new double[openBlocks.blockCount()];
    Arrays.setAll(weights, block -> FIRST_WEIGHT + context.random().nextDouble());
    lastStarts = new int[weights.length];
    forgetStarts();
  }

  /** Lets the hints count again. */
  void forgetStarts() {
    Arrays.fill(lastStarts, -1);
    run = 0;
  }

  @Override
  public @Nullable Literal next(DomainView domains) {
    int urgent = openBlocks.mostUrgent(domains, placed, weights);
    if (run % RUNS_IN_CYCLE == RUNS_IN_CYCLE - 1 && context.learns()) {
      selected = -1;
      return null;
    }
    if (!(afterDeadEnd && selected >= 0 && openBlocks.isOpen(domains, selected))) {
      selected = urgent;
    }
    afterDeadEnd = false;
    if (selected < 0) {
      return avoidDeviation(domains);
    }
    IntVar start = openBlocks.start(selected);
    if (domains.isFixed(start)) {
      return openBlocks.chooseRoom(domains, selected, context);
    }
    int wanted = lastStarts[selected] >= 0 ? lastStarts[selected] : context.hint(start).orElse(-1);
    lastStarts[selected] =
        domains.contains(start, wanted)
            ? wanted
            : openBlocks.firstStart(domains, selected, context.random().nextInt(periods));
    return Literal.eq(start, lastStarts[selected]);
  }

  /** A deviation is only bounded from below, so it is set as low as it goes. */
  private @Nullable Literal avoidDeviation(DomainView domains) {
    for (int at = settled.get(); at < deviations.size(); at++) {
      IntVar deviation = deviations.get(at);
      if (!domains.isFixed(deviation)) {
        settled.set(at);
        return Literal.le(deviation, domains.min(deviation));
      }
    }
    return null;
  }

  @Override
  public void onDeadEnd(Literal branch) {
    afterDeadEnd = true;
    if (selected >= 0) {
      weights[selected]++;
    }
  }

  @Override
  public void onRestart() {
    run++;
  }
}
