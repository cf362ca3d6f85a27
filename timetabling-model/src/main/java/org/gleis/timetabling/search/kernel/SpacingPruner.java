package org.gleis.timetabling.search.kernel;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.gleis.timetabling.spi.PairMeasure;

/** Removes each start of one lesson that no start of the other supports. */
public final class SpacingPruner implements PropagatorProvider<Spaced> {
  @Override
  public String id() {
    return "school.spacing";
  }

  @Override
  public Class<Spaced> constraintType() {
    return Spaced.class;
  }

  @Override
  public Priority priority() {
    return Priority.HIGH;
  }

  @Override
  public boolean accepts(Spaced spaced) {
    return spaced.scope().stream().distinct().count() == 3;
  }

  @Override
  public Consistency consistency(Spaced spaced) {
    return Consistency.DOMAIN;
  }

  @Override
  public Propagator create(Spaced spaced, Setup setup) {
    setup.subscribe(spaced.scope(), Event.DOMAIN);
    return new Supports(spaced);
  }

  @Override
  public Optional<Spaced> sample(Sampler sampler) {
    Spaced.Distance distance =
        new Spaced.Distance(
            new Pause(sampler.between(0, 3), sampler.between(0, 1) == 1),
            Pause.HOURS,
            1,
            1,
            1,
            sampler.between(0, 1));
    IntVar excuse = sampler.variable(ValueSet.range(0, sampler.between(0, 1)));
    return Optional.of(
        new Spaced(sampler.variable(0, 7), sampler.variable(0, 7), distance, excuse));
  }

  /** A measure for samples: the second lesson starts so many periods after the first. */
  private record Pause(int periods, boolean holdsAcrossDays) implements PairMeasure {
    static final int HOURS = 4;

    @Override
    public int deviation(int start1, int length1, int start2, int length2) {
      return holdsAcrossDays && start1 / HOURS != start2 / HOURS
          ? 0
          : Math.abs(start2 - start1 - periods);
    }
  }

  private static final class Supports implements Propagator {
    private final Spaced spaced;
    private final int hours;
    private final boolean withinDay;

    Supports(Spaced spaced) {
      this.spaced = spaced;
      hours = spaced.distance().valuesPerDay();
      withinDay = spaced.distance().measure().holdsAcrossDays();
    }

    @Override
    public Outcome propagate(Domains domains) {
      if (domains.min(spaced.excuse()) == 1) {
        return Outcome.SUBSUMED;
      }
      if (domains.max(spaced.excuse()) == 0) {
        // The second pass removes only starts that supported nothing.
        return revise(domains, true) && revise(domains, false) ? Outcome.FIXPOINT : Outcome.FAILED;
      }
      IntVar first = spaced.first();
      for (int start = domains.min(first);
          start <= domains.max(first);
          start = domains.next(first, start)) {
        if (isSupported(domains, true, start)) {
          return Outcome.FIXPOINT;
        }
      }
      domains.because().domain(first).domain(spaced.second());
      domains.fix(spaced.excuse(), 1);
      return Outcome.SUBSUMED;
    }

    private boolean revise(Domains domains, boolean ofFirst) {
      IntVar own = ofFirst ? spaced.first() : spaced.second();
      IntVar other = ofFirst ? spaced.second() : spaced.first();
      int from = domains.min(own);
      int to = domains.max(own);
      if (withinDay) {
        int morning = domains.min(other) / hours * hours;
        if (domains.max(other) >= morning + hours) {
          return true;
        }
        from = domains.next(own, morning - 1);
        to = Math.min(to, morning + hours - 1);
      }
      for (int start = from; start <= to; start = domains.next(own, start)) {
        if (!isSupported(domains, ofFirst, start)) {
          domains.because().domain(other).atMost(spaced.excuse(), 0);
          if (!domains.remove(own, start)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean isSupported(Domains domains, boolean ofFirst, int start) {
      IntVar other = ofFirst ? spaced.second() : spaced.first();
      for (int at = domains.min(other); at <= domains.max(other); at = domains.next(other, at)) {
        if (spaced.distance().allows(ofFirst ? start : at, ofFirst ? at : start)) {
          return true;
        }
      }
      return false;
    }
  }
}
