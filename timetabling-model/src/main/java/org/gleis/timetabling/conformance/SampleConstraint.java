package org.gleis.timetabling.conformance;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.timetabling.spi.Week;

/**
 * A named constraint for samples: starts that differ, and with a helper, that lie close together.
 */
record SampleConstraint() implements NamedConstraint {
  @Override
  public String name() {
    return "sample";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("starts", Kind.VARIABLES), new Parameter("spans", Kind.INTEGERS));
  }

  @Override
  public void build(Arguments arguments, Builder builder) {
    List<IntVar> starts = arguments.variables("starts");
    builder.require(new AllDifferent(starts));
    if (arguments.integers("spans").size() > 1 && !starts.isEmpty()) {
      IntVar last = builder.variable("last", 0, Week.MAX_HOURS);
      builder.define(new Extremum(Extremum.Kind.MAX, starts, last));
      builder.require(
          new Comparison(last, Relation.LE, starts.get(0), 2 * arguments.integer("spans")));
    }
  }
}
