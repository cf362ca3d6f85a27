package org.gleis.propagators.track;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.api.spi.Sampler;

/** Instances for the conformance checker. */
final class TrackSamples {
  private static final int SPAN = 5;
  private static final int[] ORIGINS = {0, -3, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE - SPAN};

  private TrackSamples() {}

  /** A track with any rails: empty ones, overlapping tasks, and lengths that vary or are 0. */
  static Track any(Sampler sampler) {
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    int distance = sampler.between(0, 2) == 2 ? 2_000_000_000 : sampler.between(58, 64);
    List<Task> all = new ArrayList<>();
    List<Rail> rails = new ArrayList<>();
    for (int rail = new int[] {2, 2, 2, 2, 3, 3, 1, 0}[sampler.between(0, 7)]; rail > 0; rail--) {
      List<Task> tasks = new ArrayList<>();
      for (int count = sampler.between(1, 3); count > 0; count--) {
        int kind = sampler.between(0, 11);
        if (kind == 11 && !all.isEmpty()) {
          tasks.add(all.get(sampler.between(0, all.size() - 1)));
        } else if (kind != 10) {
          tasks.add(new Task(start(sampler, origin, SPAN, distance), length(sampler)));
        }
      }
      all.addAll(tasks);
      rails.add(new Rail(tasks, sampler.between(0, 3) == 3));
    }
    return new Track(rails, groups(sampler, all));
  }

  /** A track as a timetable has them: disjoint rails, mostly equally long, of short tasks. */
  static Track timetable(Sampler sampler) {
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    int railCount = sampler.between(2, 3);
    int slots = sampler.between(1, 6 - railCount);
    int span = slots + sampler.between(0, 1);
    int distance = sampler.between(60, 130);
    List<Task> all = new ArrayList<>();
    List<Rail> rails = new ArrayList<>();
    for (int rail = 0; rail < railCount; rail++) {
      List<Task> tasks = new ArrayList<>();
      for (int left = slots; left > 0; ) {
        int kind = sampler.between(0, 15);
        int length = kind == 15 ? 0 : kind >= 12 && left > 1 ? 2 : 1;
        Task task =
            kind == 11 && !all.isEmpty()
                ? all.get(sampler.between(0, all.size() - 1))
                : new Task(start(sampler, origin, span, distance), constant(sampler, length));
        tasks.add(task);
        left -= task.length().declared().min();
      }
      all.addAll(tasks);
      rails.add(new Rail(tasks, true));
    }
    return new Track(rails, groups(sampler, all));
  }

  /** A start in a narrow range, and now and then with one more value at a distance. */
  private static IntVar start(Sampler sampler, int origin, int span, int distance) {
    IntVar start = sampler.variable(origin, origin + span);
    if (sampler.between(0, 7) < 7) {
      return start;
    }
    int outlier = origin > 0 ? origin - distance : origin + distance;
    return sampler.variable(start.declared().union(ValueSet.of(outlier)));
  }

  private static IntVar length(Sampler sampler) {
    int kind = sampler.between(0, 19);
    if (kind < 14) {
      return constant(sampler, 1 + kind / 8);
    }
    return kind < 19
        ? sampler.variable(0, 3)
        : sampler.variable(ValueSet.of(1, ValueSet.MAX_VALUE));
  }

  private static IntVar constant(Sampler sampler, int value) {
    return sampler.variable(ValueSet.of(value));
  }

  private static List<List<Task>> groups(Sampler sampler, List<Task> tasks) {
    if (!sampler.flip()) {
      return List.of();
    }
    return List.of(tasks.stream().distinct().filter(task -> sampler.between(0, 2) == 2).toList());
  }
}
