package org.gleis.kernel;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.TrailedInt;
import org.jspecify.annotations.Nullable;

/** Branches by a variable order and a value order. */
final class OrderedBrancher implements Brancher {
  private final IntVar[] variables;
  private final VariableOrder variableOrder;
  private final ValueOrder valueOrder;
  private final SearchContext context;
  private final TrailedInt firstOpen;

  OrderedBrancher(
      IntVar[] variables,
      VariableOrder variableOrder,
      ValueOrder valueOrder,
      SearchContext context) {
    this.variables = variables;
    this.variableOrder = variableOrder;
    this.valueOrder = valueOrder;
    this.context = context;
    firstOpen = context.trailedInt(0);
  }

  @Override
  public @Nullable Literal next(DomainView domains) {
    int first = firstOpen.get();
    while (first < variables.length && domains.isFixed(variables[first])) {
      first++;
    }
    firstOpen.set(first);
    if (first == variables.length) {
      return null;
    }
    IntVar best = variables[first];
    double bestScore = variableOrder.score(best, domains, context);
    double bestPossible = variableOrder.bestPossible();
    for (int i = first + 1; i < variables.length && bestScore > bestPossible; i++) {
      if (!domains.isFixed(variables[i])) {
        double score = variableOrder.score(variables[i], domains, context);
        if (score < bestScore) {
          best = variables[i];
          bestScore = score;
        }
      }
    }
    return valueOrder.decide(best, domains, context);
  }
}
