package org.gleis.kernel.basic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.rectangles}: two rectangles that must meet along one axis part along the other. */
public final class RectanglesPruner extends BasicPruner<Rectangles> {
  public RectanglesPruner() {
    super("rectangles", Rectangles.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Rectangles constraint, Setup setup) {
    return new Pairs(constraint, setup);
  }

  @Override
  public Optional<Rectangles> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new Rectangles(
            Samples.listOf(
                sampler,
                0,
                3,
                () ->
                    new Rectangles.Rectangle(
                        Samples.task(sampler, at, 2), Samples.task(sampler, 0, 1))),
            sampler.flip()));
  }

  private static final class Pairs extends Separation implements Propagator {
    private final Task[] xs;
    private final Task[] ys;
    private final int widest;
    private final int tallest;
    private final boolean strict;
    private final Changes changes;
    // The pair in hand, and the axis along which it must meet.
    private Task[] meeting;
    private int one;
    private int other;

    Pairs(Rectangles constraint, Setup setup) {
      super(constraint.strict());
      strict = constraint.strict();
      xs = constraint.rectangles().stream().map(Rectangles.Rectangle::x).toArray(Task[]::new);
      ys = constraint.rectangles().stream().map(Rectangles.Rectangle::y).toArray(Task[]::new);
      widest = longest(xs);
      tallest = longest(ys);
      meeting = xs;
      List<IntVar> variables = new ArrayList<>(4 * xs.length);
      for (int i = 0; i < xs.length; i++) {
        Collections.addAll(variables, xs[i].start(), xs[i].length(), ys[i].start(), ys[i].length());
      }
      changes = setup.watch(variables, Event.BOUNDS);
    }

    @Override
    public Outcome propagate(Domains domains) {
      for (int position = changes.poll(); position >= 0; position = changes.poll()) {
        one = position >> 2;
        if (!part(domains, xs, widest, ys) || !part(domains, ys, tallest, xs)) {
          return Outcome.FAILED;
        }
      }
      return Outcome.FIXPOINT;
    }

    /** Parts the rectangle in hand, across an axis, from all that it must meet along it. */
    private boolean part(Domains domains, Task[] axis, int longest, Task[] across) {
      int length = domains.min(axis[one].length());
      long latest = domains.max(axis[one].start());
      long end = (long) domains.min(axis[one].start()) + length;
      if (latest - longest + 1 >= end || (!strict && length == 0)) {
        return true;
      }
      meeting = axis;
      for (other = 0; other < axis.length; other++) {
        if (domains.max(axis[other].start()) < end
            && other != one
            && endsAfter(domains, axis[other], latest)
            && !(keepOff(domains, across[one], across[other])
                && keepOff(domains, across[other], across[one]))) {
          return false;
        }
      }
      return true;
    }

    private boolean endsAfter(Domains domains, Task task, long slot) {
      int length = domains.min(task.length());
      return (long) domains.min(task.start()) + length > slot && (strict || length > 0);
    }

    private static int longest(Task[] axis) {
      return Arrays.stream(axis).mapToInt(task -> task.length().declared().max()).max().orElse(0);
    }

    @Override
    Reason because(Domains domains) {
      Reason reason = domains.because();
      stateBounds(domains, reason, meeting[one].start());
      stateBounds(domains, reason, meeting[other].start());
      return reason
          .atLeast(meeting[one].length(), domains.min(meeting[one].length()))
          .atLeast(meeting[other].length(), domains.min(meeting[other].length()));
    }
  }
}
