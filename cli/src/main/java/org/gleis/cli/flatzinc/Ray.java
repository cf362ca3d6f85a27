package org.gleis.cli.flatzinc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a direction in which any solution can move for ever while its objective improves. Only
 * variables without bounds move, and each sum that one of them upsets is balanced by another.
 */
final class Ray {
  private static final int DEEPEST = 100;

  private final Program program;
  private final Map<Integer, List<Program.Call>> callsOn = new HashMap<>();
  private final BitSet moved = new BitSet();
  private final Set<Program.Call> balanced = new HashSet<>();

  private Ray(Program program) {
    this.program = program;
    for (Program.Call call : program.constraints()) {
      IntStream.of(call.variables())
          .filter(x -> program.variables().get(x).isUnbounded())
          .forEach(x -> callsOn.computeIfAbsent(x, first -> new ArrayList<>()).add(call));
    }
  }

  /** Whether it finds one, so that the program is unbounded if it has a solution. */
  static boolean improves(Program program) {
    return program.goal().objective() instanceof Term.Variable objective
        && program.variables().get(objective.index()).isUnbounded()
        && new Ray(program).move(objective, program.goal().maximize() ? 1 : -1, null, 0);
  }

  private boolean move(Term term, int direction, Program.@Nullable Call cause, int depth) {
    if (!(term instanceof Term.Variable variable)
        || !program.variables().get(variable.index()).isUnbounded()
        || moved.get(variable.index())
        || depth > DEEPEST) {
      return false;
    }
    moved.set(variable.index());
    for (Program.Call call : callsOn.getOrDefault(variable.index(), List.of())) {
      if (!call.equals(cause) && !keep(call, variable, direction, depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean keep(Program.Call call, Term moving, int direction, int depth) {
    LinearCall sum = LinearCall.of(call).orElse(null);
    if (sum == null || !sum.control().equals(LinearCall.TRUE)) {
      return false;
    }
    int drift = direction * sum.weights().getOrDefault(moving, BigInteger.ZERO).signum();
    // A sum that drifts meets a forbidden value once at most.
    if (drift == 0 || sum.relation().test(drift, 0)) {
      return true;
    }
    return balanced.add(call)
        && sum.weights().entrySet().stream()
            .anyMatch(
                other -> move(other.getKey(), -drift * other.getValue().signum(), call, depth + 1));
  }
}
