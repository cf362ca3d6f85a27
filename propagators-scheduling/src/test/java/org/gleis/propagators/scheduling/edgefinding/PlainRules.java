package org.gleis.propagators.scheduling.edgefinding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;

/** The rules as textbooks state them, over every subset of the tasks. */
final class PlainRules {
  private PlainRules() {}

  /** A task in one direction of time. */
  private record Job(IntVar start, boolean mirrored, long est, long lct, long length, long demand) {
    void startFrom(long time, Domains domains) {
      if (mirrored) {
        domains.setMax(start, -time - length);
      } else {
        domains.setMin(start, time);
      }
    }
  }

  /** A set of tasks that is not empty, as the bits of {@code members}. */
  private record Subset(int members, long est, long lct, long energy, long minEct, long maxLst) {
    boolean has(int job) {
      return (members >> job & 1) != 0;
    }

    boolean isWithin(Subset other) {
      return (members & ~other.members) == 0;
    }
  }

  private interface Rule {
    void apply(int index, Job job, List<Subset> subsets);
  }

  private static List<Subset> subsets(List<Job> jobs) {
    List<Subset> subsets = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      Subset one =
          new Subset(
              1 << i,
              job.est,
              job.lct,
              job.length * job.demand,
              job.est + job.length,
              job.lct - job.length);
      for (Subset old : List.copyOf(subsets)) {
        subsets.add(
            new Subset(
                old.members | one.members,
                Math.min(old.est, one.est),
                Math.max(old.lct, one.lct),
                old.energy + one.energy,
                Math.min(old.minEct, one.minEct),
                Math.max(old.maxLst, one.maxLst)));
      }
      subsets.add(one);
    }
    return subsets;
  }

  private static Outcome bothWays(
      List<Task> tasks, IntFunction<Integer> demands, Domains d, Rule rule) {
    for (boolean mirrored : new boolean[] {false, true}) {
      List<Job> jobs = new ArrayList<>();
      for (int i = 0; i < tasks.size(); i++) {
        IntVar start = tasks.get(i).start();
        long length = d.min(tasks.get(i).length());
        long est = d.min(start);
        long lct = d.max(start) + length;
        if (length > 0 && demands.apply(i) > 0) {
          jobs.add(
              new Job(
                  start,
                  mirrored,
                  mirrored ? -lct : est,
                  mirrored ? -est : lct,
                  length,
                  demands.apply(i)));
        }
      }
      List<Subset> subsets = subsets(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        rule.apply(i, jobs.get(i), subsets);
      }
    }
    return Outcome.DONE;
  }

  static Outcome edgeFinding(Disjunctive constraint, Domains domains) {
    return edgeFinding(constraint.tasks(), task -> 1, 1, domains);
  }

  static Outcome cumulativeEdgeFinding(Cumulative constraint, Domains domains) {
    return edgeFinding(
        constraint.tasks(),
        task -> domains.min(constraint.demands().get(task)),
        domains.max(constraint.capacity()),
        domains);
  }

  private static Outcome edgeFinding(
      List<Task> tasks, IntFunction<Integer> demands, long capacity, Domains domains) {
    return bothWays(
        tasks,
        demands,
        domains,
        (i, job, subsets) -> {
          for (Subset set : subsets) {
            if (job.demand > capacity || set.energy > capacity * (set.lct - set.est)) {
              job.startFrom(job.lct, domains);
            } else if (!set.has(i)
                && set.energy + job.length * job.demand
                    > capacity * (set.lct - Math.min(set.est, job.est))) {
              for (Subset part : subsets) {
                long rest = part.energy - (capacity - job.demand) * (part.lct - part.est);
                if (part.isWithin(set) && rest > 0) {
                  job.startFrom(part.est + (rest + job.demand - 1) / job.demand, domains);
                }
              }
            }
          }
        });
  }

  static Outcome detectablePrecedences(Disjunctive constraint, Domains domains) {
    return bothWays(
        constraint.tasks(),
        task -> 1,
        domains,
        (i, job, subsets) ->
            subsets.stream()
                .filter(set -> !set.has(i) && job.est + job.length > set.maxLst)
                .forEach(set -> job.startFrom(set.est + set.energy, domains)));
  }

  static Outcome notFirst(Disjunctive constraint, Domains domains) {
    return bothWays(
        constraint.tasks(),
        task -> 1,
        domains,
        (i, job, subsets) ->
            subsets.stream()
                .filter(set -> !set.has(i) && job.est + job.length > set.lct - set.energy)
                .forEach(set -> job.startFrom(set.minEct, domains)));
  }
}
