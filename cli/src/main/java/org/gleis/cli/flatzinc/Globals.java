package org.gleis.cli.flatzinc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.constraint.BinPacking;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Inverse;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Table;
import org.gleis.api.constraint.Task;
import org.gleis.api.constraint.Track;

/** The predicates that the library in {@code minizinc/lib} hands over whole. */
final class Globals {
  private Globals() {}

  static Map<String, Function<Arguments, Constraint>> all() {
    Map<String, Function<Arguments, Constraint>> all = new HashMap<>(SequenceGlobals.all());
    all.put(
        "gleis_all_different_except",
        a -> new AllDifferentExcept(a.exactly(2).variables(0), a.set(1)));
    all.put(
        "gleis_occurrences",
        a -> new Occurrences(a.exactly(3).variables(0), a.integers(1), a.variables(2)));
    all.put(
        "gleis_bin_packing",
        a ->
            new BinPacking(a.exactly(4).variables(0), a.integers(1), a.variables(2), a.integer(3)));
    all.put("gleis_all_different", a -> new AllDifferent(a.exactly(1).variables(0)));
    all.put("gleis_cardinality", a -> cardinality(a.exactly(4)));
    all.put("gleis_disjunctive", a -> new Disjunctive(tasks(a.exactly(2), 0, 1), false));
    all.put("gleis_disjunctive_strict", a -> new Disjunctive(tasks(a.exactly(2), 0, 1), true));
    all.put("gleis_cumulative", a -> cumulative(a.exactly(4)));
    all.put("gleis_diffn", a -> rectangles(a.exactly(5)));
    all.put("gleis_table", a -> table(a.exactly(2)));
    all.put("gleis_inverse", a -> inverse(a.exactly(4)));
    all.put("gleis_track", a -> track(a.exactly(4)));
    return all;
  }

  private static Constraint cardinality(Arguments a) {
    int size = a.commonLength(1, 2, 3);
    List<Integer> cover = a.integers(1);
    List<Integer> least = a.integers(2);
    List<Integer> most = a.integers(3);
    return new Cardinality(
        a.variables(0),
        IntStream.range(0, size)
            .mapToObj(i -> new Cardinality.Count(cover.get(i), least.get(i), most.get(i)))
            .toList());
  }

  private static List<Task> tasks(Arguments a, int startsAt, int lengthsAt) {
    int size = a.commonLength(startsAt, lengthsAt);
    List<IntVar> starts = a.variables(startsAt);
    List<IntVar> lengths = a.variables(lengthsAt);
    return IntStream.range(0, size).mapToObj(i -> new Task(starts.get(i), lengths.get(i))).toList();
  }

  private static Constraint cumulative(Arguments a) {
    return new Cumulative(tasks(a, 0, 1), a.variables(2), a.variable(3));
  }

  private static Constraint rectangles(Arguments a) {
    int size = a.commonLength(0, 1, 2, 3);
    List<Task> across = tasks(a, 0, 2);
    List<Task> upward = tasks(a, 1, 3);
    return new Rectangles(
        IntStream.range(0, size)
            .mapToObj(i -> new Rectangles.Rectangle(across.get(i), upward.get(i)))
            .toList(),
        a.number(4) != 0);
  }

  private static Constraint table(Arguments a) {
    List<IntVar> columns = a.variables(0);
    List<Integer> cells = a.integers(1);
    if (columns.isEmpty() || cells.size() % columns.size() != 0) {
      throw new IllegalArgumentException(
          cells.size() + " values do not make rows of " + columns.size());
    }
    List<List<Integer>> rows = new ArrayList<>();
    for (int first = 0; first < cells.size(); first += columns.size()) {
      rows.add(cells.subList(first, first + columns.size()));
    }
    return new Table(columns, rows);
  }

  private static Constraint inverse(Arguments a) {
    return new Inverse(a.variables(0), a.variables(1), a.integer(2), a.integer(3));
  }

  private static Constraint track(Arguments a) {
    List<Task> tasks = tasks(a, 0, 1);
    List<Track.Rail> rails = new ArrayList<>();
    for (ValueSet rail : a.sets(2)) {
      if (!rail.isEmpty() && (rail.min() < 1 || rail.max() > tasks.size())) {
        throw new IllegalArgumentException(
            "the rail " + rail + " is not within 1.." + tasks.size());
      }
      List<Task> members = rail.stream().mapToObj(task -> tasks.get(task - 1)).toList();
      rails.add(new Track.Rail(members, a.number(3) != 0));
    }
    return new Track(rails);
  }
}
