package org.example.plugin;

import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.spi.NamedConstraint;

/** Lets school files and MiniZinc models use {@link DistinctHours} as {@code distinct_hours}. */
public final class DistinctHoursName implements NamedConstraint {
  @Override
  public String name() {
    return "distinct_hours";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("lessons", Kind.VARIABLES), new Parameter("periods_per_day", Kind.INTEGER));
  }

  @Override
  public Constraint create(Arguments arguments) {
    return new DistinctHours(arguments.variables("lessons"), arguments.integer("periods_per_day"));
  }
}
