package org.gleis.timetabling.bound.dual;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * A few blocks that rules on days link, such as the lessons of a subject that are to be spread.
 * Branch and bound chooses their days, and each takes the cheapest start of its day.
 */
final class DayPiece implements Piece {
  private final int[] blocks;
  private final int days;
  private final int hours;

  /** For each block, what each earlier one costs with it, by its own day and that one's. */
  private final double[][][] pairCosts;

  private final int[][] cheapestPlace;
  private final double[][] cheapestPrice;

  /** The least that the blocks from each one on can cost. */
  private final double[] leastFrom;

  private final int[] dayOf;
  private final int[] bestDays;
  private double least;

  /** The links depend on days only, and lie within the blocks. */
  DayPiece(School school, List<Integer> blocks, List<Link> links) {
    this.blocks = Ints.toArray(blocks);
    days = school.week().dayCount();
    hours = school.week().hoursPerDay();
    int count = blocks.size();
    pairCosts = new double[count][][];
    Arrays.setAll(pairCosts, later -> new double[later][days * days]);
    Blocks all = Occupancy.of(school).blocks();
    for (Link link : links) {
      int first = blocks.indexOf(all.of(link.first()));
      int second = blocks.indexOf(all.of(link.second()));
      double[] costs = pairCosts[Math.max(first, second)][Math.min(first, second)];
      for (int one = 0; one < days; one++) {
        for (int other = 0; other < days; other++) {
          costs[first > second ? one * days + other : other * days + one] +=
              link.cost(school, one * hours, other * hours);
        }
      }
    }
    cheapestPlace = new int[count][days];
    cheapestPrice = new double[count][days];
    leastFrom = new double[count + 1];
    dayOf = new int[count];
    bestDays = new int[count];
  }

  @Override
  public long size() {
    return (long) blocks.length * days * (hours + blocks.length * blocks.length * blocks.length);
  }

  @Override
  public double solve(Prices prices) {
    for (int i = blocks.length - 1; i >= 0; i--) {
      double ofWeek = Double.POSITIVE_INFINITY;
      for (int day = 0; day < days; day++) {
        int from = blocks[i] * prices.periods + day * hours;
        int best = from;
        for (int place = from + 1; place < from + hours; place++) {
          best = prices.price[place] < prices.price[best] ? place : best;
        }
        cheapestPlace[i][day] = best;
        cheapestPrice[i][day] = prices.price[best];
        ofWeek = Math.min(ofWeek, prices.price[best]);
      }
      leastFrom[i] = leastFrom[i + 1] + ofWeek;
    }
    least = Double.POSITIVE_INFINITY;
    extend(0, 0);
    for (int i = 0; i < blocks.length && least < Double.POSITIVE_INFINITY; i++) {
      prices.take(cheapestPlace[i][bestDays[i]]);
    }
    return least;
  }

  private void extend(int next, double cost) {
    if (next == blocks.length) {
      least = cost;
      System.arraycopy(dayOf, 0, bestDays, 0, next);
      return;
    }
    // The last answer is likely to be good again, and then cuts the search short.
    for (int tried = 0, first = bestDays[next]; tried < days; tried++) {
      int day = (first + tried) % days;
      double sum = cost + cheapestPrice[next][day];
      for (int earlier = 0; earlier < next; earlier++) {
        sum += pairCosts[next][earlier][day * days + dayOf[earlier]];
      }
      if (sum + leastFrom[next + 1] < least) {
        dayOf[next] = day;
        extend(next + 1, sum);
      }
    }
  }
}
