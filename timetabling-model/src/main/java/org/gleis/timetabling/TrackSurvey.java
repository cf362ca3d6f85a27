package org.gleis.timetabling;

import java.util.List;
import java.util.Optional;
import org.gleis.api.Stability;
import org.gleis.kernel.Status;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.study.Survey;
import org.gleis.timetabling.tracks.InferredTrack;

/** What tracks change for the kernel's searches in one given school. */
@Stability(Stability.Level.STABLE)
public final class TrackSurvey {
  /** The kernel's results under one model. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  public interface Side {
    /** The starts that propagation leaves before any search, summed over the lessons. */
    long starts();

    /** The paper's search. */
    Run paper();

    /** The search with learning, to its first timetable. */
    Run complete();
  }

  /** How one search ended. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  public interface Run {
    /** Its status. */
    Status status();

    /** Its dead ends. */
    long deadEnds();

    /** The number of lessons that it did not place. */
    int unplaced();
  }

  private record MeasuredSide(long starts, Run paper, Run complete) implements Side {}

  private record MeasuredRun(Status status, long deadEnds, int unplaced) implements Run {}

  private final Survey survey;

  private TrackSurvey(Survey survey) {
    this.survey = survey;
  }

  /** Runs four searches, each with the pruners, the seed and the whole limits of {@code limits}. */
  public static TrackSurvey of(School school, Timetabler limits) {
    return new TrackSurvey(Survey.of(school.model, limits.effort(school)));
  }

  /** The lengths of the school's tracks, the shortest first. */
  public List<Integer> trackLengths() {
    return survey.tracks().stream().map(InferredTrack::length).toList();
  }

  /** The results with no track posted; none if the school has no track. */
  public Optional<Side> withoutTracks() {
    return survey.without().map(TrackSurvey::side);
  }

  /** The results with the tracks posted; none if the school has no track. */
  public Optional<Side> withTracks() {
    return survey.with().map(TrackSurvey::side);
  }

  private static Side side(Survey.Side side) {
    return new MeasuredSide(side.starts(), run(side.paper()), run(side.complete()));
  }

  private static Run run(Attempt attempt) {
    return new MeasuredRun(
        attempt.status(), attempt.statistics().deadEnds(), attempt.timetable().unplaced().size());
  }
}
