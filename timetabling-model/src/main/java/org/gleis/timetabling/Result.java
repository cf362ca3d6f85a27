package org.gleis.timetabling;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.gleis.api.Stability;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.results.Outcomes;
import org.gleis.timetabling.solve.SolveResult;
import org.jspecify.annotations.Nullable;

/** What a search came to. Each timetable has passed the checker before it is called valid. */
@Stability(Stability.Level.STABLE)
public final class Result {
  /** Something that kept lessons out of a partial timetable. */
  public static final class Blocker {
    private final String text;
    private final int starts;

    private Blocker(String text, int starts) {
      this.text = text;
      this.starts = starts;
    }

    /** The rule, or who or what was busy, in the school's own names. */
    public String text() {
      return text;
    }

    /** How many starts of the unplaced lessons it rules out. */
    public int starts() {
      return starts;
    }
  }

  /** A lesson that is not where the earlier timetable had it. */
  public static final class Move {
    private final Lesson lesson;
    private final org.gleis.timetabling.report.Move move;

    private Move(School school, org.gleis.timetabling.report.Move move) {
      this.lesson = new Lesson(school.model, move.lesson());
      this.move = move;
    }

    /** The lesson. */
    public Lesson lesson() {
      return lesson;
    }

    /** Its earlier time and room, in words. */
    public String from() {
      return move.from();
    }

    /** Its new time and room, in words. */
    public String to() {
      return move.to();
    }
  }

  private final School school;
  private final SolveResult result;
  private final List<Move> moves;
  private final Outcome outcome;

  Result(School school, SolveResult result, @Nullable Timetable earlier, boolean cancelled) {
    this.school = school;
    this.result = result;
    var moved =
        earlier == null
            ? null
            : org.gleis.timetabling.report.Move.between(
                school.model, earlier.model, result.timetable());
    moves =
        moved == null
            ? List.of()
            : moved.stream().map(it -> new Move(school.asIn(result.timetable()), it)).toList();
    outcome = Outcomes.of(school.model, result, moved, cancelled);
    if (result.isSolved() != outcome.isValid()) {
      throw new IllegalStateException("the search and the checker disagree");
    }
  }

  /**
   * {@code OPTIMAL} or {@code SOLVED} with a valid timetable, {@code IMPOSSIBLE} if it is proved
   * that there is none, and {@code UNKNOWN} if a limit or the cancellation came first.
   */
  public Status status() {
    return result.status();
  }

  /** Whether there is a valid timetable. */
  public boolean isSolved() {
    return result.isSolved();
  }

  /** The best valid timetable, or else the nearest to one; none if the school is impossible. */
  public Optional<Timetable> timetable() {
    return Optional.ofNullable(outcome.timetable()).map(found -> new Timetable(school, found));
  }

  /** The checker's verdict on the best timetable that the search saw, which may be empty. */
  public Verdict verdict() {
    return new Verdict(school.asIn(result.timetable()), result.verdict());
  }

  /**
   * A soft cost that no valid timetable is below. It is the timetable's own if the status is {@code
   * OPTIMAL}, and 0 if nothing was proved or the search began from an earlier timetable.
   */
  public double lowerBound() {
    return result.lowerBound();
  }

  /**
   * Sets of wishes that no valid timetable meets in full, the dearest first. What they cost at the
   * least adds up to the {@link #lowerBound}. The last may stand for the school as a whole.
   */
  public List<Reason> unmetWishes() {
    return Reason.of(school.asIn(result.timetable()), result.unmetWishes());
  }

  /** Why the school is impossible, unless the limit came before a reason was found. */
  public List<Reason> reasons() {
    return Reason.of(school.asIn(result.timetable()), result.obstacles());
  }

  /** What kept the unplaced lessons out, if the status is unknown. The worst comes first. */
  public List<Blocker> blockers() {
    return result.blockers().stream().map(it -> new Blocker(it.text(), it.starts())).toList();
  }

  /** What differs from the timetable of {@link Timetabler#withStart}. */
  public List<Move> moves() {
    return moves;
  }

  /** The time taken. */
  public Duration elapsed() {
    return duration(result.seconds());
  }

  /** The dead ends of all searches together. */
  public long deadEnds() {
    return result.deadEnds();
  }

  /** The work of each enabled pruner. */
  public List<PrunerStatistics> pruners() {
    return result.pruners();
  }

  /** The result in words and files. */
  public Report report() {
    return new Report(school, outcome);
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
