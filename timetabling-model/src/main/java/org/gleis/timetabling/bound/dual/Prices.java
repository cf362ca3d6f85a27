package org.gleis.timetabling.bound.dual;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.tracks.Occupancy;

/**
 * What each start of each block costs: its own wishes, and the multipliers of the cells that it
 * takes. A <em>cell</em> is one period of a clique or of a room, and holds one block at most. A
 * <em>place</em> is a block with a start, numbered {@code block * periods + start}.
 */
final class Prices {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * A lesson's rooms, and what its wishes cost in each at each start.
   *
   * @param fillsCells whether it runs in the first week of the cycle, which the rooms' cells are of
   */
  private record Stay(
      int length, int[] rooms, double[][] costs, int[] cheapest, boolean fillsCells) {}

  final int periods;
  final Cliques cliques;

  /** By place: the cost of its wishes on times, or infinity if it is barred. */
  final double[] own;

  /** By place: that, with the cheapest rooms and the multipliers. */
  final double[] price;

  /** By cell: how many blocks have taken it. */
  final double[] load;

  /** The places that have been taken. */
  final int[] taken;

  int takenCount;

  private final School school;
  private final Blocks blocks;
  private final List<List<Stay>> stays = new ArrayList<>();
  private final Map<Integer, Stay> stayOf = new HashMap<>();

