package org.gleis.timetabling.bound.dual;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gleis.timetabling.bound.dual.Agenda.Counter;

/**
 * The whole week of a teacher or class, as a shortest path. Each arc is one day's pattern, and each
 * node says what the days before it have taken of the items and added to the counters.
 */
final class WeekPiece implements Piece {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The most patterns that are tried for one day. */
  private static final long MOST_PATTERNS = 60_000;

  /** The most ways in which some of the items can be left. */
  private static final long MOST_STATES = 20_000;

  /** The most pairs of a node and an effect that are tried in all. */
  private static final long MOST_TRIES = 12_000_000;

  /** The arcs of one day, each as its tail, its head and its effect, and what each costs. */
  private record Layer(
      DayPatterns patterns, int[] arcs, double[] costs, double[] distance, int[] via) {}

  private final Agenda agenda;
  private final List<Counter> counters;
  private final int items;
  private final double cutoff;
  private final List<Layer> layers = new ArrayList<>();
  private final double[] source = {0};

  private WeekPiece(Agenda agenda, double cutoff) {
    this.agenda = agenda;
    this.cutoff = cutoff;
    counters = agenda.counters.stream().filter(Counter::spansDays).toList();
    items = agenda.items.size();
  }

  /** Leaves out the weeks that cost more than {@code cutoff}; empty if too many are left. */
  static Optional<Piece> of(Agenda agenda, Prices prices, double cutoff) {
    double states = 1;
    for (Agenda.Item item : agenda.items) {
      states *= item.blocks().size() + 1;
    }
    int dayCount = agenda.school.week().dayCount();
    if (states > MOST_STATES
        || IntStream.range(0, dayCount)
            .anyMatch(
                day -> DayPatterns.count(agenda, day, prices, MOST_PATTERNS) > MOST_PATTERNS)) {
      return Optional.empty();
    }
    List<DayPatterns> days = new ArrayList<>();
    for (int day = 0; day < dayCount; day++) {
      days.add(new DayPatterns(agenda, day, prices, cutoff));
    }
    WeekPiece piece = new WeekPiece(agenda, cutoff);
    return piece.connect(days) ? Optional.of(piece) : Optional.empty();
  }

  private boolean connect(List<DayPatterns> days) {
    // What the days after each can still take, of each item and of all together.
    int[][] room = new int[days.size()][items + 1];
    for (int day = days.size() - 1; day > 0; day--) {
      for (int[] effect : days.get(day).effects) {
        for (int item = 0; item <= items; item++) {
          int taken = item < items ? effect[item] : Arrays.stream(effect, 0, items).sum();
          room[day - 1][item] = Math.max(room[day - 1][item], room[day][item] + taken);
        }
      }
    }
    int[] first = new int[items + counters.size()];
    Arrays.setAll(first, at -> at < items ? agenda.items.get(at).blocks().size() : 0);
    List<int[]> nodes = List.of(first);
    long tries = 0;
    for (int day = 0; day < days.size(); day++) {
      tries += (long) nodes.size() * days.get(day).effects.size();
      if (tries > MOST_TRIES) {
        return false;
      }
      nodes = addLayer(days.get(day), nodes, room[day]);
    }
    dropDeadEnds();
    return true;
  }

  /** A node has what is left of each item, followed by the counters. Gives the new ones. */
  private List<int[]> addLayer(DayPatterns patterns, List<int[]> tails, int[] room) {
    double[] before = layers.isEmpty() ? source : layers.get(layers.size() - 1).distance;
    List<int[]> heads = new ArrayList<>();
    List<Double> distance = new ArrayList<>();
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    IntStream.Builder arcs = IntStream.builder();
    DoubleStream.Builder costs = DoubleStream.builder();
    int[] head = new int[items + counters.size()];
    List<Integer> key = Ints.asList(head);
    for (int tail = 0; tail < tails.size(); tail++) {
      for (int effect = 0; effect < patterns.effects.size(); effect++) {
        double cost = follow(tails.get(tail), patterns.effects.get(effect), room, head);
        double reached = before[tail] + cost + patterns.least[effect];
        if (reached <= cutoff) {
          int number = numbers.getOrDefault(key, heads.size());
          if (number == heads.size()) {
            heads.add(head.clone());
            distance.add(reached);
            numbers.put(Ints.asList(heads.get(number)), number);
          } else if (reached < distance.get(number)) {
            distance.set(number, reached);
          }
          arcs.add(tail).add(number).add(effect);
          costs.add(cost);
        }
      }
    }
    layers.add(
        new Layer(
            patterns,
            arcs.build().toArray(),
            costs.build().toArray(),
            Doubles.toArray(distance),
            new int[heads.size()]));
    return heads;
  }

