package org.gleis.kernel.conformance;

import java.util.Locale;
import java.util.Optional;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** The result of a conformance check. {@link #toString} gives it in full, for people. */
@Stability(Stability.Level.STABLE)
public final class Report {
  private final String id;
  private final long seed;
  private final int instances;
  private final int largeInstances;
  private final boolean tooSlowForWide;
  private final long runs;
  private final long prunings;
  private final long reasons;
  private final @Nullable Breach breach;
  private final String story;

  Report(String id, long seed, Tally tally, @Nullable Breach breach, String story) {
    this.id = id;
    this.seed = seed;
    this.instances = tally.instances;
    this.largeInstances = tally.largeInstances;
    this.tooSlowForWide = tally.tooSlowForWide;
    this.runs = tally.runs;
    this.prunings = tally.prunings;
    this.reasons = tally.reasons;
    this.breach = breach;
    this.story = story;
  }

  /** The id of the pruner that was checked. */
  public String id() {
    return id;
  }

  /** The seed that repeats the check. */
  public long seed() {
    return seed;
  }

  /** Whether no fault was found. */
  public boolean passed() {
    return breach == null;
  }

  /** The fault found, if any. The check stops at the first. */
  public Optional<Fault> fault() {
    return Optional.ofNullable(breach).map(Breach::fault);
  }

  /** The number of samples that the pruner accepted. */
  public int instances() {
    return instances;
  }

  /** The number of wide and long instances that it passed, which the other counts leave out. */
  public int largeInstances() {
    return largeInstances;
  }

  /** The number of runs of its propagators. */
  public long runs() {
    return runs;
  }

  /** The number of updates that removed a value, and of failures. */
  public long prunings() {
    return prunings;
  }

  /** How many of the {@link #prunings} came with a reason, which was verified. */
  public long reasons() {
    return reasons;
  }

  @Nullable Throwable thrown() {
    return breach == null ? null : breach.getCause();
  }

  @Override
  public String toString() {
    if (breach == null) {
      return id
          + " passed: "
          + (instances + " instances, " + runs + " runs, ")
          + (prunings + " prunings, " + reasons + " reasons")
          + (largeInstances == 0 ? "" : "; " + largeInstances + " large instances")
          + (tooSlowForWide ? "; too slow for wide domains" : "")
          + (" (seed " + seed + ")");
    }
    String kind = breach.fault().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return id + " failed: " + kind + " (seed " + seed + ")\n" + story + "  " + breach.getMessage();
  }
}
