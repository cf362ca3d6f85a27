package org.gleis.kernel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gleis.api.Stability;

/** The work that a solver has done. Immutable. */
@Stability(Stability.Level.STABLE)
public final class Statistics {
  private final long nodes;
  private final long deadEnds;
  private final long restarts;
  private final long solutions;
  private final Duration time;
  private final List<PrunerStatistics> pruners;

  Statistics(
      long nodes,
      long deadEnds,
      long restarts,
      long solutions,
      Duration time,
      List<PrunerStatistics> pruners) {
    this.nodes = nodes;
    this.deadEnds = deadEnds;
    this.restarts = restarts;
    this.solutions = solutions;
    this.time = time;
    this.pruners = pruners;
  }

  /** The branches taken: decisions and, without learning, their refutations. */
  public long nodes() {
    return nodes;
  }

  /** How often the search met a conflict. */
  public long deadEnds() {
    return deadEnds;
  }

  /** How often the search started over. */
  public long restarts() {
    return restarts;
  }

  /** The solutions found. */
  public long solutions() {
    return solutions;
  }

  /** The time on the clock, set-up included. */
  public Duration time() {
    return time;
  }

  /** One entry for each enabled pruner, in the order of their ids. */
  public List<PrunerStatistics> pruners() {
    return pruners;
  }

  /** The pruners that ran, as a table of calls, prunings, failures and time. */
  public String prunerTable() {
    StringBuilder table = new StringBuilder();
    String row = "%-32s %14s %14s %12s %10s%n";
    table.append(String.format(Locale.ROOT, row, "pruner", "calls", "prunings", "failures", "ms"));
    for (PrunerStatistics p : pruners) {
      if (p.calls() > 0) {
        Object millis = p.time().isZero() ? "-" : p.time().toMillis();
        table.append(
            String.format(Locale.ROOT, row, p.id(), p.calls(), p.prunings(), p.failures(), millis));
      }
    }
    return table.toString();
  }

  Statistics since(Statistics earlier) {
    List<PrunerStatistics> differences = new ArrayList<>(pruners.size());
    for (int i = 0; i < pruners.size(); i++) {
      PrunerStatistics now = pruners.get(i);
      PrunerStatistics then = earlier.pruners.get(i);
      differences.add(
          new PrunerStatistics(
              now.id(),
              now.calls() - then.calls(),
              now.prunings() - then.prunings(),
              now.failures() - then.failures(),
              now.time().minus(then.time())));
    }
    return new Statistics(
        nodes - earlier.nodes,
        deadEnds - earlier.deadEnds,
        restarts - earlier.restarts,
        solutions - earlier.solutions,
        time.minus(earlier.time),
        List.copyOf(differences));
  }

  @Override
  public String toString() {
    return nodes
        + " nodes, "
        + deadEnds
        + " dead ends, "
        + restarts
        + " restarts, "
        + solutions
        + " solutions, "
        + time.toMillis()
        + " ms";
  }
}
