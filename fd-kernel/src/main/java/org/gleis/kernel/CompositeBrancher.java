package org.gleis.kernel;

import java.util.List;
import org.gleis.api.spi.DomainView;
import org.jspecify.annotations.Nullable;

/** Several branchers, asked in turn or one for each run. All of them hear of everything. */
final class CompositeBrancher implements Brancher {
  private final List<Brancher> parts;
  private final boolean alternating;
  private int current;

  CompositeBrancher(List<Strategy> strategies, boolean alternating, SearchContext context) {
    this.alternating = alternating && !strategies.isEmpty();
    parts = strategies.stream().map(strategy -> strategy.create(context)).toList();
  }

  @Override
  public @Nullable Literal next(DomainView domains) {
    if (alternating) {
      return parts.get(current).next(domains);
    }
    for (Brancher part : parts) {
      Literal decision = part.next(domains);
      if (decision != null) {
        return decision;
      }
    }
    return null;
  }

  @Override
  public void onDeadEnd(Literal branch) {
    parts.forEach(part -> part.onDeadEnd(branch));
  }

  @Override
  public void onRestart() {
    current = alternating ? (current + 1) % parts.size() : 0;
    parts.forEach(Brancher::onRestart);
  }

  @Override
  public void onSolution(Solution solution) {
    parts.forEach(part -> part.onSolution(solution));
  }
}
