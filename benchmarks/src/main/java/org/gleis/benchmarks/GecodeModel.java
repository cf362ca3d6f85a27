package org.gleis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.constraint.Quotient;
import org.gleis.api.constraint.Reified;
import org.gleis.api.constraint.Relation;

/** A tree as FlatZinc for {@code fzn-gecode}. */
final class GecodeModel {
  private final Map<IntVar, String> names = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final Set<IntVar> booleans = new HashSet<>();

  private GecodeModel(Tree tree) {
    for (IntVar x : tree.model().variables()) {
      names.put(x, "x" + names.size());
      if (x.declared().equals(ValueSet.range(0, 1))) {
        booleans.add(x);
        line("var bool: %s;", name(x));
      } else {
        line("var %d..%d: %s;", x.declared().min(), x.declared().max(), name(x));
      }
    }
    tree.model().constraints().forEach(constraint -> post(constraint, tree.matching()));
    // The trees list their Booleans first.
    Map<Boolean, List<IntVar>> decisions =
        tree.decisions().stream().collect(Collectors.partitioningBy(booleans::contains));
    line(
        "solve :: seq_search([bool_search(%s, input_order, indomain_min, complete), int_search(%s, %s, indomain_min, complete)]) satisfy;",
        list(decisions.getOrDefault(true, List.of())),
        list(decisions.getOrDefault(false, List.of())),
        tree.firstFail() ? "first_fail" : "input_order");
  }

  @com.google.errorprone.annotations.FormatMethod
  private void line(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  private String name(IntVar x) {
    return Objects.requireNonNull(names.get(x));
  }

  private String list(List<IntVar> variables) {
    return variables.stream().map(this::name).toList().toString();
  }

  private String difference(Comparison c, int constant) {
    return "[1, -1], " + list(c.scope()) + ", " + constant;
  }

  private void post(Constraint constraint, boolean matching) {
    if (constraint instanceof AllDifferent c) {
      line(
          "constraint all_different_int(%s) :: %s;",
          list(c.variables()), matching ? "domain" : "val");
    } else if (constraint instanceof Comparison c
        && booleans.contains(c.x())
        && c.relation() == Relation.NE) {
      line("constraint bool_not(%s, %s);", name(c.x()), name(c.y()));
    } else if (constraint instanceof Comparison c) {
      String relation = c.relation().name().toLowerCase(Locale.ROOT);
      line("constraint int_lin_%s(%s);", relation, difference(c, c.offset()));
    } else if (constraint instanceof Reified r
        && r.constraint() instanceof Comparison c
        && c.relation() == Relation.LT) {
      line("constraint int_lin_le_reif(%s, %s);", difference(c, c.offset() - 1), name(r.control()));
    } else if (constraint instanceof Quotient c) {
      List<Integer> table =
          IntStream.rangeClosed(1, c.dividend().declared().max())
              .map(v -> v / c.divisor())
              .boxed()
              .toList();
      line(
          "constraint array_int_element(%s, %s, %s) :: domain;",
          name(c.dividend()), table, name(c.quotient()));
    } else {
      throw new IllegalArgumentException("no translation for " + constraint);
    }
  }

  static Tree.Walk walk(Tree tree) throws IOException, InterruptedException {
    Path file = Files.createTempFile("tree", ".fzn");
    try {
      Files.writeString(file, new GecodeModel(tree).text);
      Process process =
          new ProcessBuilder(
                  "fzn-gecode",
                  "-a",
                  "-s",
                  "-fail",
                  Long.toString(tree.deadEnds()),
                  file.toString())
              .redirectErrorStream(true)
              .start();
      List<String> lines =
          process.inputReader().lines().filter(line -> !line.startsWith("-----")).toList();
      process.waitFor();
      return new Tree.Walk(
          (long) statistic(lines, "nodes") - 1,
          (long) statistic(lines, "failures"),
          (long) statistic(lines, "solutions"),
          statistic(lines, "solveTime"));
    } finally {
      Files.delete(file);
    }
  }

  private static double statistic(List<String> lines, String name) throws IOException {
    String prefix = "%%%mzn-stat: " + name + "=";
    for (String line : lines) {
      if (line.startsWith(prefix)) {
        return Double.parseDouble(line.substring(prefix.length()));
      }
    }
    throw new IOException("fzn-gecode gave no " + name + ": " + lines);
  }
}
