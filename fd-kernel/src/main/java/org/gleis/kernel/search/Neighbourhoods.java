package org.gleis.kernel.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.gleis.api.ValueSet;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Variable;

/** Chooses the variables that may leave a solution, in ways that need no knowledge of the model. */
public final class Neighbourhoods {
  /** What the chosen variables have in common. */
  public enum Kind {
    /** Nothing. */
    RANDOM,
    /** They form up to three runs in the model's order, such as rows of a matrix. */
    RUNS,
    /** Constraints link them to one variable. */
    CONNECTED,
    /** Constraints link them to terms of the objective that are not at their best. */
    COSTLY,
    /** They have a few values between them, such as bins or vehicles. */
    SAME_VALUES,
    /** Their values are close, as in a window of time. */
    NEAR_VALUES
  }

  // A walk takes all variables of a constraint up to this length, and mostly one of a longer one.
  private static final int SHORT_SCOPE = 4;

  private final List<Variable> variables;
  private final int[][] scopes;
  private final int[][] constraintsOn;
  private final ObjectiveSum objective;
  private final SplittableRandom random;

  private final BitSet isCandidate = new BitSet();
  private final BitSet chosen = new BitSet();
  private int missing;
  private int first;

  public Neighbourhoods(Formulation formulation, ObjectiveSum objective, SplittableRandom random) {
    this.objective = objective;
    this.random = random;
    variables = formulation.variables();
    scopes =
        formulation.constraints().stream()
            .map(
                posted ->
                    posted
                        .variables()
                        .filter(x -> variables.get(x).declared().size() > 1)
                        .toArray())
            .toArray(int[][]::new);
    int[] degrees = new int[variables.size()];
    Arrays.stream(scopes).flatMapToInt(Arrays::stream).forEach(x -> degrees[x]++);
    constraintsOn = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (int c = 0; c < scopes.length; c++) {
      for (int x : scopes[c]) {
        constraintsOn[x][--degrees[x]] = c;
      }
    }
  }

  /**
   * Chooses {@code count} of the distinct {@code candidates}. The set lasts until the next call.
   */
  public BitSet choose(Kind kind, int[] candidates, int count, int[] solution) {
    isCandidate.clear();
    chosen.clear();
    for (int x : candidates) {
      isCandidate.set(x);
    }
    missing = count;
    while (missing > 0) {
      int at = random.nextInt(candidates.length);
      switch (kind) {
        case RANDOM -> take(candidates[at]);
        case RUNS -> takeRun(candidates, at, 1 + (count - 1) / (1 + random.nextInt(3)));
        case CONNECTED -> walkFrom(candidates[at], missing);
        case COSTLY -> walkFrom(costlyTerm(solution), 1 + (count - 1) / (1 + random.nextInt(3)));
        case SAME_VALUES -> takeNearest(candidates, at, solution, (count + 1) / 2, 0);
        case NEAR_VALUES -> takeNearest(candidates, at, solution, missing, Long.MAX_VALUE);
      }
      takeRun(candidates, at, 1);
    }
    return chosen;
  }

  /** The variable that the last choice began with. */
  public int first() {
    return first;
  }

  private void take(int x) {
    if (missing > 0 && isCandidate.get(x) && !chosen.get(x)) {
      first = chosen.isEmpty() ? x : first;
      chosen.set(x);
      missing--;
    }
  }

  private void takeRun(int[] candidates, int from, int length) {
    int enough = Math.max(0, missing - length);
    for (int at = from; missing > enough; at = (at + 1) % candidates.length) {
      take(candidates[at]);
    }
  }

  private void takeNearest(int[] candidates, int centre, int[] solution, int most, long reach) {
    int shift = random.nextInt(candidates.length);
    LongStack byDistance = new LongStack();
    for (int i = 0; i < candidates.length; i++) {
      int x = candidates[(i + shift) % candidates.length];
      long distance = Math.abs((long) solution[x] - solution[candidates[centre]]);
      if (distance <= reach && !chosen.get(x)) {
        byDistance.push(distance << 31 | i);
      }
    }
    long[] sorted = byDistance.toArray();
    Arrays.sort(sorted);
    for (int i = 0; i < Math.min(most, sorted.length); i++) {
      take(candidates[((int) (sorted[i] & Integer.MAX_VALUE) + shift) % candidates.length]);
    }
  }

  /** A term, drawn in proportion to what it adds to the cost. */
  private int costlyTerm(int[] solution) {
    int drawn = 0;
    double total = 0;
    for (int i = 0; i < objective.views().length; i++) {
      int x = objective.views()[i] >> 1;
      ValueSet values = variables.get(x).declared();
      double best = (objective.views()[i] & 1) == 0 ? values.min() : values.max();
      double cost = (double) objective.weights()[i] * Math.abs(solution[x] - best);
      total += cost;
      drawn = cost > 0 && random.nextDouble() * total < cost ? x : drawn;
    }
    return drawn;
  }

  /** Grows a connected set, breadth first, until it has brought in {@code count} candidates. */
  private void walkFrom(int start, int count) {
    int enough = Math.max(0, missing - count);
    BitSet reached = new BitSet();
    IntStack queue = new IntStack();
    reached.set(start);
    queue.push(start);
    take(start);
    for (int head = 0; head < queue.size() && missing > enough; head++) {
      int[] around = constraintsOn[queue.get(head)];
      int shift = around.length == 0 ? 0 : random.nextInt(around.length);
      for (int i = 0; i < around.length && missing > enough; i++) {
        int[] scope = scopes[around[(i + shift) % around.length]];
        boolean whole = scope.length <= SHORT_SCOPE || random.nextInt(scope.length) == 0;
        int from = random.nextInt(scope.length);
        for (int j = 0; j < (whole ? scope.length : 1) && missing > enough; j++) {
          int x = scope[(from + j) % scope.length];
          if (!reached.get(x)) {
            reached.set(x);
            queue.push(x);
            take(x);
          }
        }
      }
    }
  }
}
