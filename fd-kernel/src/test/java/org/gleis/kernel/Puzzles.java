package org.gleis.kernel;

import java.util.List;
import org.gleis.api.IntVar;

/** Models whose answers are known. */
final class Puzzles {
  private Puzzles() {}

  static Model queens(int size) {
    Model model = new Model();
    List<IntVar> rows = model.intVars("queen", size, 0, size - 1);
    model.allDifferent(rows);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        model.post(Sum.of(rows.get(i)).minus(rows.get(j)).ne(i - j));
        model.post(Sum.of(rows.get(i)).minus(rows.get(j)).ne(j - i));
      }
    }
    return model;
  }

  static Model pigeons(int pigeons, int holes) {
    Model model = new Model();
    return model.allDifferent(model.intVars("pigeon", pigeons, 1, holes));
  }

  static long count(Solver solver) {
    return solver.enumerate(solution -> true).statistics().solutions();
  }
}
