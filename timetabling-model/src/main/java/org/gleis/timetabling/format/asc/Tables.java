package org.gleis.timetabling.format.asc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Runs;
import org.gleis.timetabling.format.xml.Element;

/** The tables of one export, with the blocks that its cards make. */
final class Tables {
  private static final String NO_SUBJECT = "-";

  final Grid grid;
  final Classes classes;
  final Table teachers;
  final Table rooms;
  final Table buildings;
  final Table lessons;

  /** Whether a double is one card, as in the dialect of 2008, and not a card for each period. */
  final boolean hasLongCards;

  private final Table subjects;
  private final Map<Element, List<Element>> cards = new HashMap<>();

  Tables(Element root) {
    grid = new Grid(root);
    classes = new Classes(root);
    teachers = new Table(root, "teachers");
    rooms = new Table(root, "classrooms");
    buildings = new Table(root, "buildings");
    subjects = new Table(root, "subjects");
    lessons = new Table(root, "lessons");
    if (lessons.rows().isEmpty()) {
      throw root.error("the export has no <lessons>");
    }
    for (Element card : Table.rowsOf(root, "cards")) {
      List<Element> owners = lessons.referredTo(card, "lessonid");
      if (owners.size() != 1) {
        throw card.error("a card has to name one lessonid");
      }
      cards.computeIfAbsent(owners.get(0), unused -> new ArrayList<>()).add(card);
    }
    hasLongCards =
        grid.isOld
            && lessons.rows().stream()
                .noneMatch(it -> blockLength(it) > 1 && cardsOf(it).size() > lengthsOf(it).size());
  }

  private List<Element> cardsOf(Element lesson) {
    return cards.getOrDefault(lesson, List.of());
  }

  String subjectOf(Element lesson) {
    return subjects.names(lesson, "subjectid").stream().findFirst().orElse(NO_SUBJECT);
  }

  private int blockLength(Element lesson) {
    int length =
        Table.value(lesson, "periodspercard").isEmpty() ? 1 : Table.whole(lesson, "periodspercard");
    if (length < 1 || length > grid.hourCount()) {
      throw lesson.error(
          "a block of " + length + " periods does not fit in a day of " + grid.hourCount());
    }
    return length;
  }

  /** The lengths of its blocks. The export averages the periods over the cycle. */
  List<Integer> lengthsOf(Element lesson) {
    double periods =
        Table.number(lesson, "periodsperweek")
            * (grid.weeksOf(lesson).isEmpty() ? 1 : grid.weekCount);
    if (Math.abs(periods - Math.rint(periods)) > 0.05 * grid.weekCount) {
      throw lesson.error(
          "%s periods a week make no whole number in the weeks of this lesson; in aSc, give the fortnightly part a lesson of its own"
              .formatted(Table.value(lesson, "periodsperweek")));
    }
    return Block.split((int) Math.rint(periods), blockLength(lesson));
  }

  /** The blocks of a lesson in the export's timetable. */
  List<Block> blocksOf(Element lesson, Consumer<String> doubts) {
    List<Block> periods = new ArrayList<>();
    Iterator<Integer> lengths = lengthsOf(lesson).iterator();
    for (Element card : cardsOf(lesson)) {
      List<Integer> weeks = grid.weeksOf(Table.value(card, "weeks").isEmpty() ? lesson : card);
      int length = hasLongCards && lengths.hasNext() ? lengths.next() : 1;
      int week = weeks.isEmpty() ? Block.EVERY_WEEK : weeks.get(0);
      for (int day : grid.daysOf(card)) {
        periods.addAll(
            new Block(day, grid.hourOf(card), length, week, rooms.names(card, "classroomids"))
                .periods());
      }
    }
    List<Block> blocks = Runs.join(periods, lengthsOf(lesson), grid.afterBreaks::contains);
    int unused = periods.size() - Runs.periodsIn(blocks);
    if (unused > 0) {
      doubts.accept(
          lesson.remark(
              "the cards of this lesson do not make its blocks of %s, so %s of their periods do not count"
                  .formatted(lengthsOf(lesson), unused)));
    }
    return blocks;
  }
}
