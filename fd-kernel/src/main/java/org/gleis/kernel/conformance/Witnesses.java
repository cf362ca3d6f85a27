package org.gleis.kernel.conformance;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Looks for solutions of an instance that is too large for brute force. The pruner may guide the
 * search, but only {@code holds} accepts a solution, so a fault in the pruner cannot forge one.
 */
final class Witnesses {
  private static final int PLANTED = 3;
  private static final int MOST_RUNS = 8;
  private static final int MOST_DEAD_ENDS = 12;
  private static final int[] STRIDES = {1, 2, 3, 5, 0};

  private final Subject<?> subject;
  private final Tally tally;
  private final List<Supplier<String>> story;
  private final SplittableRandom random = new SplittableRandom(0);

  Witnesses(Subject<?> subject, Tally tally, List<Supplier<String>> story) {
    this.subject = subject;
    this.tally = tally;
    this.story = story;
  }

  /** A few solutions in the declared domains. Evenly spaced values are tried first. */
  List<int[]> plant() {
    Box box = subject.truth().declared();
    List<int[]> planted = new ArrayList<>();
    for (int attempt = 0; attempt < 4 * STRIDES.length && planted.size() < PLANTED; attempt++) {
      int stride = STRIDES[attempt % STRIDES.length];
      int[] places = shuffled(box.arity(), attempt >= STRIDES.length);
      int[] guess = new int[box.arity()];
      Arrays.setAll(
          guess, i -> Box.valueAt(box.domain(i), (long) stride * places[i] % box.domain(i).size()));
      if (holds(guess)) {
        planted.add(guess);
      }
    }
    for (int attempt = planted.size(); attempt < PLANTED; attempt++) {
      int[] guess = new int[box.arity()];
      Arrays.setAll(guess, i -> BruteForce.draw(box.domain(i), guess, random));
      Optional.ofNullable(holds(guess) ? guess : descend(box, guess)).ifPresent(planted::add);
    }
    return planted;
  }

  private int[] shuffled(int length, boolean shuffles) {
    int[] places = IntStream.range(0, length).toArray();
    for (int i = 1; shuffles && i < length; i++) {
      int other = random.nextInt(i + 1);
      places[i] = places[other];
      places[other] = i;
    }
    return places;
  }

  /** A solution in {@code box} that takes a value which {@code update} removes; null fails all. */
  List<int[]> against(@Nullable Update update, Box before, Box box, List<int[]> known) {
    Box denied = box;
    if (update != null) {
      ValueSet lost = box.domain(update.index()).intersection(update.toJustify(before));
      if (lost.isEmpty()) {
        return List.of();
      }
      denied = box.with(update.index(), lost);
    }
    for (int[] solution : known) {
      int[] moved = moveInto(denied, solution);
      if (holds(moved)) {
        return List.of(moved);
      }
    }
    int[] found = descend(denied, known.isEmpty() ? new int[box.arity()] : known.get(0));
    return found == null ? List.of() : List.of(found);
  }

  /** A variable that has to leave its value trades with one that had the new value, if it can. */
  private int[] moveInto(Box box, int[] solution) {
    int[] moved = solution.clone();
    for (int i = 0; i < moved.length; i++) {
      if (!box.domain(i).contains(moved[i])) {
        int value = BruteForce.draw(box.domain(i), moved, random);
        int other = Ints.indexOf(moved, value);
        if (other >= 0 && box.domain(other).contains(moved[i]) && random.nextBoolean()) {
          moved[other] = moved[i];
        }
        moved[i] = value;
      }
    }
    return moved;
  }

  /**
   * Replays the pruner on a box, which mostly refutes it at once. Otherwise it fixes one variable
   * after another, as near to {@code model} as the pruner allows.
   */
  private int @Nullable [] descend(Box start, int[] model) {
    Box box = settle(start);
    int deadEnds = 0;
    for (int i : shuffled(start.arity(), true)) {
      while (box != null && box.domain(i).size() > 1) {
        ValueSet domain = box.domain(i);
        int value = domain.contains(model[i]) ? model[i] : BruteForce.draw(domain, model, random);
        Box fixed = settle(box.with(i, ValueSet.of(value)));
        if (tally.isSpent() || (fixed == null && ++deadEnds > MOST_DEAD_ENDS)) {
          return null;
        }
        box =
            fixed != null
                ? fixed
                : box.with(i, new Update(Update.Kind.REMOVE, i, value, 0).remainder(box));
      }
    }
    return box == null ? null : BruteForce.find(box, this::holds);
  }

  private @Nullable Box settle(Box start) {
    // The line stays only if the run ends in a fault.
    story.add(() -> "a new propagator runs on " + start);
    Subject.Installed installed = subject.install();
    Run run = installed.run(start, false);
    tally.work += run.work();
    for (int runs = 1; runs < MOST_RUNS && run.wantsRerun(); runs++) {
      run = installed.run(run.after(), false);
      tally.work += run.work();
    }
    story.remove(story.size() - 1);
    return run.outcome() == Outcome.FAILED ? null : run.after();
  }

  private boolean holds(int[] assignment) {
    tally.work += assignment.length;
    return subject.truth().holds(assignment);
  }
}
