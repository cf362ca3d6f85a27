package org.gleis.kernel.config;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.gleis.api.Constraint;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.PropagatorProvider;

/** What a provider says of itself, asked once and checked. */
record Declaration(
    PropagatorProvider<?> provider,
    String id,
    Class<? extends Constraint> constraintType,
    Priority priority,
    boolean optIn,
    Set<String> options,
    String origin) {
  static final String PRIORITY = "priority";

  static final String MALFORMED_ID =
      "needs an id of the form family.name, in letters, digits, - and _";
  static final Pattern ID = Pattern.compile("[\\w-]+(\\.[\\w-]+)+");
  private static final Pattern OPTION = Pattern.compile("[\\w.-]+");

  static Declaration of(PropagatorProvider<?> provider) {
    String origin = Origins.of(provider.getClass());
    String name = provider.getClass().getName();
    Declaration declared;
    try {
      name = Objects.requireNonNull(provider.id(), "id() is null");
      declared =
          new Declaration(
              provider,
              name,
              Objects.requireNonNull(provider.constraintType(), "constraintType() is null"),
              Objects.requireNonNull(provider.priority(), "priority() is null"),
              provider.optIn(),
              Set.copyOf(provider.options()),
              origin);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw("pruner", name, origin, e);
    }
    if (!ID.matcher(name).matches()) {
      throw declared.fault(MALFORMED_ID);
    }
    for (String option : declared.options) {
      if (option.equals(PRIORITY) || !OPTION.matcher(option).matches()) {
        throw declared.fault("may not call an option '" + option + "'");
      }
    }
    return declared;
  }

  String key(String option) {
    return Settings.PRUNER_PREFIX + id + "." + option;
  }

  PrunerFault fault(String deed) {
    return new PrunerFault("pruner", id, origin, deed, null);
  }
}
