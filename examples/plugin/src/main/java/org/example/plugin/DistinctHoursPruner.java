package org.example.plugin;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Once a lesson is placed, takes its hour from the others on every day. */
public final class DistinctHoursPruner implements PropagatorProvider<DistinctHours> {
  @Override
  public String id() {
    return "example.distinct-hours";
  }

  @Override
  public Class<DistinctHours> constraintType() {
    return DistinctHours.class;
  }

  @Override
  public Priority priority() {
    return Priority.HIGH;
  }

  @Override
  public Propagator create(DistinctHours rule, Setup setup) {
    List<IntVar> starts = rule.starts();
    // Each run then looks only at the lessons placed since the last one.
    Changes placed = setup.watch(starts, Event.FIXED);
    return domains -> {
      for (int lesson = placed.poll(); lesson >= 0; lesson = placed.poll()) {
        if (domains.isFixed(starts.get(lesson)) && !reserveHour(rule, lesson, domains)) {
          return Outcome.FAILED;
        }
      }
      return Outcome.FIXPOINT;
    };
  }

  private static boolean reserveHour(DistinctHours rule, int lesson, Domains domains) {
    int hour = rule.hourOf(domains.min(rule.starts().get(lesson)));
    for (int other = 0; other < rule.starts().size(); other++) {
      if (other == lesson) {
        continue;
      }
      IntVar start = rule.starts().get(other);
      long first = (long) domains.min(start) - rule.hourOf(domains.min(start)) + hour;
      for (long period = first; period <= domains.max(start); period += rule.periodsPerDay()) {
        if (!domains.remove(start, period)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public Optional<DistinctHours> sample(Sampler sampler) {
    List<IntVar> starts = sampler.variables(sampler.between(0, 4), -2, 7);
    return Optional.of(new DistinctHours(starts, sampler.between(1, 5)));
  }
}
