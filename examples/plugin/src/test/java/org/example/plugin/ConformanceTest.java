package org.example.plugin;

import org.gleis.api.constraint.AllDifferent;
import org.gleis.kernel.conformance.Conformance;
import org.gleis.timetabling.conformance.RuleConformance;
import org.junit.jupiter.api.Test;

/** {@code verify} throws at the first fault, with a small case that shows it. */
class ConformanceTest {
  @Test
  void distinctHours() {
    Conformance.of(new DistinctHoursPruner()).verify();
  }

  @Test
  void pigeonholeOnTheSamplesThatComeWithAllDifferent() {
    Conformance.of(new PigeonholePruner()).verify();
  }

  @Test
  void pigeonholeWithAnOptionAndSamplesOfOurOwn() {
    Conformance.of(new PigeonholePruner())
        .option("assign", "false")
        .samples(sampler -> new AllDifferent(sampler.variables(4, 0, 3)))
        .verify();
  }

  @Test
  void roomUse() {
    RuleConformance.of(new RoomUseFamily()).verify();
  }
}
