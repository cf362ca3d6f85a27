package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/**
 * {@code basic.track}: keeps disjoint tasks apart pair by pair, and once a rail is fixed keeps the
 * other rails' tasks off the slots that it does not cover.
 */
public final class TrackPruner extends BasicPruner<Track> {
  public TrackPruner() {
    super("track", Track.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new Following(constraint, setup);
  }

  @Override
  public Optional<Track> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    List<Track.Rail> rails =
        Samples.listOf(
            sampler,
            0,
            2,
            () ->
                new Track.Rail(
                    Samples.listOf(sampler, 0, 2, () -> Samples.task(sampler, at, 3)),
                    sampler.flip()));
    List<Task> exclusive =
        rails.stream()
            .flatMap(rail -> rail.tasks().stream())
            .filter(task -> sampler.between(0, 3) == 3)
            .toList();
    return Optional.of(new Track(rails, List.of(exclusive)));
  }

  private static final class Following implements Propagator {
    private final Task[][] rails;
    private final PairwiseDisjoint[] groups;
    // For each rail, the sum of all shortest lengths when the others last followed it; or -1.
    private final TrailedLongs followedAt;

    Following(Track track, Setup setup) {
      rails =
          track.rails().stream()
              .map(rail -> rail.tasks().toArray(new Task[0]))
              .toArray(Task[][]::new);
      groups =
          Stream.concat(
                  track.rails().stream().filter(Track.Rail::disjoint).map(Track.Rail::tasks),
                  track.exclusive().stream())
              .filter(tasks -> tasks.size() > 1)
              .map(tasks -> new PairwiseDisjoint(tasks, false, setup))
              .toArray(PairwiseDisjoint[]::new);
      followedAt = setup.trailedLongs(rails.length, -1);
      for (Task[] rail : rails) {
        for (Task task : rail) {
          setup.subscribe(task.start(), Event.FIXED);
          setup.subscribe(task.length(), Event.BOUNDS);
        }
      }
    }

    @Override
    public Outcome propagate(Domains domains) {
      for (PairwiseDisjoint group : groups) {
        if (group.propagate(domains) == Outcome.FAILED) {
          return Outcome.FAILED;
        }
      }
      long lengths = -1;
      for (int r = 0; r < rails.length; r++) {
        if (isFixed(domains, rails[r])) {
          lengths = lengths < 0 ? shortestLengths(domains) : lengths;
          if (followedAt.get(r) != lengths && !follow(domains, rails[r])) {
            return Outcome.FAILED;
          }
          followedAt.set(r, lengths);
        }
      }
      return Outcome.DONE;
    }

    private long shortestLengths(Domains domains) {
      long sum = 0;
      for (Task[] rail : rails) {
        for (Task task : rail) {
          sum += domains.min(task.length());
        }
      }
      return sum;
    }

    private static boolean isFixed(Domains domains, Task[] rail) {
      for (Task task : rail) {
        if (!domains.isFixed(task.start()) || !domains.isFixed(task.length())) {
          return false;
        }
      }
      return true;
    }

    // A stretch of free slots begins below all values, or at the end of one of the leader's tasks.
    private boolean follow(Domains domains, Task[] leader) {
      boolean consistent = clearFrom(domains, leader, Integer.MIN_VALUE);
      for (int i = 0; i < leader.length && consistent; i++) {
        consistent =
            clearFrom(
                domains,
                leader,
                (long) domains.min(leader[i].start()) + domains.min(leader[i].length()));
      }
      return consistent;
    }

    private boolean clearFrom(Domains domains, Task[] leader, long from) {
      long until = Long.MAX_VALUE;
      for (Task task : leader) {
        long start = domains.min(task.start());
        int length = domains.min(task.length());
        until = length > 0 && start + length > from ? Math.min(until, start) : until;
      }
      for (int r = 0; r < rails.length && from < until; r++) {
        for (Task task : rails[r]) {
          if (!keepOff(domains, task, leader, from, until - 1)) {
            return false;
          }
        }
      }
      return true;
    }

    private static boolean keepOff(Domains domains, Task task, Task[] leader, long from, long to) {
      int length = domains.min(task.length());
      long lastBefore = Math.max(Integer.MIN_VALUE, from - length);
      if (length == 0
          || domains.max(task.start()) <= lastBefore
          || domains.next(task.start(), (int) lastBefore) > to) {
        return true;
      }
      Reason reason = domains.because().atLeast(task.length(), length);
      for (Task leading : leader) {
        reason.domain(leading.start()).domain(leading.length());
      }
      return domains.removeRange(task.start(), from - length + 1, to);
    }
  }
}
