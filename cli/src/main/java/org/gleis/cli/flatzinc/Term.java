package org.gleis.cli.flatzinc;

import java.util.List;
import org.gleis.api.ValueSet;

/** A FlatZinc expression, with the names of parameters and arrays already replaced. */
sealed interface Term {
  /** An integer, or a Boolean as 0 or 1. */
  record Constant(long value) implements Term {}

  /** A set of integers. */
  record IntSet(ValueSet values) implements Term {}

  /** The range {@code min..max}, kept apart from other sets because an empty one has bounds too. */
  record Range(long min, long max) implements Term {}

  /** The variable at {@code index} in {@link Program#variables}. */
  record Variable(int index) implements Term {}

  /** An array, which counts from 1. */
  record Array(List<Term> items) implements Term {}

  /** An annotation, with or without arguments. */
  record Annotation(String name, List<Term> arguments) implements Term {}

  /** A float or a string, which only an annotation may hold. */
  record Text(String text) implements Term {}
}
