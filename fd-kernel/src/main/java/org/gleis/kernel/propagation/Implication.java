package org.gleis.kernel.propagation;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Reified;

/**
 * A constraint that has to hold once some Booleans have given values.
 *
 * @param premises the Booleans of the {@link Reified} constraints around it, but for constants
 * @param conclusion the constraint
 */
record Implication(List<Premise> premises, Constraint conclusion) {
  /** A Boolean and one of its values. */
  record Premise(IntVar control, int value) {}

  /** One implication for each depth at which {@code posted} reifies a constraint. */
  static List<Implication> within(Constraint posted) {
    List<Implication> found = new ArrayList<>();
    List<Premise> premises = new ArrayList<>();
    for (Constraint at = posted; at instanceof Reified reified; at = reified.constraint()) {
      Premise premise =
          new Premise(reified.control(), reified.mode() == Reified.Mode.IF_FALSE ? 0 : 1);
      ValueSet declared = reified.control().declared();
      if (!declared.contains(premise.value)) {
        break;
      }
      if (declared.size() > 1 && !premises.contains(premise)) {
        premises.add(premise);
      }
      found.add(new Implication(List.copyOf(premises), reified.constraint()));
    }
    return found;
  }
}
