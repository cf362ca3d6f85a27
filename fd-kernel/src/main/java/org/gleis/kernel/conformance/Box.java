package org.gleis.kernel.conformance;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.StringJoiner;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.DomainView;
import org.jspecify.annotations.Nullable;

/** The domains of a scope at one moment. Immutable, and as plain as it can be written. */
final class Box implements DomainView {
  private final IntVar[] variables;
  private final IdentityHashMap<IntVar, Integer> indices;
  private final ValueSet[] domains;

  private Box(IntVar[] variables, IdentityHashMap<IntVar, Integer> indices, ValueSet[] domains) {
    this.indices = indices;
    this.variables = variables;
    this.domains = domains;
  }

  static Box declared(Constraint constraint) {
    IntVar[] variables = constraint.scope().stream().distinct().toArray(IntVar[]::new);
    IdentityHashMap<IntVar, Integer> indices = new IdentityHashMap<>();
    Arrays.stream(variables).forEach(variable -> indices.put(variable, indices.size()));
    return new Box(
        variables,
        indices,
        Arrays.stream(variables).map(IntVar::declared).toArray(ValueSet[]::new));
  }

  /** The supported values from {@code min} to {@code max}. */
  static ValueSet range(long min, long max) {
    long from = Math.max(min, ValueSet.MIN_VALUE);
    long to = Math.min(max, ValueSet.MAX_VALUE);
    return from > to ? ValueSet.of() : ValueSet.range((int) from, (int) to);
  }

  /** The value of {@code set} that has {@code rank} smaller ones. */
  static int valueAt(ValueSet set, long rank) {
    long left = rank;
    for (int range = 0; ; range++) {
      long value = set.rangeMin(range) + left;
      if (value <= set.rangeMax(range)) {
        return (int) value;
      }
      left = value - set.rangeMax(range) - 1;
    }
  }

  int arity() {
    return variables.length;
  }

  IntVar variable(int index) {
    return variables[index];
  }

  ValueSet domain(int index) {
    return domains[index];
  }

  int indexOf(IntVar variable) {
    Integer index = indices.get(variable);
    if (index != null) {
      return index;
    }
    throw new Breach(
        Fault.OUTSIDE_SCOPE, "It used " + variable.name() + ", which scope() does not list.");
  }

  Box with(int index, ValueSet domain) {
    ValueSet[] changed = domains.clone();
    changed[index] = domain;
    return new Box(variables, indices, changed);
  }

  /** The same bounds without holes. */
  Box hull() {
    ValueSet[] filled = new ValueSet[domains.length];
    Arrays.setAll(filled, i -> ValueSet.range(domains[i].min(), domains[i].max()));
    return new Box(variables, indices, filled);
  }

  /** The number of assignments, which may exceed a {@code long}. */
  double volume() {
    double volume = 1;
    for (ValueSet domain : domains) {
      volume *= (double) domain.size();
    }
    return volume;
  }

  boolean admits(int[] assignment) {
    for (int i = 0; i < assignment.length; i++) {
      if (!domains[i].contains(assignment[i])) {
        return false;
      }
    }
    return true;
  }

  String describe(int[] assignment) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < assignment.length; i++) {
      text.add(variables[i].name() + " = " + assignment[i]);
    }
    return text.toString();
  }

  @Override
  public ValueSet values(IntVar variable) {
    return domains[indexOf(variable)];
  }

  @Override
  public int min(IntVar variable) {
    return values(variable).min();
  }

  @Override
  public int max(IntVar variable) {
    return values(variable).max();
  }

  @Override
  public long size(IntVar variable) {
    return values(variable).size();
  }

  @Override
  public boolean isFixed(IntVar variable) {
    return size(variable) == 1;
  }

  @Override
  public boolean contains(IntVar variable, long value) {
    return values(variable).contains(value);
  }

  @Override
  public int next(IntVar variable, int value) {
    ValueSet set = values(variable);
    for (int range = 0; range < set.rangeCount(); range++) {
      if (set.rangeMax(range) > value) {
        return Math.max(set.rangeMin(range), value + 1);
      }
    }
    return Integer.MAX_VALUE;
  }

  @Override
  public int previous(IntVar variable, int value) {
    ValueSet set = values(variable);
    for (int range = set.rangeCount() - 1; range >= 0; range--) {
      if (set.rangeMin(range) < value) {
        return Math.min(set.rangeMax(range), value - 1);
      }
    }
    return Integer.MIN_VALUE;
  }

  @Override
  public int runEnd(IntVar variable, int value) {
    ValueSet set = values(variable);
    for (int range = 0; range < set.rangeCount(); range++) {
      if (set.rangeMin(range) <= value && value <= set.rangeMax(range)) {
        return set.rangeMax(range);
      }
    }
    throw new Breach(
        Fault.MISUSE, "It called runEnd(" + variable.name() + ", " + value + "), a removed value.");
  }

  @Override
  public long bits(IntVar variable, int from) {
    ValueSet set = values(variable);
    long bits = 0;
    for (int range = 0; range < set.rangeCount(); range++) {
      long last = Math.min((long) set.rangeMax(range) - from, Long.SIZE - 1);
      for (long i = Math.max((long) set.rangeMin(range) - from, 0); i <= last; i++) {
        bits |= 1L << i;
      }
    }
    return bits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box box && Arrays.equals(domains, box.domains);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(domains);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no variables");
    for (int i = 0; i < variables.length; i++) {
      text.add(variables[i].name() + " in " + domains[i]);
    }
    return text.toString();
  }
}
