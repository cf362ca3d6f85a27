package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.constraint.Member;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.member}: removes the values outside the set. */
public final class MemberPruner extends BasicPruner<Member> {
  public MemberPruner() {
    super("member", Member.class, Priority.HIGHEST);
  }

  @Override
  public Propagator create(Member constraint, Setup setup) {
    return Conditions.of(constraint, true, setup).posted(setup);
  }

  @Override
  public Consistency consistency(Member constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Optional<Member> sample(Sampler sampler) {
    return Optional.of(Samples.member(sampler));
  }
}