  /** Marks in {@code priced} the wishes of which it takes a term. */
  Prices(School school, List<Periods> starts, List<Addend> addends, BitSet priced) {
    this.school = school;
    Occupancy occupancy = Occupancy.of(school);
    blocks = occupancy.blocks();
    periods = school.week().periodCount();
    cliques = new Cliques(occupancy);
    own = new double[blocks.count() * periods];
    price = new double[own.length];
    load = new double[(cliques.all.size() + school.rooms().size()) * periods];
    taken = new int[blocks.count()];
    IntStream.range(0, blocks.count()).forEach(block -> stays.add(new ArrayList<>()));
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Periods open = starts.get(lesson).intersection(occupancy.startsOf(blocks.of(lesson)));
      charge(lesson, start -> open.contains(start) ? 0 : NEVER);
      addStay(lesson, occupancy.choicesOf(lesson));
    }
    for (Addend addend : addends) {
      for (Term term : addend.terms()) {
        if (add(addend, term) && addend.wish() >= 0) {
          priced.set(addend.wish());
        }
      }
    }
  }

  private void charge(int lesson, IntToDoubleFunction byStart) {
    for (int start = 0, at = blocks.of(lesson) * periods; start < periods; start++, at++) {
      own[at] += own[at] == NEVER ? 0 : byStart.applyAsDouble(start);
    }
  }

  private void addStay(int lesson, Choices choices) {
    List<Integer> rooms = new ArrayList<>(choices.rooms());
    if (!choices.needsRoom()) {
      rooms.add(Room.NONE);
    }
    int length = school.lengthOf(lesson);
    Stay stay =
        new Stay(
            length,
            Ints.toArray(rooms),
            new double[rooms.size()][periods],
            new int[periods],
            school.lessons().get(lesson).runsIn(0));
    for (int option = 0; option < rooms.size(); option++) {
      if (isReal(rooms.get(option))) {
        Periods closed = school.rooms().get(rooms.get(option)).unavailable();
        Arrays.setAll(stay.costs[option], start -> closed.countIn(start, length) > 0 ? NEVER : 0);
      }
    }
    stayOf.put(lesson, stay);
    if (!choices.rooms().isEmpty()) {
      stays.get(blocks.of(lesson)).add(stay);
    }
  }

  /** A virtual room takes no cell, since its parts are not known. */
  private boolean isReal(int room) {
    return room != Room.NONE && !school.rooms().get(room).isVirtual();
  }

  private boolean add(Addend addend, Term term) {
    if (term instanceof Term.Starts it && !addend.rule().isHard()) {
      for (int lesson : it.lessons()) {
        int length = school.lengthOf(lesson);
        charge(lesson, start -> addend.cost(it.deviation().applyAsInt(start, length)));
      }
    } else if (term instanceof Term.InRooms it && !addend.rule().isHard()) {
      it.lessons()
          .forEach(
              lesson ->
                  chargeRooms(lesson, addend, (room, at) -> it.rooms().contains(room) ? 0 : 1));
    } else if (term instanceof Term.AvoidRoom it) {
      for (int lesson : it.lessons()) {
        if (Choices.of(school).get(lesson).rooms().contains(it.room())) {
          int length = school.lengthOf(lesson);
          chargeRooms(
              lesson,
              addend,
              (room, at) -> room == it.room() ? it.periods().countIn(at, length) : 0);
        }
      }
    } else {
      return false;
    }
    return true;
  }

  private void chargeRooms(int lesson, Addend addend, IntBinaryOperator deviation) {
    Stay stay = Objects.requireNonNull(stayOf.get(lesson));
    if (Choices.of(school).get(lesson).rooms().isEmpty()) {
      charge(lesson, start -> addend.cost(deviation.applyAsInt(Room.NONE, start)));
    }
    for (int option = 0; option < stay.rooms.length; option++) {
      for (int start = 0; start < periods; start++) {
        stay.costs[option][start] += addend.cost(deviation.applyAsInt(stay.rooms[option], start));
      }
    }
  }

  /** Whether two blocks have the same prices under any multipliers. */
  boolean areAlike(int one, int other) {
    return Arrays.equals(cliques.of[one], cliques.of[other])
        && Arrays.equals(cliques.lengths[one], cliques.lengths[other])
        && stays.get(one).isEmpty()
        && stays.get(other).isEmpty()
        && Arrays.equals(
            own, one * periods, (one + 1) * periods, own, other * periods, (other + 1) * periods);
  }

  /** The steps that {@link #set} takes, roughly. */
  long size() {
    long size = load.length;
    for (int block = 0; block < blocks.count(); block++) {
      long rooms = stays.get(block).stream().mapToLong(stay -> stay.rooms.length).sum();
      size += periods * (2 + cliques.of[block].length + rooms);
    }
    return size;
  }

  /** Prices all places but the closed ones, and empties the cells. */
  void set(double[] multipliers, BitSet closed) {
    Arrays.fill(load, 0);
    takenCount = 0;
    for (int block = 0, place = 0; block < blocks.count(); block++) {
      int[] joined = cliques.of[block];
      List<Stay> inRooms = stays.get(block);
      for (int start = 0; start < periods; start++, place++) {
        double sum = closed.get(place) ? NEVER : own[place];
        for (int i = 0; i < joined.length && sum < NEVER; i++) {
          sum += sum(multipliers, joined[i], start, cliques.lengths[block][i]);
        }
        for (int i = 0; i < inRooms.size() && sum < NEVER; i++) {
          sum += chooseRoom(inRooms.get(i), start, multipliers);
        }
        price[place] = sum;
      }
    }
  }

  private double chooseRoom(Stay stay, int start, double[] multipliers) {
    double least = NEVER;
    for (int option = 0; option < stay.rooms.length; option++) {
      int room = stay.rooms[option];
      double cost = stay.costs[option][start];
      // No cell of a virtual room is ever taken, so its multipliers stay 0.
      if (cost < least && room != Room.NONE && stay.fillsCells) {
        cost += sum(multipliers, cliques.all.size() + room, start, stay.length);
      }
      if (cost < least) {
        least = cost;
        stay.cheapest[start] = room;
      }
    }
    return least;
  }

  private double sum(double[] multipliers, int row, int start, int length) {
    double sum = 0;
    for (int cell = row * periods + start, end = cell + length; cell < end; cell++) {
      sum += multipliers[cell];
    }
    return sum;
  }

  /** Fills the cells of a place that has a finite price. */
  void take(int place) {
    int block = place / periods;
    int start = place % periods;
    taken[takenCount++] = place;
    for (int i = 0; i < cliques.of[block].length; i++) {
      fill(cliques.of[block][i], start, cliques.lengths[block][i]);
    }
    for (Stay stay : stays.get(block)) {
      if (stay.fillsCells && isReal(stay.cheapest[start])) {
        fill(cliques.all.size() + stay.cheapest[start], start, stay.length);
      }
    }
  }

  private void fill(int row, int start, int length) {
    for (int cell = row * periods + start, end = cell + length; cell < end; cell++) {
      load[cell]++;
    }
  }
}
