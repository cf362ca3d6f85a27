package org.gleis.kernel.basic;

import org.gleis.api.constraint.Clause;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** Every literal is false: the negation of a clause. */
final class NoLiteral extends LiteralCondition {
  NoLiteral(Clause clause) {
    super(clause);
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    subscribeTo(setup, true);
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int i = 0; i < variables.length; i++) {
      guarded(domains.because());
      domains.fix(variables[i], 1 - truth(i));
    }
    return Outcome.SUBSUMED;
  }

  @Override
  boolean isRefuted(Domains domains) {
    for (int i = 0; i < variables.length; i++) {
      if (isTrue(domains, i)) {
        domains.because().equal(variables[i], truth(i));
        return true;
      }
    }
    return false;
  }
}
