package org.gleis.timetabling.search.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Reified;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.Watcher;

/** Posts one rule: by its own encoding, or else by its terms, or else by its definition. */
final class TermEncoder {
  private record Overlap() implements PairMeasure {
    @Override
    public int deviation(int start1, int length1, int start2, int length2) {
      return start1 < start2 + length2 && start2 < start1 + length1 ? 1 : 0;
    }

    @Override
    public boolean holdsAcrossDays() {
      return true;
    }
  }

  private final SchoolModel model;
  private final Logic logic;
  private final School school;
  private final Shape shape;
  private final Relaxation relaxation;
  private final RuleEncoding encoding;

  TermEncoder(SchoolModel model, Shape shape, Relaxation relaxation) {
    this.model = model;
    this.shape = shape;
    this.relaxation = relaxation;
    logic = model.logic;
    school = model.occupancy.school();
    encoding = new RuleEncoding(model, relaxation);
  }

  void post() {
    if (encodesItself()) {
      return;
    } else if (shape.isOpaque()) {
      logic.post(new Definition(model, shape.rule().condition(), relaxation));
      return;
    }
    // The hard ones of these have shaped the domains.
    if (!shape.rule().isHard()) {
      shape
          .terms(Term.Starts.class)
          .forEach(term -> limitStarts(term.lessons(), lesson -> logic.yes, term.deviation()));
      shape.terms(Term.Holders.class).forEach(this::post);
    }
    shape.terms(Term.InRooms.class).forEach(this::post);
    for (Term.AvoidRoom term : shape.terms(Term.AvoidRoom.class)) {
      limitStarts(
          term.lessons(),
          lesson -> model.resources.uses(lesson, term.room()),
          term.periods()::countIn);
    }
    shape.terms(Term.Pairwise.class).forEach(this::post);
    shape.terms(Term.Apart.class).forEach(this::post);
    shape.terms(Term.Required.class).forEach(this::post);
    shape.terms(Term.OnMeetings.class).forEach(this::post);
  }

  private boolean encodesItself() {
    try {
      return shape.rule().condition().encode(encoding);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw stopOrFault(e);
    }
  }

  private void post(Term.Required term) {
    try {
      term.formula().post(new FormulaScope());
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw stopOrFault(e);
    }
  }

  /** A stop passes through a plugin's code, whose guard takes it for a fault. */
  private RuntimeException stopOrFault(Throwable thrown) {
    Throwable cause = thrown instanceof PrunerFault ? thrown.getCause() : thrown;
    return cause instanceof Logic.Stopped stopped
        ? stopped
        : PrunerFault.threw(shape.rule().condition().getClass(), thrown);
  }

  private void limitStarts(
      List<Integer> lessons, IntFunction<Bit> applies, IntBinaryOperator deviation) {
    for (int lesson : lessons) {
      limitStart(
          lesson,
          applies.apply(lesson),
          start -> deviation.applyAsInt(start, school.lengthOf(lesson)));
    }
  }

  /**
   * If {@code applies}, the lesson deviates as its start says. Each size pays the step up to it.
   */
  private void limitStart(int lesson, Bit applies, IntUnaryOperator deviation) {
    int paid = 0;
    for (int size :
        applies.isFalse()
            ? new int[0]
            : encoding.start(lesson).declared().stream()
                .map(deviation)
                .sorted()
                .distinct()
                .toArray()) {
      if (size > paid && (paid == 0 || relaxation.isPriced())) {
        relaxation.forbid(
            logic.and(
                applies,
                encoding.startsWhere(lesson, start -> deviation.applyAsInt(start) >= size)),
            (long) size - paid);
        paid = size;
      }
    }
  }

  private void post(Term.InRooms term) {
    for (int lesson : term.lessons()) {
      encoding.forbid(
          (term.realRooms().isEmpty()
                  ? encoding.chooses(lesson, Watcher.ROOM, term.rooms()::contains)
                  : model.resources.takesExactly(
                      lesson, term.rooms(), new TreeSet<>(term.realRooms())))
              .not());
    }
  }

  private void post(Term.Holders term) {
    for (int lesson : school.courses().get(term.course()).lessons()) {
      long length = school.lengthOf(lesson);
      for (int size :
          encoding.options(lesson, term.slot()).stream()
              .map(term.deviation()::applyAsInt)
              .distinct()
              .toList()) {
        relaxation.forbid(
            encoding.chooses(
                lesson, term.slot(), holder -> term.deviation().applyAsInt(holder) == size),
            length * size);
      }
      int ofVacancy = term.deviation().applyAsInt(SchoolView.NOBODY);
      if (ofVacancy > 0) {
        relaxation.forbid(
            encoding.chooses(lesson, term.slot(), holder -> true).not(), length * ofVacancy);
      }
    }
  }

  /** Each size of deviation has its own excuse, priced by the step up from the size before. */
  private void post(Term.Pairwise term) {
    term.forEachPair(
        (first, second) -> {
          int tolerance = 0;
          for (int size :
              relaxation.isPriced()
                  ? model.pairs.possibleDeviations(first, second, term.measure())
                  : List.of(1)) {
            model.pairs.keep(
                first,
                second,
                term.measure(),
                tolerance,
                relaxation.excuse((long) size - tolerance));
            tolerance = size;
          }
        });
  }

  private void post(Term.Apart term) {
    if (relaxation.isStrict()) {
      model.clashes.keepApart(term.lessons().stream().map(model.occupancy::bookingOf).toList());
    } else {
      post(new Term.Pairwise(term.lessons(), List.of(), new Overlap()));
    }
  }

  private void post(Term.OnMeetings term) {
    List<Bit> counted = new ArrayList<>();
    for (int course : term.courses()) {
      if (term instanceof Term.MeetingCount count && count.length() == 0) {
        for (int lesson : school.courses().get(course).lessons()) {
          counted.add(
              logic.and(
                  model.meetings.continues(lesson).not(),
                  encoding.startsWhere(lesson, count.starts()::contains)));
        }
        continue;
      }
      for (MeetingVariables.Candidate meeting : model.meetings.candidates(course)) {
        limitStart(
            meeting.lesson(), meeting.exists(), start -> term.deviation(start, meeting.length()));
        if (term instanceof Term.MeetingCount count && count.counts(meeting.length())) {
          counted.add(
              logic.and(
                  meeting.exists(),
                  encoding.startsWhere(meeting.lesson(), count.starts()::contains)));
        }
      }
    }
    if (term instanceof Term.MeetingCount count) {
      encoding.countExcess(Tally.above(counted, count.max()), Tally.below(counted, count.min()));
    }
  }

  private final class FormulaScope implements Formula.Scope {
    private final Bit excuse = relaxation.excuse(1);

    @Override
    public IntVar start(int lesson) {
      return encoding.start(lesson);
    }

    @Override
    public IntVar variable(String name, ValueSet values) {
      return logic.model.intVar(name, values);
    }

    @Override
    public void define(Constraint definition) {
      logic.post(definition);
    }

    @Override
    public void require(Constraint requirement) {
      logic.post(
          excuse.isFalse()
              ? requirement
              : new Reified(logic.variable(excuse), requirement, Reified.Mode.IF_FALSE));
    }
  }
}
