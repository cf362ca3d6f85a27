package org.gleis.kernel.propagation;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Reason;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Variable;

/** Writes the facts of a reason as atoms. A gap is followed by its last value. */
class Facts implements Reason {
  final LongStack atoms = new LongStack();
  boolean recording = true;

  private static int id(IntVar variable) {
    return ((Variable) variable).id();
  }

  // One step beyond the values of any variable keeps a false fact false and a true one true.
  private static int narrow(long value) {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, value));
  }

  @Override
  public final Reason atLeast(IntVar variable, long min) {
    if (recording) {
      atoms.push(Atom.atLeast(id(variable), narrow(min)));
    }
    return this;
  }

  @Override
  public final Reason atMost(IntVar variable, long max) {
    if (recording) {
      atoms.push(Atom.atMost(id(variable), narrow(max)));
    }
    return this;
  }

  @Override
  public final Reason equal(IntVar variable, long value) {
    if (recording) {
      atoms.push(Atom.equal(id(variable), narrow(value)));
    }
    return this;
  }

  @Override
  public final Reason notIn(IntVar variable, long min, long max) {
    if (recording && min == max) {
      atoms.push(Atom.hole(id(variable), narrow(min)));
    } else if (recording && min < max) {
      atoms.push(Atom.gap(id(variable), narrow(min)));
      atoms.push(narrow(max));
    }
    return this;
  }

  @Override
  public final Reason domain(IntVar variable) {
    if (recording) {
      atoms.push(Atom.domain(id(variable)));
    }
    return this;
  }
}
