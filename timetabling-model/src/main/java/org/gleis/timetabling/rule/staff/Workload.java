package org.gleis.timetabling.rule.staff;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * Bounds on the workload of the slots that a resource holds, timed or not. A lesson takes its share
 * of its course's, and the deviation is rounded up.
 *
 * @param resource the resource
 * @param lessons the lessons in which it holds a slot or may
 * @param min the lower bound
 * @param max the upper bound
 */
public record Workload(int resource, List<Integer> lessons, int min, int max) implements Condition {
  /**
   * What one slot of one lesson adds: {@code amount} divided by {@code duration}.
   *
   * @param isCertain whether the resource always holds it
   */
  record Share(int lesson, int slot, long amount, int duration, boolean isCertain) {}

  /** The kernel takes workloads in whole numbers, if their common denominator is at most this. */
  private static final long FINEST = 100_000;

  public Workload {
    lessons = List.copyOf(lessons);
  }

  List<Share> shares(SchoolView school) {
    List<Share> shares = new ArrayList<>();
    for (int lesson : lessons) {
      List<Course.Slot> slots = school.slotsOf(lesson);
      for (int index = 0; index < slots.size(); index++) {
        Course.Slot slot = slots.get(index);
        if (slot.resource() == resource || slot.candidates().contains(resource)) {
          int duration = 0;
          for (int own : school.courses().get(school.courseOf(lesson)).lessons()) {
            duration += school.lengthOf(own);
          }
          shares.add(
              new Share(
                  lesson,
                  index,
                  (long) school.lengthOf(lesson) * slot.workload(),
                  duration,
                  !slot.isOpen()));
        }
      }
    }
    return shares;
  }

  /** The sum, exact if it is whole, and otherwise strictly between the right whole numbers. */
  private static BigDecimal sum(List<Share> shares) {
    BigInteger work = BigInteger.ZERO;
    BigInteger perUnit = BigInteger.ONE;
    for (Share share : shares) {
      BigInteger duration = BigInteger.valueOf(share.duration);
      BigInteger common = perUnit.multiply(duration).divide(perUnit.gcd(duration));
      work =
          work.multiply(common.divide(perUnit))
              .add(BigInteger.valueOf(share.amount).multiply(common.divide(duration)));
      perUnit = common;
    }
    return new BigDecimal(work).divide(new BigDecimal(perUnit), MathContext.DECIMAL128);
  }

  private long below(BigDecimal work) {
    return min - work.setScale(0, RoundingMode.FLOOR).longValue();
  }

  private long above(BigDecimal work) {
    return work.setScale(0, RoundingMode.CEILING).longValue() - max;
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    List<Share> held = shares(timetable.school());
    held.removeIf(share -> timetable.holder(share.lesson, share.slot) != resource);
    BigDecimal work = sum(held);
    findings.add(
        (int) Math.min(Integer.MAX_VALUE, below(work) > 0 ? below(work) : above(work)),
        timetable.placed(held.stream().map(Share::lesson).distinct().toList()),
        () ->
            "%s has a workload of %s, not %s"
                .formatted(
                    timetable.school().resourceName(resource),
                    work.round(MathContext.DECIMAL32).toPlainString(),
                    Words.range(min, max)));
  }

  @Override
  public String sentence(Words words) {
    return "a workload of " + Words.range(min, max) + " for " + words.resources(List.of(resource));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return Map.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.BY_MEETINGS, Trait.IGNORES_ROOMS);
  }

  @Override
  public Optional<Condition> on(UnaryOperator<List<Integer>> renumbering) {
    return Optional.of(new Workload(resource, renumbering.apply(lessons), min, max));
  }

  @Override
  public void shape(Structure structure) {
    List<Share> shares = shares(structure.school());
    structure.watch(
        shares.stream().filter(share -> !share.isCertain).map(Share::lesson).distinct().toList(),
        members -> new WorkloadWatcher(this, shares, members));
  }

  @Override
  public boolean encode(Encoding encoding) {
    List<Share> shares = shares(encoding.school());
    long unit = 1;
    for (Share share : shares) {
      unit =
          BigInteger.valueOf(unit)
                  .divide(BigInteger.valueOf(unit).gcd(BigInteger.valueOf(share.duration)))
                  .longValue()
              * share.duration;
      if (unit > FINEST || min > max) {
        return false;
      }
    }
    Tally over = new Tally().add(-unit * max);
    Tally under = new Tally().add(unit * min);
    for (Share share : shares) {
      Bit held = encoding.chooses(share.lesson, share.slot, holder -> holder == resource);
      over.add(share.amount * (unit / share.duration), held);
      under.add(-share.amount * (unit / share.duration), held);
    }
    encoding.countExcess(unit, over, under);
    return true;
  }

  @Override
  public void bound(Bounds bounds) {
    List<Share> shares = shares(bounds.school());
    long missing = below(sum(shares));
    long surplus = above(sum(shares.stream().filter(Share::isCertain).toList()));
    bounds.atLeast(Math.max(missing, min > max ? 0 : surplus));
    if (missing > 0 || surplus > 0) {
      bounds.refute(
          bounds.school().resourceName(resource)
              + (missing > 0
                  ? " cannot reach a workload of " + min
                  : " always has a workload over " + max),
          "Change the bounds, or the slots that are open to it");
    }
  }
}
