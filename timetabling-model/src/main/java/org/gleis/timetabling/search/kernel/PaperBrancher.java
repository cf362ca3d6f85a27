package org.gleis.timetabling.search.kernel;

import java.util.Arrays;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.Brancher;
import org.gleis.kernel.Literal;
import org.gleis.kernel.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The search of Marte, "A Global Constraint for Parallelizing the Execution of Task Sets in
 * Non-Preemptive Scheduling", 2001, section 7: the lesson of the last dead end or else one with the
 * fewest periods; periods in ascending order, double lessons on a grid; then the smallest room.
 */
final class PaperBrancher implements Brancher {
  private final OpenBlocks openBlocks;
  private final SearchContext context;
  private final TrailedInt placed;
  private final double[] equalWeights;
  private int selected = -1;
  private boolean afterDeadEnd;

  PaperBrancher(OpenBlocks openBlocks, SearchContext context) {
    this.openBlocks = openBlocks;
    this.context = context;
    placed = context.trailedInt(0);
    equalWeights = new double[openBlocks.blockCount()];
    Arrays.fill(equalWeights, 1);
  }

  @Override
  public @Nullable Literal next(DomainView domains) {
    if (!(afterDeadEnd && selected >= 0 && openBlocks.isOpen(domains, selected))
        && !(selected >= 0 && lacksOnlyRooms(domains))) {
      selected = openBlocks.mostUrgent(domains, placed, equalWeights);
    }
    afterDeadEnd = false;
    if (selected < 0) {
      return null;
    }
    return domains.isFixed(openBlocks.start(selected))
        ? openBlocks.chooseRoom(domains, selected, context)
        : Literal.eq(openBlocks.start(selected), openBlocks.firstStart(domains, selected, 0));
  }

  private boolean lacksOnlyRooms(DomainView domains) {
    return domains.isFixed(openBlocks.start(selected)) && openBlocks.isOpen(domains, selected);
  }

  @Override
  public void onDeadEnd(Literal branch) {
    afterDeadEnd = true;
  }
}
