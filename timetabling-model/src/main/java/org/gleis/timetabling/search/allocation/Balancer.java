package org.gleis.timetabling.search.allocation;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Simulated annealing for even options that keep the limits. It may end with one broken. */
final class Balancer {
  /** What each unit over a limit costs, which outweighs all else. */
  static final double EXCESS = 1e5;

  private static final double LAST_TEMPERATURE = 0.02;
  private static final int STEPS_PER_CHOICE = 4000;
  private static final int STEPS_PER_TEMPERATURE = 1000;

  private final ChoiceModel model;
  private final int[] options;

  /** The value of each limit's sum, and then of each balance's. */
  private final int[] values;

  /** For each option of each choice, pairs of a sum and what the option adds to it. */
  private final int[][][] effects;

  private Balancer(ChoiceModel model) {
    this.model = model;
    options = new int[model.choices.size()];
    List<ChoiceModel.Sum> sums =
        Stream.concat(
                model.limits.stream().map(ChoiceModel.Limit::sum),
                model.balances.stream().map(ChoiceModel.Balance::sum))
            .toList();
    values = sums.stream().mapToInt(sum -> sum.constant).toArray();
    effects = Arrays.stream(model.costs).map(own -> new int[own.length][0]).toArray(int[][][]::new);
    for (int sum = 0; sum < values.length; sum++) {
      for (ChoiceModel.Addend addend : sums.get(sum).addends) {
        int[][] own = effects[addend.choice()];
        own[addend.option()] = Ints.concat(own[addend.option()], new int[] {sum, addend.amount()});
      }
    }
    for (int choice = 0; choice < options.length; choice++) {
      count(choice, 1);
    }
  }

  /** The index of an option for each choice. */
  static int[] run(ChoiceModel model, Random random, BooleanSupplier stop) {
    return new Balancer(model).anneal(random, stop);
  }

  private int[] anneal(Random random, BooleanSupplier stop) {
    int temperatures = options.length * STEPS_PER_CHOICE / STEPS_PER_TEMPERATURE;
    int[] best = options.clone();
    double cost = 0;
    double least = 0;
    for (int level = 1; level <= temperatures && !stop.getAsBoolean(); level++) {
      double temperature =
          EXCESS * Math.pow(LAST_TEMPERATURE / EXCESS, (double) level / temperatures);
      for (int step = 0; step < STEPS_PER_TEMPERATURE; step++) {
        cost += step(random, temperature);
        if (cost < least - LAST_TEMPERATURE / 2) {
          least = cost;
          System.arraycopy(options, 0, best, 0, options.length);
        }
      }
    }
    return best;
  }

  /** Changes one choice, or two, since under full loads only an exchange keeps the limits. */
  private double step(Random random, double temperature) {
    int one = random.nextInt(options.length);
    int other = random.nextBoolean() ? one : rivalOf(one, random);
    int oldOne = options[one];
    int oldOther = options[other];
    double rise =
        set(one, random.nextInt(effects[one].length))
            + set(other, random.nextInt(effects[other].length));
    if (rise <= 0 || random.nextDouble() < Math.exp(-rise / temperature)) {
      return rise;
    }
    set(other, oldOther);
    set(one, oldOne);
    return 0;
  }

  /** A choice that adds to one of the same sums. */
  private int rivalOf(int choice, Random random) {
    int[] own = effects[choice][options[choice]];
    if (own.length == 0) {
      return choice;
    }
    int sum = own[2 * random.nextInt(own.length / 2)];
    int limits = model.limits.size();
    List<ChoiceModel.Addend> addends =
        (sum < limits ? model.limits.get(sum).sum() : model.balances.get(sum - limits).sum())
            .addends;
    return addends.get(random.nextInt(addends.size())).choice();
  }

  private double set(int choice, int option) {
    double rise = count(choice, -1);
    options[choice] = option;
    return rise + count(choice, 1);
  }

  /** Adds a choice's option to the sums, or takes it out, and gives the rise in cost. */
  private double count(int choice, int sign) {
    double rise = sign * model.costs[choice][options[choice]];
    int[] own = effects[choice][options[choice]];
    for (int i = 0; i < own.length; i += 2) {
      rise -= costOf(own[i]);
      values[own[i]] += sign * own[i + 1];
      rise += costOf(own[i]);
    }
    return rise;
  }

  private double costOf(int sum) {
    int limits = model.limits.size();
    return sum < limits
        ? EXCESS * Math.max(0, values[sum] - model.limits.get(sum).most())
        : model.balances.get(sum - limits).weight() * values[sum] * values[sum];
  }
}
