package org.gleis.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Statistics;
import org.gleis.kernel.Strategy;
import org.gleis.kernel.ValueOrder;
import org.gleis.kernel.VariableOrder;
import org.gleis.kernel.config.Pruners;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Walks identical search trees with Gleis, Choco and Gecode, learning off. */
@Command(name = "trees", description = "Nodes a second on identical search trees.")
final class TreeRace implements Callable<Integer> {
  @Option(names = "--only", description = "A pattern for the names of the trees.")
  private String only = ".*";

  @Option(names = "--runs", description = "Runs of each solver; the fastest counts.")
  private int runs = 4;

  @Option(names = "--gecode", description = "Also run fzn-gecode.")
  private boolean gecode;

  /** Leaves out the compiler's and the collector's threads, and other processes. */
  static double threadSeconds() {
    return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Tree> trees = Trees.all().stream().filter(tree -> tree.name().matches(only)).toList();
    if (trees.isEmpty() || runs < 1) {
      throw new IllegalArgumentException("there is nothing to run");
    }
    System.out.println(
        "| Tree | Nodes | Gleis | Choco | Gecode | Gleis / Choco |\n|---|--:|--:|--:|--:|--:|");
    double logRatios = 0;
    for (Tree tree : trees) {
      Tree.Walk ours = fastest(() -> walk(tree));
      Tree.Walk choco =
          fastest(() -> new ChocoModel(tree.model(), false, tree.matching()).walk(tree));
      if (ours.nodes() != choco.nodes()
          || ours.deadEnds() != choco.deadEnds()
          || ours.solutions() != choco.solutions()) {
        throw new IllegalStateException(tree.name() + ": the trees differ: " + ours + ", " + choco);
      }
      double ratio = choco.seconds() / ours.seconds();
      logRatios += Math.log(ratio);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %,.0f | %,.0f | %s | %.2f |%n",
          tree.name(),
          ours.nodes(),
          ours.nodesPerSecond(),
          choco.nodesPerSecond(),
          gecode ? gecode(tree, ours) : "-",
          ratio);
    }
    System.out.printf(Locale.ROOT, "%nGeometric mean: %.2f%n", Math.exp(logRatios / trees.size()));
    return 0;
  }

  // Gecode stops and counts a little differently at its limit.
  private static String gecode(Tree tree, Tree.Walk ours) throws IOException, InterruptedException {
    Tree.Walk theirs = GecodeModel.walk(tree);
    boolean same = Math.abs(theirs.nodes() - ours.nodes()) <= ours.nodes() / 100;
    return String.format(
        Locale.ROOT, "%,.0f%s", theirs.nodesPerSecond(), same ? "" : " (another tree)");
  }

  private Tree.Walk fastest(Supplier<Tree.Walk> walk) {
    return Stream.generate(walk)
        .limit(runs)
        .min(Comparator.comparingDouble(Tree.Walk::seconds))
        .orElseThrow();
  }

  private static Tree.Walk walk(Tree tree) {
    Pruners pruners =
        tree.matching()
            ? Pruners.defaults()
            : Pruners.defaults().with("pruners.enabled", "basic.*");
    VariableOrder order = tree.firstFail() ? VariableOrder.SMALLEST_DOMAIN : VariableOrder.INPUT;
    Solver solver =
        new Solver(tree.model(), pruners)
            .learning(false)
            .strategy(Strategy.of(tree.decisions(), order, ValueOrder.MIN))
            .deadEndLimit(tree.deadEnds());
    double start = threadSeconds();
    Statistics work = solver.enumerate(solution -> true).statistics();
    return new Tree.Walk(work.nodes(), work.deadEnds(), work.solutions(), threadSeconds() - start);
  }
}
