package org.gleis.timetabling.search.kernel;

import java.util.List;
import java.util.function.IntPredicate;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Tally;

/** The model as one rule writes into it. */
record RuleEncoding(SchoolModel model, Relaxation relaxation) implements Encoding {
  private int blockOf(int lesson) {
    return model.occupancy.blocks().of(lesson);
  }

  @Override
  public SchoolView school() {
    return model.occupancy.school();
  }

  @Override
  public IntVar start(int lesson) {
    return model.times.startOfLesson(lesson);
  }

  @Override
  public IntVar day(int lesson) {
    return model.times.day(blockOf(lesson));
  }

  @Override
  public Bit startsAt(int lesson, int period) {
    return model.times.startsAt(blockOf(lesson), period);
  }

  @Override
  public Bit startsWhere(int lesson, IntPredicate test) {
    return model.times.startsWhere(blockOf(lesson), test);
  }

  @Override
  public Bit onDay(int lesson, int day) {
    return model.times.onDay(blockOf(lesson), day);
  }

  @Override
  public List<Bit> busy(List<Integer> lessons) {
    return model.times.busy(lessons);
  }

  @Override
  public List<Integer> representatives(List<Integer> lessons) {
    return model.occupancy.representatives(lessons);
  }

  @Override
  public boolean shareResource(List<Integer> lessons) {
    return model.occupancy.shareResource(lessons);
  }

  @Override
  public List<Integer> options(int lesson, int slot) {
    return model.resources.options(lesson, slot);
  }

  @Override
  public Bit chooses(int lesson, int slot, IntPredicate test) {
    return model.resources.chooses(lesson, slot, test);
  }

  @Override
  public IntVar constant(int value) {
    return model.logic.model.constant(value);
  }

  @Override
  public Bit or(List<Bit> bits) {
    return model.logic.or(bits);
  }

  @Override
  public void post(Constraint constraint) {
    model.logic.post(constraint);
  }

  @Override
  public void clause(List<Bit> bits) {
    model.logic.clause(bits);
  }

  @Override
  public void keep(int first, int second, PairMeasure measure, Bit excuse) {
    model.pairs.keep(first, second, measure, 0, excuse);
  }

  @Override
  public boolean isStrict() {
    return relaxation.isStrict();
  }

  @Override
  public boolean isPriced() {
    return relaxation.isPriced();
  }

  @Override
  public Bit excuse(long units) {
    return relaxation.excuse(units);
  }

  @Override
  public void forbid(Bit bit) {
    relaxation.forbid(bit, 1);
  }

  @Override
  public void countExcess(long unit, Tally... tallies) {
    relaxation.countExcess(unit, tallies);
  }

  @Override
  public void flagExcess(Tally tally) {
    relaxation.flagExcess(tally);
  }
}
