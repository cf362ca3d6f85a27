package org.gleis.kernel;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.jspecify.annotations.Nullable;

/** Puts the variable of the last dead end ahead of another brancher's choice. */
final class LastConflictBrancher implements Brancher {
  private final Brancher inner;
  private final ValueOrder valueOrder;
  private final SearchContext context;
  private @Nullable IntVar chosen;
  private @Nullable IntVar culprit;

  LastConflictBrancher(Brancher inner, ValueOrder valueOrder, SearchContext context) {
    this.inner = inner;
    this.valueOrder = valueOrder;
    this.context = context;
  }

  @Override
  public @Nullable Literal next(DomainView domains) {
    if (culprit != null && domains.isFixed(culprit)) {
      culprit = null;
    }
    Literal decision =
        culprit == null ? inner.next(domains) : valueOrder.decide(culprit, domains, context);
    chosen = decision == null ? null : decision.variable();
    return decision;
  }

  @Override
  public void onDeadEnd(Literal branch) {
    // A dead end under another brancher's decision is not this one's business.
    if (branch.variable().equals(chosen)) {
      culprit = chosen;
    }
    inner.onDeadEnd(branch);
  }

  @Override
  public void onRestart() {
    culprit = null;
    inner.onRestart();
  }

  @Override
  public void onSolution(Solution solution) {
    inner.onSolution(solution);
  }
}
