package org.gleis.timetabling.study;

import java.util.List;
import java.util.Optional;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.InferredTrack;
import org.gleis.timetabling.tracks.Tracks;

/**
 * What tracks change in one given school.
 *
 * @param tracks its tracks, shortest first
 * @param without the kernel's results with no track posted; empty if there is no track
 * @param with its results with the tracks posted; empty if there is no track
 */
public record Survey(List<InferredTrack> tracks, Optional<Side> without, Optional<Side> with) {
  /**
   * The kernel's results under one model.
   *
   * @param starts the starts that propagation leaves before any search, summed over the lessons
   * @param paper the paper's search
   * @param complete the search with learning, to its first timetable
   */
  public record Side(long starts, Attempt paper, Attempt complete) {}

  /** Each search gets the whole effort. */
  public static Survey of(School school, Effort effort) {
    List<InferredTrack> tracks = Tracks.of(school).all();
    return tracks.isEmpty()
        ? new Survey(tracks, Optional.empty(), Optional.empty())
        : new Survey(
            tracks,
            Optional.of(side(school, effort.withTracks(false))),
            Optional.of(side(school, effort.withTracks(true))));
  }

  private static Side side(School school, Effort effort) {
    return new Side(
        KernelSearch.narrow(school, effort).starts().orElse(List.of()).stream()
            .mapToLong(Periods::size)
            .sum(),
        KernelSearch.paper(school, effort),
        KernelSearch.complete(school, effort, null, false, found -> {}));
  }
}
