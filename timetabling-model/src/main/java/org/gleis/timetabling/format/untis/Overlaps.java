package org.gleis.timetabling.format.untis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gleis.timetabling.format.imported.Block;

/** Which lessons of one class may be taught at once. */
final class Overlaps {
  private static final int CLASH_MARK = 27;
  private static final int PUPIL_GROUP = 42;

  /** The couplings that the class takes part in. */
  final List<Coupling> lessons;

  private final String className;
  private final List<Coupling> couplings;
  private final Function<Coupling, List<Block>> held;

  /** Takes all couplings of the school, and their blocks in its timetable. */
  Overlaps(String className, List<Coupling> couplings, Function<Coupling, List<Block>> held) {
    this.className = className;
    this.couplings = couplings;
    this.held = held;
    lessons = couplings.stream().filter(it -> it.all(Line.CLASS).contains(className)).toList();
  }

  boolean isAllowed(Coupling one, Coupling other) {
    return areMarkedApart(one, other) || areShownApart(one, other);
  }

  /** The pairs that only the timetable allows, in words. */
  List<String> shown() {
    List<String> pairs = new ArrayList<>();
    for (int index = 0; index < lessons.size(); index++) {
      Coupling one = lessons.get(index);
      lessons.stream()
          .skip(index + 1L)
          .filter(other -> !areMarkedApart(one, other) && areShownApart(one, other))
          .forEach(other -> pairs.add(one.id() + " and " + other.id()));
    }
    return pairs;
  }

  /** The same digit lets two lessons overlap, and so do different letters. */
  private static boolean areMarkedApart(Coupling one, Coupling other) {
    String marks =
        one.rowWith(CLASH_MARK).text(CLASH_MARK) + " " + other.rowWith(CLASH_MARK).text(CLASH_MARK);
    return marks.matches("([1-9]) \\1|([A-Z]) (?!\\2)[A-Z]");
  }

  /**
   * The files lack the pupils' choices, so only the timetable shows which groups share no pupil.
   */
  private boolean areShownApart(Coupling one, Coupling other) {
    if (!overlap(held.apply(one), held.apply(other))
        || !overlap(soundBlocks(one), soundBlocks(other))) {
      return false;
    }
    Set<String> groups = pupilGroups(one);
    Set<String> others = pupilGroups(other);
    return !groups.contains("") && !others.contains("") && Collections.disjoint(groups, others);
  }

  private static boolean overlap(List<Block> some, List<Block> others) {
    return some.stream().anyMatch(block -> others.stream().anyMatch(block::overlaps));
  }

  /** A block whose teacher is double-booked is misplaced, and shows nothing about its pupils. */
  private List<Block> soundBlocks(Coupling coupling) {
    List<Block> elsewhere =
        couplings.stream()
            .filter(
                it ->
                    !it.id().equals(coupling.id())
                        && !Collections.disjoint(it.all(Line.TEACHER), coupling.all(Line.TEACHER)))
            .flatMap(it -> held.apply(it).stream())
            .toList();
    return held.apply(coupling).stream()
        .filter(block -> !overlap(List.of(block), elsewhere))
        .toList();
  }

  private Set<String> pupilGroups(Coupling coupling) {
    return coupling.rows().stream()
        .filter(row -> row.text(Line.CLASS).equals(className))
        .map(row -> row.text(PUPIL_GROUP))
        .collect(Collectors.toSet());
  }
}
