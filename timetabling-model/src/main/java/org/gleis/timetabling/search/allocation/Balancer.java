package org.gleis.timetabling.search.allocation;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gleis.timetabling.search.local.support.IndexSet;

/** Simulated annealing for even options that keep the limits. It may end with one broken. */
final class Balancer {
  /** What each unit over a limit costs, which outweighs all else. */
  static final double EXCESS = 1e5;

  private static final double LAST_TEMPERATURE = 0.02;
  private static final int STEPS_PER_CHOICE = 2000;
  private static final int STEPS_PER_TEMPERATURE = 1000;

  /** Broken limits then get so many times the steps, which all begin at one of them. */
  private static final int REPAIR_EFFORT = 4;

  /** Limits differ in the least that they can be passed by, so these take turns. */
  private static final double[] REPAIR_TEMPERATURES = {
    0.6 * EXCESS, 0.8 * EXCESS, 0.6 * EXCESS, 0.2 * EXCESS
  };

  private static final int LEVELS_PER_TURN = 20;
  private static final int DRAWS = 16;

  private final ChoiceModel model;
  private final List<ChoiceModel.Sum> sums;
  private final int[][] optionValues;
  private final IndexSet broken;
  private final int[] best;
  private final int levels;
  private double aboveBest;
  private final int[] options;

  /** The value of each limit's sum, and then of each balance's. */
  private final int[] values;

  /** For each option of each choice, pairs of a sum and what the option adds to it. */
  private final int[][][] effects;

  private Balancer(ChoiceModel model) {
    this.model = model;
    options = new int[model.choices.size()];
    best = options.clone();
    levels = options.length * STEPS_PER_CHOICE / STEPS_PER_TEMPERATURE;
    optionValues =
        model.choices.stream().map(it -> Ints.toArray(it.options())).toArray(int[][]::new);
    broken = new IndexSet(model.limits.size());
    sums =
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
    Balancer balancer = new Balancer(model);
    balancer.anneal(random, stop);
    return balancer.repair(random, stop);
  }

  /** The same, but it only tries to keep the limits. */
  static int[] fit(ChoiceModel model, Random random, BooleanSupplier stop) {
    return new Balancer(model).repair(random, stop);
  }

  private void anneal(Random random, BooleanSupplier stop) {
    for (int level = 1; level <= levels && !stop.getAsBoolean(); level++) {
      double temperature = EXCESS * Math.pow(LAST_TEMPERATURE / EXCESS, (double) level / levels);
      for (int step = 0; step < STEPS_PER_TEMPERATURE; step++) {
        step(random.nextInt(options.length), random, temperature);
      }
    }
  }

  private int[] repair(Random random, BooleanSupplier stop) {
    for (int level = 0;
        level < REPAIR_EFFORT * levels && !broken.isEmpty() && !stop.getAsBoolean();
        level++) {
      double temperature =
          REPAIR_TEMPERATURES[level / LEVELS_PER_TURN % REPAIR_TEMPERATURES.length];
      for (int step = 0; step < STEPS_PER_TEMPERATURE && !broken.isEmpty(); step++) {
        step(addingTo(broken.get(random.nextInt(broken.size())), random), random, temperature);
      }
    }
    return best;
  }

  /** Changes a choice, and perhaps a rival, since under full loads only an exchange keeps them. */
  private void step(int one, Random random, double temperature) {
    int oldOne = options[one];
    int option = random.nextInt(effects[one].length);
    int[] entered = effects[one][option];
    int other =
        entered.length == 0 || random.nextInt(3) == 0
            ? one
            : addingTo(entered[2 * random.nextInt(entered.length / 2)], random);
    int oldOther = options[other];
    double rise = set(one, option);
    if (other != one) {
      int vacated = Ints.indexOf(optionValues[other], optionValues[one][oldOne]);
      rise +=
          set(
              other,
              vacated >= 0 && random.nextBoolean()
                  ? vacated
                  : random.nextInt(effects[other].length));
    }
    if (rise > 0 && random.nextDouble() >= Math.exp(-rise / temperature)) {
      set(other, oldOther);
      set(one, oldOne);
      return;
    }
    aboveBest += rise;
    if (aboveBest < -LAST_TEMPERATURE / 2) {
      aboveBest = 0;
      System.arraycopy(options, 0, best, 0, options.length);
    }
  }

  /** A choice that may add to a sum, and most likely does. */
  private int addingTo(int sum, Random random) {
    List<ChoiceModel.Addend> addends = sums.get(sum).addends;
    ChoiceModel.Addend drawn = addends.get(random.nextInt(addends.size()));
    for (int left = DRAWS; left > 0 && options[drawn.choice()] != drawn.option(); left--) {
      drawn = addends.get(random.nextInt(addends.size()));
    }
    return drawn.choice();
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
      if (own[i] < model.limits.size()) {
        if (costOf(own[i]) > 0) {
          broken.add(own[i]);
        } else {
          broken.remove(own[i]);
        }
      }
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
