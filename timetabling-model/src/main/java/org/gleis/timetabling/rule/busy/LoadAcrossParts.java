package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import org.gleis.timetabling.spi.Members;

/**
 * Judges a load whose parts depend on each other, as the halves of a day do. A hard one counts the
 * hours that have to leave, which rewards each step towards a free part.
 */
final class LoadAcrossParts extends PartMasks {
  /** It often takes all lessons of a half day to mend such a load. */
  private static final double EJECTION_SHARE = 0.5;

  private final Load load;
  private final boolean isHard;
  private final int[] lighterHalves;
  private int deviation;

  LoadAcrossParts(Load load, Members members) {
    super(members, load);
    this.load = load;
    isHard = members.isHard();
    lighterHalves = new int[busy.length / 2];
  }

  @Override
  void changed(int part) {
    deviation =
        switch (load.measure()) {
          case BOTH_HALVES -> bothHalves();
          case NOON_REST -> shortNoons();
          case GAPS_OF_PART_BUT_ONE -> surplusGaps();
          default -> longStretches();
        };
  }

  private int bothHalves() {
    int days = 0;
    for (int morning = 0; morning + 1 < busy.length; morning += 2) {
      if (busy[morning] != 0 && busy[morning + 1] != 0) {
        lighterHalves[days++] = lightest(morning, 2);
      }
    }
    int surplus = days - load.max();
    if (surplus <= 0 || !isHard) {
      return Math.max(0, surplus);
    }
    Arrays.sort(lighterHalves, 0, days);
    int hours = 0;
    for (int day = 0; day < surplus; day++) {
      hours += lighterHalves[day];
    }
    return hours;
  }

  private int longStretches() {
    int sum = 0;
    int length = 0;
    for (int last = 0; last < busy.length; last++) {
      length = busy[last] == 0 ? 0 : length + 1;
      if (length > load.max() && (last - load.max()) % load.measure().stride() == 0) {
        sum += isHard ? lightest(last - load.max(), load.max() + 1) : 1;
      }
    }
    return sum;
  }

  /** The fewest busy periods that one of some parts has. */
  private int lightest(int from, int count) {
    int hours = Long.SIZE;
    for (int part = from; part < from + count; part++) {
      hours = Math.min(hours, Long.bitCount(busy[part]));
    }
    return hours;
  }

  private int shortNoons() {
    int sum = 0;
    for (int morning = 0; morning + 1 < busy.length; morning += 2) {
      int missing = load.min() - freeAtEnd(morning) - freeAtStart(morning + 1);
      if (missing > 0 && (busy[morning] | busy[morning + 1]) != 0) {
        sum += isHard ? missing : 1;
      }
    }
    return sum;
  }

  private int surplusGaps() {
    int sum = -1;
    for (int part = 0; part < busy.length; part++) {
      sum += Math.max(0, gaps(part, busy[part]) - load.max());
    }
    return sum;
  }

  @Override
  public double ejectionShare() {
    return EJECTION_SHARE;
  }

  @Override
  public long value() {
    boolean mendable = isHard && load.measure() == Measure.GAPS_OF_PART_BUT_ONE;
    return Math.max(0, deviation - (mendable ? remaining : 0));
  }
}
