package org.gleis.cli.flatzinc;

import java.util.List;
import org.gleis.api.ValueSet;
import org.jspecify.annotations.Nullable;

/** A parsed FlatZinc file. */
record Program(
    String file,
    List<Declared> variables,
    List<Call> constraints,
    List<Output> outputs,
    Goal goal) {
  /** A variable. */
  record Declared(String name, ValueSet domain) {}

  /** A constraint item. */
  record Call(String name, List<Term> arguments, int line) {}

  /** What each solution shows: an array with its index sets, or with none a single value. */
  record Output(String name, boolean bool, List<Term.Range> indexSets, List<Term> values) {}

  /** The solve item; it has no objective if any solution will do. */
  record Goal(@Nullable Term objective, boolean maximize, List<Term> annotations, int line) {}
}
