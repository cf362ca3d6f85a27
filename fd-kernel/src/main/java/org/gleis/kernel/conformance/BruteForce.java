package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.gleis.api.Constraint;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/** Finds solutions through {@link Constraint#holds} alone. */
final class BruteForce {
  /** The most assignments that are tried for one instance. */
  static final int LIMIT = 4096;

  private final Constraint constraint;
  private final Box declared;
  private final List<int[]> solutions;

  /** For a large instance it looks for no solutions, and takes those that are planted. */
  BruteForce(Constraint constraint, boolean large) {
    this.constraint = constraint;
    this.declared = Box.declared(constraint);
    this.solutions = isComplete() ? solutionsIn(declared) : large ? new ArrayList<>() : wander();
  }

  /** Whether {@code holds} can judge the corners of the declared domains without throwing. */
  boolean isDefined() {
    int[] corner = new int[declared.arity()];
    return Breach.of(
            () -> {
              for (int pattern = 0; pattern < 4; pattern++) {
                for (int i = 0; i < corner.length; i++) {
                  ValueSet domain = declared.domain(i);
                  corner[i] = (pattern >> i % 2 & 1) == 0 ? domain.min() : domain.max();
                }
                holds(corner);
              }
            })
        == null;
  }

  Box declared() {
    return declared;
  }

  /** Solutions in the declared domains: all of them if {@link #isComplete}. */
  List<int[]> solutions() {
    return solutions;
  }

  boolean isComplete() {
    return declared.volume() <= LIMIT;
  }

  boolean holds(int[] assignment) {
    return constraint.holds(variable -> assignment[declared.indexOf(variable)]);
  }

  /** Every solution in a box that is small enough to enumerate. */
  List<int[]> solutionsIn(Box box) {
    List<int[]> found = new ArrayList<>();
    find(
        box,
        assignment -> {
          if (holds(assignment)) {
            found.add(assignment.clone());
          }
          return false;
        });
    return found;
  }

  /** The first assignment in a small box that passes {@code test}, or null. */
  static int @Nullable [] find(Box box, Predicate<int[]> test) {
    int[] assignment = new int[box.arity()];
    long[] ranks = new long[box.arity()];
    Arrays.setAll(assignment, i -> box.domain(i).min());
    while (!test.test(assignment)) {
      int i = 0;
      for (; i < ranks.length && ++ranks[i] == box.domain(i).size(); i++) {
        ranks[i] = 0;
        assignment[i] = box.domain(i).min();
      }
      if (i == ranks.length) {
        return null;
      }
      assignment[i] = Box.valueAt(box.domain(i), ranks[i]);
    }
    return assignment;
  }

  /** An assignment in {@code box} that is no solution, or null; a large box is only sampled. */
  int @Nullable [] violationIn(Box box) {
    if (box.volume() <= LIMIT) {
      return find(box, assignment -> !holds(assignment));
    }
    SplittableRandom random = new SplittableRandom(0);
    int[] assignment = new int[box.arity()];
    for (int tries = 0; tries < 64; tries++) {
      Arrays.setAll(assignment, i -> draw(box.domain(i), assignment, random));
      if (!holds(assignment)) {
        return assignment;
      }
    }
    return null;
  }

  /** Guesses until it has a solution, then walks from each solution to others near it. */
  private List<int[]> wander() {
    SplittableRandom random = new SplittableRandom(0);
    Set<List<Integer>> seen = new HashSet<>();
    List<int[]> found = new ArrayList<>();
    int arity = declared.arity();
    for (int tries = 0; tries < LIMIT / 2; tries++) {
      int[] guess;
      if (found.isEmpty() || tries % 8 == 0) {
        int[] fresh = new int[arity];
        Arrays.setAll(fresh, i -> draw(declared.domain(i), fresh, random));
        guess = fresh;
      } else {
        guess = found.get(found.size() - 1 - random.nextInt(Math.min(4, found.size()))).clone();
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
          int i = random.nextInt(arity);
          guess[i] = draw(declared.domain(i), guess, random);
        }
      }
      if (holds(guess) && seen.add(Arrays.stream(guess).boxed().toList())) {
        found.add(guess);
      }
    }
    return found;
  }

  /** In a wide domain, what matters lies at the ends of ranges and beside the other values. */
  static int draw(ValueSet domain, int[] others, SplittableRandom random) {
    if (domain.size() > 16) {
      int range = random.nextInt(domain.rangeCount());
      long anchor =
          switch (random.nextInt(4)) {
            case 0 -> domain.rangeMin(range);
            case 1 -> domain.rangeMax(range);
            default -> others[random.nextInt(others.length)];
          };
      long near = anchor + random.nextInt(-3, 4);
      if (domain.contains(near)) {
        return (int) near;
      }
    }
    return Box.valueAt(domain, random.nextLong(domain.size()));
  }
}
