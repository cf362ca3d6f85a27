package org.gleis.timetabling.rule.busy;

import org.gleis.timetabling.spi.Members;

/** The deviation from one soft load. */
final class SoftLoad extends PartMasks {
  // A part's figure has two halves: deviations for certain, and what counts against the bounds.
  private static final int CERTAIN = 32;

  private static final long ONE = 1L << CERTAIN;

  private final Load load;
  private final Measure measure;
  private final int min;
  private final int max;
  private final long[] figure;
  private long sum;

  SoftLoad(Load load, Members members) {
    super(members, load);
    this.load = load;
    measure = load.measure();
    min = load.min();
    max = load.max();
    figure = new long[busy.length];
  }

  @Override
  void changed(int part) {
    refresh(part);
    if (measure == Measure.REST || measure == Measure.CIRCULAR_REST) {
      refresh(part == 0 ? busy.length - 1 : part - 1);
    }
  }

  private void refresh(int part) {
    sum -= figure[part];
    figure[part] = busy[part] == 0 ? 0 : measure(part, busy[part]);
    sum += figure[part];
  }

  private long measure(int part, long mask) {
    return switch (measure) {
      case PERIODS_OF_PART -> load.outside(Long.bitCount(mask)) > 0 ? ONE : 0;
      case PERIODS_OF_PART_BY_PERIOD -> ONE * load.outside(Long.bitCount(mask));
      case PERIODS -> Long.bitCount(mask);
      case USED_PARTS -> 1;
      case GAPS_OF_PART -> ONE * Math.max(0, gaps(part, mask) - max);
      case GAPS -> gaps(part, mask);
      case RUN -> {
        long begins = overlong(mask, max);
        yield ONE * Long.bitCount(begins & ~(begins << 1));
      }
      case SPAN -> Long.bitCount(span(mask)) > max ? ONE : 0;
      case SPAN_BUT_ONE -> tolerated(Long.bitCount(span(mask)) - max);
      case LATE_STARTS -> tolerated(Long.bitCount(open[part] & (Long.lowestOneBit(mask) - 1)));
      case REST -> part + 1 < busy.length && rest(part) < min ? ONE : 0;
      case CIRCULAR_REST -> rest(part) < min ? ONE : 0;
      default -> throw new IllegalStateException(measure + " is not judged part by part");
    };
  }

  /** Being over by one is tolerated in some parts, and by more in none. */
  private static long tolerated(int over) {
    return over > 1 ? ONE : Math.max(0, over);
  }

  @Override
  public long value() {
    int counted = (int) sum;
    int over =
        switch (measure) {
          case PERIODS, USED_PARTS, GAPS, LATE_STARTS -> load.outside(counted);
          case SPAN_BUT_ONE -> Math.max(0, counted - 1);
          default -> 0;
        };
    return (sum >> CERTAIN) + over;
  }
}
