package org.gleis.timetabling.search.local.problem;

import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.PairMeasure;
import org.jspecify.annotations.Nullable;

/** A term on the starts of two blocks, as one of them sees it. */
public final class Edge {
  /** A measure on lessons of given lengths in two blocks; equal links are merged. */
  record Link(
      int first,
      int firstLength,
      int second,
      int secondLength,
      PairMeasure measure,
      Rule.Growth growth) {
    int deviation(int firstStart, int secondStart) {
      return (int)
          Costs.units(
              growth, measure.deviation(firstStart, firstLength, secondStart, secondLength));
    }

    // Written out, because the generated ones are slow until compiled, and every run hashes these.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Link link
          && first == link.first
          && firstLength == link.firstLength
          && second == link.second
          && secondLength == link.secondLength
          && growth == link.growth
          && measure.equals(link.measure);
    }

    @Override
    public int hashCode() {
      return first * 92_821 + second;
    }
  }

  /** The link's number among the hard ones or the soft ones, which both its edges share. */
  public final int id;

  public final int other;
  public final long cost;
  public final Rule rule;

  /** Whether the two blocks best move as one. */
  public final boolean isTight;

  private final Link link;
  private final boolean ownFirst;
  private final int[] dayOf;
  private final boolean holdsAcrossDays;

  /** The deviation by the own day and the other's, if they decide it; otherwise empty. */
  private final int[][] byDays;

  Edge(int[] dayOf, Link link, boolean ownFirst, int id, long cost, Rule rule, int[][] byDays) {
    this.dayOf = dayOf;
    this.link = link;
    this.ownFirst = ownFirst;
    this.id = id;
    this.cost = cost;
    this.rule = rule;
    this.byDays = byDays;
    other = ownFirst ? link.second : link.first;
    isTight = link.measure.isTight();
    holdsAcrossDays = link.measure.holdsAcrossDays();
  }

  public int deviation(int ownStart, int otherStart) {
    if (byDays.length > 0) {
      return byDays[dayOf[ownStart]][dayOf[otherStart]];
    } else if (holdsAcrossDays && dayOf[ownStart] != dayOf[otherStart]) {
      return 0;
    }
    return ownFirst ? link.deviation(ownStart, otherStart) : link.deviation(otherStart, ownStart);
  }
}
