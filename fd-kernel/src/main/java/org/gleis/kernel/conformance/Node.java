package org.gleis.kernel.conformance;

import java.util.List;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Consistency;

/**
 * Domains, and what brute force knows of them.
 *
 * @param box the domains
 * @param solutions solutions that lie in the box
 * @param complete whether it has no others
 */
record Node(Box box, List<int[]> solutions, boolean complete) {
  /** The node for a part of this box. */
  Node narrowedTo(Box part) {
    return new Node(part, solutions.stream().filter(part::admits).toList(), complete);
  }

  /** Demands that an inference made at this node keeps every solution. */
  void requireSound(Inference inference) {
    Update update = inference.update();
    ValueSet forbidden = update == null ? ValueSet.of() : update.forbidden();
    for (int[] solution : solutions) {
      if (update == null) {
        throw new Breach(
            Fault.FALSE_FAILURE, "It failed, but " + box.describe(solution) + " is a solution.");
      }
      if (forbidden.contains(solution[update.index()])) {
        throw new Breach(
            update.remainder(inference.before()).isEmpty()
                ? Fault.FALSE_FAILURE
                : Fault.LOST_SOLUTION,
            inference.describe() + " removes the solution " + box.describe(solution) + ".");
      }
    }
  }

  /** Demands the claimed strength, as far as brute force can tell. */
  void requireConsistent(Consistency claim, BruteForce truth) {
    if (claim == Consistency.NONE || !complete) {
      return;
    }
    if (solutions.isEmpty() && box.volume() == 1) {
      throw new Breach(
          Fault.FALSE_CONSISTENCY,
          "It claims " + claim + " consistency, but accepts fixed values that are no solution.");
    }
    for (int i = 0; i < box.arity(); i++) {
      ValueSet domain = box.domain(i);
      int[] values =
          claim == Consistency.DOMAIN
              ? domain.stream().toArray()
              : new int[] {domain.min(), domain.max()};
      for (int value : values) {
        if (!isTaken(i, value) && (claim == Consistency.DOMAIN || !fitsBounds(i, value, truth))) {
          throw new Breach(
              Fault.FALSE_CONSISTENCY,
              "It claims %s consistency, but no solution has %s = %s in %s."
                  .formatted(claim, box.variable(i).name(), value, box));
        }
      }
    }
  }

  private boolean isTaken(int index, int value) {
    return solutions.stream().anyMatch(solution -> solution[index] == value);
  }

  private boolean fitsBounds(int index, int value, BruteForce truth) {
    Box hull = box.hull().with(index, ValueSet.of(value));
    return hull.volume() > BruteForce.LIMIT || BruteForce.find(hull, truth::holds) != null;
  }
}
