package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Element;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.element}: domain consistency among constants, and bounds among variables. */
public final class ElementPruner extends BasicPruner<Element> {
  public ElementPruner() {
    super("element", Element.class, Priority.HIGH);
  }

  private static boolean hasOnlyConstants(Element constraint) {
    return constraint.items().stream().allMatch(item -> item.declared().size() == 1);
  }

  @Override
  public Propagator create(Element constraint, Setup setup) {
    setup.subscribe(constraint.index(), Event.DOMAIN);
    if (hasOnlyConstants(constraint)) {
      return new ConstantElement(constraint, setup);
    }
    return new VariableElement(constraint, setup);
  }

  @Override
  public Consistency consistency(Element constraint) {
    return hasOnlyConstants(constraint)
        ? unlessAliased(constraint, Consistency.DOMAIN)
        : Consistency.NONE;
  }

  /** Keeps the index within the list, and says whether that is possible. */
  static boolean confineIndex(Domains domains, Element constraint) {
    domains.because();
    boolean consistent = domains.setMin(constraint.index(), constraint.firstIndex());
    domains.because();
    return consistent
        && domains.setMax(
            constraint.index(), constraint.firstIndex() - 1L + constraint.items().size());
  }

  @Override
  public Optional<Element> sample(Sampler sampler) {
    boolean constants = sampler.flip();
    int at = Samples.origin(sampler);
    List<IntVar> items =
        Samples.listOf(
            sampler,
            0,
            constants ? 5 : 3,
            () ->
                constants
                    ? sampler.variable(ValueSet.of(at + sampler.between(-1, 3)))
                    : sampler.variable(at - 1, at + 2));
    return Optional.of(
        new Element(
            sampler.variable(-1, 4),
            items,
            sampler.variable(at - 2, at + 3),
            sampler.between(-1, 1)));
  }
}