  /** A counter's excess is paid for at once, and its shortage when its items are used up. */
  private double follow(int[] tail, int[] effect, int[] room, int[] head) {
    int left = 0;
    for (int item = 0; item < items; item++) {
      head[item] = tail[item] - effect[item];
      left += head[item];
      if (head[item] < 0 || head[item] > room[item]) {
        return NEVER;
      }
    }
    double cost = left > room[items] ? NEVER : 0;
    for (int at = items; at < head.length && cost < NEVER; at++) {
      Counter counter = counters.get(at - items);
      int sum = tail[at] + effect[at];
      boolean isDone = isUsedUp(counter.items(), head);
      cost +=
          counter.addend().cost(Math.max(sum - counter.max(), isDone ? counter.min() - sum : 0));
      boolean onlyMin = isDone || counter.max() == Integer.MAX_VALUE;
      head[at] = isDone ? counter.min() : Math.min(sum, onlyMin ? counter.min() : counter.max());
    }
    return cost;
  }

  private static boolean isUsedUp(BitSet some, int[] node) {
    for (int item = some.nextSetBit(0); item >= 0; item = some.nextSetBit(item + 1)) {
      if (node[item] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Drops the arcs that lie on no path within the cutoff. */
  private void dropDeadEnds() {
    double[] after = new double[layers.get(layers.size() - 1).distance.length];
    for (int day = layers.size() - 1; day >= 0; day--) {
      Layer layer = layers.get(day);
      double[] before = day == 0 ? source : layers.get(day - 1).distance;
      double[] rest = new double[before.length];
      Arrays.fill(rest, NEVER);
      int kept = 0;
      for (int arc = 0; arc < layer.costs.length; arc++) {
        int tail = layer.arcs[3 * arc];
        double cost =
            layer.costs[arc]
                + layer.patterns.least[layer.arcs[3 * arc + 2]]
                + after[layer.arcs[3 * arc + 1]];
        if (before[tail] + cost <= cutoff) {
          rest[tail] = Math.min(rest[tail], cost);
          System.arraycopy(layer.arcs, 3 * arc, layer.arcs, 3 * kept, 3);
          layer.costs[kept++] = layer.costs[arc];
        }
      }
      layers.set(
          day,
          new Layer(
              layer.patterns,
              Arrays.copyOf(layer.arcs, 3 * kept),
              Arrays.copyOf(layer.costs, kept),
              layer.distance,
              layer.via));
      after = rest;
    }
  }

  @Override
  public long size() {
    return layers.stream()
        .mapToLong(layer -> 2L * layer.costs.length + layer.patterns.size())
        .sum();
  }

  @Override
  public double solve(Prices prices) {
    double[] before = source;
    for (Layer layer : layers) {
      layer.patterns.price();
      double[] least = layer.patterns.least;
      double[] distance = layer.distance;
      int[] arcs = layer.arcs;
      Arrays.fill(distance, NEVER);
      for (int arc = 0, at = 0; at < arcs.length; arc++, at += 3) {
        double reached = before[arcs[at]] + layer.costs[arc] + least[arcs[at + 2]];
        if (reached < distance[arcs[at + 1]]) {
          distance[arcs[at + 1]] = reached;
          layer.via[arcs[at + 1]] = at;
        }
      }
      before = distance;
    }
    // With all items used up, all counters are settled, so there is one last node at most.
    if (before.length == 0 || before[0] == NEVER) {
      return NEVER;
    }
    for (int day = layers.size() - 1, node = 0; day >= 0; day--) {
      Layer layer = layers.get(day);
      layer.patterns.take(layer.arcs[layer.via[node] + 2]);
      node = layer.arcs[layer.via[node]];
    }
    return before[0];
  }
}
