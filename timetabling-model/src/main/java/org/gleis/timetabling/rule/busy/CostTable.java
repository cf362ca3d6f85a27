package org.gleis.timetabling.rule.busy;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/**
 * What some soft loads cost together, as figures for each day's busy hours that add up over the
 * week. A figure packs the cost that is certain and the totals that loads on the whole week bound.
 */
final class CostTable {
  /** A load, with the cost of a deviation of 1 and of 2, which tell how its cost grows. */
  private record Terms(
      Measure measure, List<Periods> parts, int min, int max, Periods lunch, long one, long two) {}

  /** The totals that fit beside the cost. */
  private static final int MOST_TOTALS = 3;

  private static final int COST_BITS = 28;
  private static final int TOTAL_BITS = 12;

  /** Figures are remembered if the days have no more patterns of busy hours than this. */
  private static final int LARGEST_TABLE = 1 << 16;

  /** Up to this many patterns, a table is quicker than counting bits, even for a single load. */
  private static final int SMALL_TABLE = 1 << 12;

  private static final long UNKNOWN = -1;

  private final Load[] loads;
  private final Members.Part[] prices;
  private final long step;

  /** By load and day, the masks of its parts. */
  private final long[][][] parts;

  /** By load and day, the mask of its lunch window. */
  private final long[][] lunch;

  private final long[] open;
  private final long[][] table;

  /** Each load's place among the totals, or -1 if its cost is a sum over days. */
  private final int[] totalOf;

  private final int[] weekly;

  /** By place among the totals, the cost of each total. */
  private final long[][] totalCosts;

  CostTable(List<Members.Part> list, Week week) {
    prices = list.toArray(new Members.Part[0]);
    loads = list.stream().map(CostTable::load).toArray(Load[]::new);
    step = stepOf(list);
    weekly = IntStream.range(0, loads.length).filter(i -> needsTotal(prices[i])).toArray();
    totalOf = IntStream.range(0, loads.length).map(i -> Ints.indexOf(weekly, i)).toArray();
    totalCosts = new long[weekly.length][];
    Arrays.setAll(
        totalCosts,
        at ->
            IntStream.rangeClosed(0, bound(loads[weekly[at]]))
                .mapToLong(total -> cost(weekly[at], total))
                .toArray());
    parts = new long[loads.length][week.dayCount()][0];
    for (int i = 0; i < loads.length; i++) {
      for (Periods part : loads[i].parts()) {
        int day = week.dayOf(part.first());
        parts[i][day] = Longs.concat(parts[i][day], new long[] {mask(part, week)});
      }
    }
    lunch = new long[loads.length][];
    Arrays.setAll(
        lunch,
        i ->
            week.eachDay().stream()
                .mapToLong(day -> mask(day.intersection(loads[i].lunch()), week))
                .toArray());
    open = week.eachOpenDay().stream().mapToLong(day -> mask(day, week)).toArray();
    boolean tabled = week.dayCount() <= (long) LARGEST_TABLE >> week.hoursPerDay();
    table = new long[week.dayCount()][tabled ? 1 << week.hoursPerDay() : 0];
    for (long[] day : table) {
      Arrays.fill(day, UNKNOWN);
    }
  }

  private static long mask(Periods ofOneDay, Week week) {
    return ofOneDay.stream().mapToLong(period -> 1L << week.hourOf(period)).sum();
  }

  private static Load load(Members.Part part) {
    return (Load) part.condition();
  }

  static boolean isSmall(Week week) {
    return week.dayCount() <= (long) SMALL_TABLE >> week.hoursPerDay();
  }

  static boolean canPrice(Load load, SchoolView school) {
    Week week = school.week();
    boolean known =
        switch (load.measure()) {
          case PERIODS_OF_PART, PERIODS_OF_PART_BY_PERIOD, USED_PARTS -> true;
          case GAPS -> school.closedTo(load.resource()).equals(week.breaks());
          default -> false;
        };
    for (Periods part : load.parts()) {
      known &= !part.isEmpty() && week.dayOf(part.first()) == week.dayOf(part.last());
    }
    return known && load.window().equals(week.all()) && bound(load) < 1 << TOTAL_BITS;
  }

