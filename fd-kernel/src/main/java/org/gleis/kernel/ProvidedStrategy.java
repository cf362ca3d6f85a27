package org.gleis.kernel;

import java.util.List;
import java.util.SplittableRandom;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.SearchProvider;
import org.gleis.api.spi.TrailedInt;
import org.jspecify.annotations.Nullable;

/** The strategy of a plugin, for one model. */
record ProvidedStrategy(SearchProvider provider, List<Constraint> constraints) implements Strategy {
  private record Request(SearchContext context, List<Constraint> constraints)
      implements SearchProvider.Request {
    @Override
    public List<IntVar> variables() {
      return context.variables();
    }

    @Override
    public TrailedInt trailedInt(int initial) {
      return context.trailedInt(initial);
    }

    @Override
    public SplittableRandom random() {
      return context.random();
    }
  }

  @Override
  public Brancher create(SearchContext context) {
    SearchProvider.Heuristic heuristic = provider.create(new Request(context, constraints));
    return new Brancher() {
      @Override
      public @Nullable Literal next(DomainView domains) {
        SearchProvider.Decision next = heuristic.next(domains);
        return next == null ? null : new Literal(next.variable(), next.relation(), next.value());
      }

      @Override
      public void onDeadEnd(Literal branch) {
        heuristic.onDeadEnd(
            new SearchProvider.Decision(branch.variable(), branch.relation(), branch.value()));
      }
    };
  }
}
