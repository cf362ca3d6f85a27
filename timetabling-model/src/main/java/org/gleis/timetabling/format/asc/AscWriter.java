package org.gleis.timetabling.format.asc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.xml.Element;

/** Turns an export into one with other cards, and without its personal data. */
final class AscWriter {
  private static final Set<String> OF_TEACHERS =
      Set.of("id", "name", "short", "color", "partner_id");

  private final Element root;
  private final Tables tables;

  /** The tree is changed. */
  AscWriter(Element root) {
    this.root = root;
    tables = new Tables(root);
  }

  Element with(Map<String, List<Block>> timetable) {
    root.setAttribute("importtype", "database");
    if (root.attribute("options").isEmpty()) {
      root.setAttribute("options", "idprefix:Gleis");
    }
    // Supervision is tied to the periods of the earlier timetable.
    root.removeIf(table -> table.isNamed("students", "studentsubjects", "classroomsupervisions"));
    for (Element table : root.children()) {
      keepColumns(
          table,
          table.isNamed("teachers")
              ? OF_TEACHERS::contains
              : column -> !column.equals("studentids"));
    }
    Element cards = root.find("cards");
    if (cards == null) {
      cards = root.addChild("cards");
      cards.setAttribute("options", "canadd");
    }
    cards.removeIf(card -> true);
    cards.setAttribute(
        "columns",
        tables.grid.isOld
            ? "lessonid,day,period,classroomids"
            : "lessonid,period,days,weeks,terms,classroomids");
    for (Element lesson : tables.lessons.rows()) {
      for (Block block : timetable.getOrDefault(Table.value(lesson, "id"), List.of())) {
        for (Block card : tables.hasLongCards ? List.of(block) : block.periods()) {
          fill(cards.addChild("card"), lesson, card);
        }
      }
    }
    return root;
  }

  /** A column that is listed but empty might wipe the school's own values on import. */
  private static void keepColumns(Element table, Predicate<String> kept) {
    table.children().forEach(row -> row.keepAttributes(kept));
    if (!table.attribute("columns").isEmpty()) {
      table.setAttribute(
          "columns",
          Table.values(table, "columns").stream().filter(kept).collect(Collectors.joining(",")));
    }
  }

  private void fill(Element card, Element lesson, Block block) {
    Grid grid = tables.grid;
    card.setAttribute("lessonid", Table.value(lesson, "id"));
    card.setAttribute("classroomids", tables.rooms.idsOf(block.rooms()));
    grid.setTime(card, block);
    if (!grid.isOld) {
      String own = grid.masks(lesson, "weeks").stream().findFirst().orElse("1");
      card.setAttribute(
          "weeks",
          block.week() == Block.EVERY_WEEK
              ? own.replace('0', '1')
              : Grid.mask(block.week(), grid.weekCount));
      card.setAttribute("terms", grid.masks(lesson, "terms").stream().findFirst().orElse("1"));
    }
  }
}
