package org.gleis.timetabling.bound.dual;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.explain.DaySum;
import org.gleis.timetabling.explain.RuleCounting;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.part.RuleIndex;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Cohort;
import org.gleis.timetabling.tracks.Occupancy;

/** Divides a school's blocks into pieces, a few at a time. Rules between pieces are left out. */
final class Decomposition {
  /** The most ways in which the blocks of a {@link DayPiece} can have days. */
  private static final double MOST_DAY_CHOICES = 20_000;

  /** A rule on the pairs of more lessons is left out, since no piece could hold many of them. */
  private static final int MOST_PAIRED = 40;

  /** No more weeks are taken whole once the pieces are this large together. */
  private static final long LARGEST = 8_000_000;

  /** Once this many weeks have proved too large, the others are not tried. */
  private static final int MOST_VAIN_WEEKS = 10;

  /** The steps that a week which proves too large is taken to have cost. */
  private static final long SIZE_OF_VAIN_WEEK = 50_000;

  /** Building a piece takes as long as solving it so many times. */
  private static final int SOLVES_A_BUILD = 100;

  final Prices prices;
  final List<Piece> pieces = new ArrayList<>();

  /** The wishes of which some piece or place prices some term. */
  final BitSet priced = new BitSet();

  /** For each block, its piece, or -1. */
  final int[] pieceOf;

  /** Whether it was to take no whole weeks, although some wish needs one. */
  final boolean lacksWeeks;

  private final School school;
  private final Blocks blocks;
  private final double cutoff;
  private final List<Addend> addends = new ArrayList<>();
  private final RuleIndex index;
  private final List<Link> links = new ArrayList<>();
  private final Function<Rule, Optional<DaySum>> daySums;
  private final Deque<Cohort> owners = new ArrayDeque<>();
  private int vainWeeks;
  private long size;
  private boolean isComplete;

  /** A piece may leave out whatever costs more than {@code cutoff}. */
  Decomposition(
      School school,
      List<Periods> starts,
      Map<Integer, Rule> wishes,
      double cutoff,
      boolean withWeeks) {
    this.school = school;
    this.cutoff = cutoff;
    blocks = Occupancy.of(school).blocks();
    for (Rule rule : school.rules()) {
      if (rule.isHard()) {
        addends.add(Addend.of(school, rule, -1));
      }
    }
    wishes.forEach((number, wish) -> addends.add(Addend.of(school, wish, number)));
    addends.removeIf(addend -> !Addend.suits(addend.rule()));
    index = new RuleIndex(school, addends.stream().map(Addend::rule).toList());
    addends.forEach(this::addLinks);
    prices = new Prices(school, starts, addends, priced);
    size = prices.size();
    daySums = RuleCounting.daySums(school);
    pieceOf = new int[blocks.count()];
    Arrays.fill(pieceOf, -1);
    lacksWeeks = !withWeeks && addends.stream().anyMatch(this::needsWeek);
    Occupancy.of(school).cohorts().stream()
        .filter(cohort -> withWeeks)
        .sorted(Comparator.comparing(Cohort::kind))
        .forEach(owners::add);
  }

  private void addLinks(Addend addend) {
    for (Term term : addend.terms()) {
      if (term instanceof Term.Pairwise pairs
          && pairs.first().size() + pairs.second().size() <= MOST_PAIRED) {
        pairs.forEachPair(
            (first, second) -> {
              if (blocks.of(first) != blocks.of(second)) {
                links.add(new Link(addend, pairs.measure(), first, second));
              }
            });
      }
    }
  }

  boolean isComplete() {
    return isComplete;
  }

  /** The steps that it takes to price and solve all pieces, roughly. */
  long size() {
    return size;
  }

  /** Adds the next week that is worth a piece, or else all the rest. Gives the steps taken. */
  long extend() {
    while (!owners.isEmpty() && vainWeeks < MOST_VAIN_WEEKS && size < LARGEST) {
      List<Booking> bookings = owners.remove().bookings();
      Optional<Agenda> agenda = agendaOf(bookings);
      if (agenda.isPresent()) {
        Optional<Piece> week = WeekPiece.of(agenda.get(), prices, cutoff);
        if (week.isPresent()) {
          add(week.get(), bookings.stream().map(Booking::block).toList());
          priced.or(agenda.get().wishes);
        }
        vainWeeks += week.isPresent() ? 0 : 1;
        return SOLVES_A_BUILD * week.map(Piece::size).orElse(SIZE_OF_VAIN_WEEK);
      }
    }
    addDayPieces();
    isComplete = true;
    return SOLVES_A_BUILD * prices.size();
  }

  /** Empty unless the blocks are free, and have a wish that only a whole week can price. */
  private Optional<Agenda> agendaOf(List<Booking> bookings) {
    if (bookings.stream().anyMatch(booking -> pieceOf[booking.block()] >= 0)) {
      return Optional.empty();
    }
    BitSet lessons = new BitSet();
    bookings.forEach(booking -> blocks.lessons(booking.block()).forEach(lessons::set));
    List<Addend> own =
        index.touching(lessons).stream()
            .filter(rule -> index.liesWithin(rule, lessons))
            .mapToObj(addends::get)
            .toList();
    if (own.stream().noneMatch(this::needsWeek)) {
      return Optional.empty();
    }
    List<Link> within =
        links.stream().filter(it -> lessons.get(it.first()) && lessons.get(it.second())).toList();
    return Optional.of(new Agenda(school, bookings, own, within, prices, daySums));
  }

  private boolean needsWeek(Addend addend) {
    return !addend.rule().isHard()
        && (addend.terms().stream().anyMatch(Term.OnMeetings.class::isInstance)
            || (addend.isOpaque() && daySums.apply(addend.rule()).isPresent()));
  }

  /** Joins the blocks that are left along their rules on days, the wishes first. */
  private void addDayPieces() {
    List<Link> onDays =
        links.stream()
            .filter(it -> it.measure().dependsOnDaysOnly())
            .filter(it -> pieceOf[blocks.of(it.first())] < 0 && pieceOf[blocks.of(it.second())] < 0)
            .sorted(Comparator.comparing(it -> it.addend().rule().isHard()))
            .toList();
    List<List<Integer>> groups = new ArrayList<>();
    IntStream.range(0, blocks.count()).forEach(block -> groups.add(List.of(block)));
    int days = Math.max(2, school.week().dayCount());
    for (Link link : onDays) {
      List<Integer> one = groups.get(blocks.of(link.first()));
      List<Integer> other = groups.get(blocks.of(link.second()));
      if (!one.equals(other) && Math.pow(days, one.size() + other.size()) <= MOST_DAY_CHOICES) {
        List<Integer> both = Stream.concat(one.stream(), other.stream()).toList();
        both.forEach(block -> groups.set(block, both));
      }
    }
    ListMultimap<List<Integer>, Link> within = ArrayListMultimap.create();
    for (Link link : onDays) {
      List<Integer> group = groups.get(blocks.of(link.first()));
      if (group.contains(blocks.of(link.second()))) {
        within.put(group, link);
        if (link.addend().wish() >= 0) {
          priced.set(link.addend().wish());
        }
      }
    }
    for (List<Integer> group : groups) {
      if (pieceOf[group.get(0)] < 0) {
        add(new DayPiece(school, group, within.get(group)), group);
      }
    }
  }

  private void add(Piece piece, List<Integer> own) {
    own.forEach(block -> pieceOf[block] = pieces.size());
    pieces.add(piece);
    size += piece.size();
  }
}
