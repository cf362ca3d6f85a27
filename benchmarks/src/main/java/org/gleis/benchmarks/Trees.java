package org.gleis.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Relation;
import org.gleis.kernel.Model;

/** The models of the tree race, drawn from fixed seeds. */
final class Trees {
  private Trees() {}

  static List<Tree> all() {
    return List.of(
        latinSquare(false, 200_000), latinSquare(true, 8_000), queens(12), jobShop(), timetable());
  }

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** A shuffled cyclic square of order 31 with 42% of its cells emptied. */
  private static Tree latinSquare(boolean matching, long deadEnds) {
    int order = 31;
    Random random = new Random(1);
    List<Integer> rows = shuffled(order, random);
    List<Integer> columns = shuffled(order, random);
    Model model = new Model();
    List<IntVar> cells = new ArrayList<>();
    for (int cell = 0; cell < order * order; cell++) {
      int value = (rows.get(cell / order) + columns.get(cell % order)) % order;
      boolean empty = random.nextInt(100) < 42;
      cells.add(model.intVar("cell" + cell, empty ? 0 : value, empty ? order - 1 : value));
    }
    for (int i = 0; i < order; i++) {
      int column = i;
      model.allDifferent(cells.subList(i * order, (i + 1) * order));
      model.allDifferent(
          IntStream.range(0, order).mapToObj(row -> cells.get(row * order + column)).toList());
    }
    return new Tree(matching ? "latin-matching" : "latin", model, cells, true, matching, deadEnds);
  }

  private static Tree queens(int size) {
    Model model = new Model();
    List<IntVar> queens = model.intVars("queen", size, 0, size - 1);
    model.allDifferent(queens);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        model.post(new Comparison(queens.get(i), Relation.NE, queens.get(j), i - j));
        model.post(new Comparison(queens.get(i), Relation.NE, queens.get(j), j - i));
      }
    }
    return new Tree("queens", model, queens, true, false, 1_000_000);
  }

  /** Ten jobs on ten machines by a deadline, with a Boolean for each order of two operations. */
  private static Tree jobShop() {
    int size = 10;
    int deadline = 860;
    Random random = new Random(1);
    Model model = new Model();
    IntVar[][] start = new IntVar[size][size];
    int[][] length = new int[size][size];
    for (int job = 0; job < size; job++) {
      int previous = -1;
      for (int machine : shuffled(size, random)) {
        length[job][machine] = 1 + random.nextInt(99);
        start[job][machine] = model.intVar("start", 0, deadline - length[job][machine]);
        if (previous >= 0) {
          model.post(
              new Comparison(
                  start[job][machine], Relation.GE, start[job][previous], length[job][previous]));
        }
        previous = machine;
      }
    }
    List<IntVar> decisions = new ArrayList<>();
    for (int m = 0; m < size; m++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          IntVar before =
              model.reify(
                  "before",
                  new Comparison(start[i][m], Relation.LT, start[j][m], 1 - length[i][m]));
          IntVar after =
              model.reify(
                  "after", new Comparison(start[j][m], Relation.LT, start[i][m], 1 - length[j][m]));
          model.post(before, Relation.NE, after);
          decisions.add(before);
        }
      }
    }
    Arrays.stream(start).forEach(job -> Collections.addAll(decisions, job));
    return new Tree("job-shop", model, decisions, false, false, 30_000);
  }

  /** Twelve full classes and twelve full teachers; a course's lessons lie on different days. */
  private static Tree timetable() {
    int size = 12;
    int periodsPerDay = 6;
    Random random = new Random(1);
    Model model = new Model();
    List<List<IntVar>> ofClass = Stream.<List<IntVar>>generate(ArrayList::new).limit(size).toList();
    List<List<IntVar>> ofTeacher =
        Stream.<List<IntVar>>generate(ArrayList::new).limit(size).toList();
    for (int lessons : new int[] {5, 4, 4, 4, 3, 3, 3, 2, 2}) {
      List<Integer> teachers = shuffled(size, random);
      for (int c = 0; c < size; c++) {
        List<IntVar> periods =
            model.intVars("period", lessons, periodsPerDay, 6 * periodsPerDay - 1);
        List<IntVar> days =
            periods.stream().map(period -> model.quotient("day", period, periodsPerDay)).toList();
        for (int i = 1; i < lessons; i++) {
          model.post(days.get(i - 1), Relation.LT, days.get(i));
        }
        ofClass.get(c).addAll(periods);
        ofTeacher.get(teachers.get(c)).addAll(periods);
      }
    }
    ofClass.forEach(model::allDifferent);
    ofTeacher.forEach(model::allDifferent);
    return new Tree(
        "timetable", model, ofClass.stream().flatMap(List::stream).toList(), true, false, 100_000);
  }
}
