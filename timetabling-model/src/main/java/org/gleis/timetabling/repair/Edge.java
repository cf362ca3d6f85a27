package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Spacing;
import org.jspecify.annotations.Nullable;

/** A relation between the starts of two units, as one of them sees it. */
final class Edge {
  /** A relation between lessons of given lengths in two units; equal links are merged. */
  record Link(
      int first,
      int firstLength,
      int second,
      int secondLength,
      Spacing relation,
      int amount,
      boolean once) {
    // Written out, because the generated ones are slow until compiled, and every run hashes these.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Link link
          && first == link.first
          && firstLength == link.firstLength
          && second == link.second
          && secondLength == link.secondLength
          && relation == link.relation
          && amount == link.amount
          && once == link.once;
    }

    @Override
    public int hashCode() {
      return (first * 92_821 + second) * 31 + relation.ordinal();
    }
  }

  /** The link's number among the hard ones or the soft ones, which both its edges share. */
  final int id;

  final int other;
  final long cost;
  final Rule rule;

  /** Whether the relation leaves the other unit so few starts that the two best move as one. */
  final boolean binds;

  private final Units units;
  private final int[] dayOf;
  private final Link link;
  private final boolean ownFirst;
  // Positive for the commonest relation, which gets a path of its own.
  private final int minDays;
  private final boolean holdsAcrossDays;

  Edge(Units units, Link link, boolean ownFirst, int id, long cost, Rule rule) {
    this.units = units;
    this.link = link;
    this.ownFirst = ownFirst;
    this.id = id;
    this.cost = cost;
    this.rule = rule;
    dayOf = units.dayOf;
    other = ownFirst ? link.second : link.first;
    minDays = link.relation == Spacing.MIN_DAYS && !link.once ? link.amount : 0;
    binds =
        switch (link.relation) {
          case CONSECUTIVE, WITHIN, SAME_DAY, SAME_HOUR -> true;
          default -> false;
        };
    holdsAcrossDays =
        switch (link.relation) {
          case NO_OVERLAP,
              MIN_GAP,
              MAX_GAP,
              MIN_GAP_AFTER,
              ADJACENT_IF_SAME_DAY,
              BEFORE_IF_SAME_DAY ->
              true;
          default -> false;
        };
  }

  int deviation(int ownStart, int otherStart) {
    int days = Math.abs(dayOf[ownStart] - dayOf[otherStart]);
    if (minDays > 0) {
      return Math.max(0, minDays - days);
    }
    return holdsAcrossDays && days > 0 ? 0 : measure(ownStart, otherStart);
  }

  private int measure(int ownStart, int otherStart) {
    int deviation =
        link.relation.deviation(
            units.week,
            link.amount,
            ownFirst ? ownStart : otherStart,
            link.firstLength,
            ownFirst ? otherStart : ownStart,
            link.secondLength);
    return link.once ? Math.min(1, deviation) : deviation;
  }
}
