package org.gleis.kernel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** What one call of a solver found. Immutable. */
@Stability(Stability.Level.STABLE)
public final class Result {
  private final Status status;
  private final @Nullable Solution solution;
  private final List<Literal> core;
  private final OptionalInt bound;
  private final Statistics statistics;

  Result(
      Status status,
      @Nullable Solution solution,
      List<Literal> core,
      OptionalInt bound,
      Statistics statistics) {
    this.status = status;
    this.solution = solution;
    this.core = core;
    this.bound = bound;
    this.statistics = statistics;
  }

  /** How the call ended. */
  public Status status() {
    return status;
  }

  /** The last solution found, which in an optimisation is the best. */
  public Optional<Solution> solution() {
    return Optional.ofNullable(solution);
  }

  /**
   * If the status is {@link Status#IMPOSSIBLE}, assumptions that cannot hold together. It need not
   * be minimal, and without learning it may be all of them. If it is empty, the model itself has no
   * solution.
   */
  public List<Literal> core() {
    return core;
  }

  /**
   * A value of the objective that no solution under the assumptions beats: a lower bound in a
   * minimisation, an upper bound in a maximisation, and the optimum if the status is {@link
   * Status#OPTIMAL}. It is empty if the call had no objective, or proved that there is no solution.
   */
  public OptionalInt bound() {
    return bound;
  }

  /** The work of this call alone. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return status + " after " + statistics;
  }
}
