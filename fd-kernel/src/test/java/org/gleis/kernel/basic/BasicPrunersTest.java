package org.gleis.kernel.basic;

import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.kernel.conformance.Conformance;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BasicPrunersTest {
  @TestFactory
  Stream<DynamicTest> everyPrunerConforms() {
    int instances = Integer.getInteger("gleis.instances", 250);
    return Pruners.defaults().matching("basic.*").stream()
        .map(
            pruner ->
                DynamicTest.dynamicTest(
                    pruner.id(),
                    () -> Conformance.of(pruner.provider()).instances(instances).verify()));
  }
}