  /** Whether loads fit one table without overflowing a figure. */
  static boolean fit(List<Members.Part> list) {
    long step = stepOf(list);
    double dearest = 0;
    for (Members.Part each : list) {
      dearest += needsTotal(each) ? 0 : (double) each.cost(bound(load(each))) / step;
    }
    return dearest < 1 << COST_BITS
        && list.stream().filter(CostTable::needsTotal).count() <= MOST_TOTALS;
  }

  /** The cost of one unit of {@link #value}. */
  static long stepOf(List<Members.Part> list) {
    return list.stream().mapToLong(part -> part.cost(1)).reduce(0, LongMath::gcd);
  }

  /** Equal for lists of loads that one table serves. */
  static Object keyOf(List<Members.Part> list) {
    long step = stepOf(list);
    List<Terms> key = new ArrayList<>();
    for (Members.Part part : list) {
      Load load = load(part);
      key.add(
          new Terms(
              load.measure(),
              load.parts(),
              load.min(),
              load.max(),
              load.lunch(),
              part.cost(1) / step,
              part.cost(2) / step));
    }
    return key;
  }

  /** No total and no deviation of the load exceeds this. */
  private static int bound(Load load) {
    long sum = 0;
    for (Periods part : load.parts()) {
      sum += Math.max(part.size(), load.min());
    }
    return Ints.saturatedCast(Math.max(sum, load.min()));
  }

  private static boolean judgesEachPart(Load load) {
    return load.measure() == Measure.PERIODS_OF_PART
        || load.measure() == Measure.PERIODS_OF_PART_BY_PERIOD;
  }

  private static boolean needsTotal(Members.Part part) {
    Load load = load(part);
    boolean sums = (judgesEachPart(load) || load.max() == 0) && part.cost(2) == 2 * part.cost(1);
    return (load.min() > 0 && !judgesEachPart(load)) || !(load.parts().size() == 1 || sums);
  }

  long figure(int day, long busy) {
    long[] known = table[day];
    if (known.length == 0) {
      return compute(day, busy);
    } else if (known[(int) busy] == UNKNOWN) {
      known[(int) busy] = compute(day, busy);
    }
    return known[(int) busy];
  }

  private long compute(int day, long busy) {
    long figure = 0;
    for (int i = 0; i < loads.length; i++) {
      int total = 0;
      for (long part : parts[i][day]) {
        long own = busy & part;
        total += own == 0 ? 0 : measure(loads[i], own, part & open[day], lunch[i][day]);
      }
      figure +=
          totalOf[i] >= 0
              ? (long) total << (COST_BITS + TOTAL_BITS * totalOf[i])
              : total == 0 ? 0 : cost(i, total);
    }
    return figure;
  }

  private static int measure(Load load, long own, long open, long lunch) {
    return switch (load.measure()) {
      case PERIODS_OF_PART -> Math.min(1, load.outside(Long.bitCount(own)));
      case PERIODS_OF_PART_BY_PERIOD -> load.outside(Long.bitCount(own));
      case GAPS -> PartMasks.gaps(own, open, lunch);
      default -> 1;
    };
  }

  private long cost(int index, int total) {
    return prices[index].cost(judgesEachPart(loads[index]) ? total : loads[index].outside(total))
        / step;
  }

  /** The cost, in steps, of a week whose days' figures have this sum. */
  long value(long sum) {
    long value = sum & ((1L << COST_BITS) - 1);
    long totals = sum >>> COST_BITS;
    for (long[] costs : totalCosts) {
      value += costs[(int) totals & ((1 << TOTAL_BITS) - 1)];
      totals >>>= TOTAL_BITS;
    }
    return value;
  }
}
