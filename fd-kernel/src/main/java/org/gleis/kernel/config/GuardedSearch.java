package org.gleis.kernel.config;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.SearchProvider;
import org.jspecify.annotations.Nullable;

/** A plugin's search, whose faults are reported with its id and its jar. */
record GuardedSearch(SearchProvider provider, String id, String origin) implements SearchProvider {
  private static final String KIND = "search";

  static GuardedSearch of(SearchProvider provider) {
    String origin = Origins.of(provider.getClass());
    String id =
        new GuardedSearch(provider, provider.getClass().getName(), origin)
            .guard(() -> Objects.requireNonNull(provider.id(), "id() is null"));
    GuardedSearch search = new GuardedSearch(provider, id, origin);
    if (!Declaration.ID.matcher(id).matches()) {
      throw search.fault(Declaration.MALFORMED_ID);
    }
    return search;
  }

  PrunerFault fault(String deed) {
    return new PrunerFault(KIND, id, origin, deed, null);
  }

  private <T> T guard(Supplier<T> code) {
    try {
      return code.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(KIND, id, origin, e);
    }
  }

  @Override
  public Heuristic create(Request request) {
    Heuristic heuristic =
        guard(() -> Objects.requireNonNull(provider.create(request), "create() is null"));
    return new Heuristic() {
      @Override
      public @Nullable Decision next(DomainView domains) {
        return guard(() -> checked(heuristic.next(domains), domains)).orElse(null);
      }

      @Override
      public void onDeadEnd(Decision branch) {
        guard(
            () -> {
              heuristic.onDeadEnd(branch);
              return branch;
            });
      }
    };
  }

  private static Optional<Decision> checked(@Nullable Decision decision, DomainView domains) {
    if (decision != null) {
      Objects.requireNonNull(decision.relation(), "a decision has no relation");
      // The domains refuse a variable of another model.
      domains.isFixed(decision.variable());
    }
    return Optional.ofNullable(decision);
  }
}
