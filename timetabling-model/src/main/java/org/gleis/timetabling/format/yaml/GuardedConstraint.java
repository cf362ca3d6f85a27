package org.gleis.timetabling.format.yaml;

import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.PrunerFault;

/**
 * A plugin's constraint as a rule family gets it. What it throws, however long after the reading,
 * is blamed on the plugin and not on the family.
 */
record GuardedConstraint(NamedConstraint plugin, String name, List<Parameter> parameters)
    implements NamedConstraint {
  GuardedConstraint(NamedConstraint plugin) {
    this(plugin, plugin.name(), List.copyOf(plugin.parameters()));
  }

  @Override
  public Constraint create(Arguments arguments) {
    try {
      return plugin.create(arguments);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(plugin.getClass(), e);
    }
  }

  @Override
  public void build(Arguments arguments, Builder builder) {
    try {
      plugin.build(arguments, builder);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(plugin.getClass(), e);
    }
  }
}
