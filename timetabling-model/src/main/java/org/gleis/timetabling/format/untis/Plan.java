package org.gleis.timetabling.format.untis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Runs;
import org.gleis.timetabling.format.untis.TimetableRows.Time;

/**
 * A coupling as it is planned. Untis lets its lines share a room and Gleis does not, so one line
 * hosts the others there.
 *
 * @param hosts for each line, the index of the line whose room it has, which may be its own
 */
record Plan(Coupling coupling, Split split, List<Integer> hosts) {
  /**
   * A line is a guest of the first that asks for the same rooms, unless the school's timetable
   * always gives it rooms of its own.
   */
  static Plan of(
      Coupling coupling, Split split, MasterData data, Map<Time, List<List<String>>> held) {
    List<List<String>> asked = coupling.lines().stream().map(data::roomsOf).toList();
    List<Integer> hosts = new ArrayList<>();
    for (int line = 0; line < asked.size(); line++) {
      int index = line;
      boolean housed =
          !held.isEmpty()
              && held.values().stream().noneMatch(rooms -> ownRooms(rooms, index, hosts).isEmpty());
      hosts.add(housed || asked.get(line).isEmpty() ? line : asked.indexOf(asked.get(line)));
    }
    return new Plan(coupling, split, hosts);
  }

  /** The rooms of a line at one time, less those that an earlier host has. */
  private static List<String> ownRooms(List<List<String>> byLine, int line, List<Integer> hosts) {
    List<String> own = new ArrayList<>(byLine.get(line));
    IntStream.range(0, line)
        .filter(other -> hosts.get(other) == other)
        .forEach(other -> own.removeAll(byLine.get(other)));
    return own;
  }

  boolean isHost(int line) {
    return hosts.get(line) == line;
  }

  /** All lines are cut into blocks alike, so each period has one name for the rooms of them all. */
  static List<Block> periodsOf(Coupling coupling, Map<Time, List<List<String>>> times, Grid grid) {
    List<Block> periods = new ArrayList<>();
    times.forEach(
        (time, rooms) ->
            periods.add(grid.blockAt(time, coupling.week()).in(List.of(rooms.toString()))));
    return periods;
  }

  /** The blocks of each line, from the times of the coupling with the rooms of every line. */
  List<List<Block>> blocks(
      Map<Time, List<List<String>>> times, Grid grid, Consumer<String> doubts) {
    List<Block> single = periodsOf(coupling, times, grid);
    List<Block> blocks = split.join(single);
    int unused = single.size() - Runs.periodsIn(blocks);
    if (unused > 0) {
      doubts.accept(
          coupling
              .first()
              .remark(
                  "the timetable lacks a block of lesson %s, so %s of its periods do not count"
                      .formatted(coupling.number(), unused)));
    }
    return IntStream.range(0, hosts.size())
        .mapToObj(
            line ->
                blocks.stream()
                    .map(
                        block ->
                            block.in(
                                isHost(line)
                                    ? ownRooms(
                                        requireNonNull(times.get(grid.startOf(block))), line, hosts)
                                    : List.of()))
                    .toList())
        .toList();
  }
}
