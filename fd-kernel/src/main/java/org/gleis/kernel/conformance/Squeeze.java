package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Narrows many variables of a large instance at once, and keeps one of its solutions. */
final class Squeeze {
  private Squeeze() {}

  static List<Update> around(int[] solution, Box box, Tape tape) {
    int kind = tape.below(4) % 3;
    // All with a value between two others' are confined there, which makes them compete for it.
    int[] sorted = IntStream.of(solution).sorted().toArray();
    int lowest = sorted[tape.below(1 + sorted.length / 4)];
    int highest = sorted[sorted.length - 1 - tape.below((1 + sorted.length) / 2)];
    int share = 1 + tape.below(9);
    SplittableRandom random = new SplittableRandom(tape.below(1000));
    List<Update> updates = new ArrayList<>();
    for (int i = 0; i < solution.length; i++) {
      boolean chosen = random.nextInt(10) < share;
      long min = kind == 0 ? lowest : (long) solution[i] - random.nextInt(4);
      long max = kind == 0 ? highest : (long) solution[i] + random.nextInt(4);
      if (kind == 1 && chosen) {
        updates.add(new Update(Update.Kind.FIX, i, solution[i], 0));
      } else if (kind == 0 ? min <= solution[i] && solution[i] <= max : chosen) {
        updates.add(new Update(Update.Kind.SET_MIN, i, min, 0));
        updates.add(new Update(Update.Kind.SET_MAX, i, max, 0));
      }
    }
    updates.removeIf(update -> update.remainder(box).equals(box.domain(update.index())));
    return updates;
  }
}
