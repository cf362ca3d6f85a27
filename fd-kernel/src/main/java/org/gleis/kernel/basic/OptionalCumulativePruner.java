package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * {@code basic.optional-cumulative}: time-tabling for optional tasks, whose length or demand may
 * still be 0. One that fits nowhere between the compulsory parts of the others is absent.
 */
public final class OptionalCumulativePruner extends BasicPruner<Cumulative> {
  public OptionalCumulativePruner() {
    super("optional-cumulative", Cumulative.class, Priority.LOW);
  }

  private static int[] optionalTasks(Cumulative constraint) {
    return IntStream.range(0, constraint.tasks().size())
        .filter(
            i -> {
              ValueSet length = constraint.tasks().get(i).length().declared();
              ValueSet demand = constraint.demands().get(i).declared();
              return Math.min(length.min(), demand.min()) == 0
                  && Math.min(length.max(), demand.max()) > 0;
            })
        .toArray();
  }

  @Override
  public boolean accepts(Cumulative constraint) {
    return optionalTasks(constraint).length > 0;
  }

  @Override
  public Propagator create(Cumulative constraint, Setup setup) {
    for (Task task : constraint.tasks()) {
      setup.subscribe(task.start(), Event.BOUNDS);
      setup.subscribe(task.length(), Event.DOMAIN);
    }
    setup.subscribe(constraint.demands(), Event.DOMAIN);
    setup.subscribe(constraint.capacity(), Event.MAX);
    return new Fitting(constraint);
  }

  @Override
  public Optional<Cumulative> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    List<Task> tasks =
        Samples.listOf(
            sampler, 1, 4, () -> new Task(sampler.variable(at, at + 3), amount(sampler)));
    List<IntVar> demands = tasks.stream().map(task -> amount(sampler)).toList();
    return Optional.of(new Cumulative(tasks, demands, sampler.variable(2, 4)));
  }

  private static IntVar amount(Sampler sampler) {
    int amount = sampler.between(1, 3);
    return sampler.variable(
        sampler.between(0, 2) == 0
            ? ValueSet.of(0, amount, sampler.between(amount, 3))
            : ValueSet.of(amount));
  }

  private static final class Fitting implements Propagator {
    private final Task[] tasks;
    private final IntVar[] demands;
    private final IntVar capacity;
    private final int[] optional;
    private final Profile profile;

    Fitting(Cumulative constraint) {
      tasks = constraint.tasks().toArray(new Task[0]);
      demands = array(constraint.demands());
      capacity = constraint.capacity();
      optional = optionalTasks(constraint);
      profile = new Profile(tasks, demands);
    }

    @Override
    public Outcome propagate(Domains domains) {
      boolean built = false;
      for (int i : optional) {
        boolean byLength = domains.min(tasks[i].length()) == 0;
        IntVar open = byLength ? tasks[i].length() : demands[i];
        if (byLength == (domains.min(demands[i]) == 0) || domains.max(open) == 0) {
          continue;
        }
        if (!built) {
          profile.build(domains);
          built = true;
        }
        int length = domains.next(tasks[i].length(), 0);
        int demand = domains.next(demands[i], 0);
        long room = (long) domains.max(capacity) - demand;
        if (room < 0 || !fits(i, length, room, null)) {
          Reason reason = domains.because().atMost(capacity, domains.max(capacity));
          if (room >= 0 && domains.explains()) {
            fits(i, length, room, reason);
          }
          reason
              .notIn(tasks[i].length(), byLength ? 1 : 0, length - 1)
              .notIn(demands[i], byLength ? 0 : 1, demand - 1);
          domains.setMax(open, 0);
        }
      }
      return Outcome.DONE;
    }

    /** Pushes the task past each overfull segment, and states those if there is a reason. */
    private boolean fits(int i, int length, long room, @Nullable Reason reason) {
      long earliest = profile.earliest[i];
      long latest = profile.latest[i];
      for (int s = profile.firstEndingAfter(earliest);
          s < profile.segments && profile.start[s] < earliest + length && earliest <= latest;
          s++) {
        if (profile.load[s] > room) {
          if (reason != null) {
            long last = Math.max(profile.start[s], Math.min(profile.end[s] - 1, latest));
            stateLoad(reason, s, Math.min(last, earliest + length - 1), last, room + 1);
          }
          earliest = profile.end[s];
        }
      }
      if (reason != null) {
        reason.atLeast(tasks[i].start(), profile.earliest[i]).atMost(tasks[i].start(), latest);
      }
      return earliest <= latest;
    }

    private void stateLoad(Reason reason, int segment, long first, long last, long needed) {
      long missing = needed;
      for (int j = 0; j < tasks.length && missing > 0; j++) {
        if (profile.demand[j] > 0 && profile.isCompulsory(segment, j)) {
          reason
              .atLeast(demands[j], Math.min(missing, profile.demand[j]))
              .atLeast(tasks[j].length(), profile.length[j])
              .atMost(tasks[j].start(), first)
              .atLeast(tasks[j].start(), last + 1 - profile.length[j]);
          missing -= profile.demand[j];
        }
      }
    }
  }
}
