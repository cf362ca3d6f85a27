package org.gleis.timetabling.format.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * The cells of a sheet that are merged over several rows. A person reads their value in each row,
 * but the workbook stores it in the first, and its library does not tell of merges.
 */
final class MergedCells {
  /** For each column, the last row of the range that begins in a row. Rows count from 1. */
  private final Map<Integer, TreeMap<Integer, Integer>> ranges = new HashMap<>();

  private final Map<Integer, String> topValues = new HashMap<>();

  /** Reads the ranges of the sheet that has this relationship id. */
  MergedCells(ZipFile zip, String sheetId) throws IOException, XMLStreamException {
    List<String> targets = new ArrayList<>();
    scan(
        zip,
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        element -> {
          if (sheetId.equals(element.getAttributeValue(null, "Id"))) {
            targets.add(element.getAttributeValue(null, "Target"));
          }
        });
    for (String target : targets) {
      scan(
          zip,
          target.startsWith("/") ? target.substring(1) : "xl/" + target,
          "mergeCell",
          element -> add(element.getAttributeValue(null, "ref").split(":", -1)));
    }
  }

  private void add(String[] corners) {
    CellAddress first = new CellAddress(corners[0]);
    CellAddress last = new CellAddress(corners[corners.length - 1]);
    if (last.getRow() > first.getRow() && first.getColumn() < Table.MAX_COLUMNS) {
      ranges
          .computeIfAbsent(first.getColumn(), unused -> new TreeMap<>())
          .put(first.getRow() + 1, last.getRow() + 1);
    }
  }

  private static void scan(ZipFile zip, String part, String name, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(name)) {
          action.accept(xml);
        }
      }
    }
  }

  /** A row with the values that reach down into it. Rows have to come in order. */
  List<String> fill(int row, List<String> cells) {
    List<String> filled = new ArrayList<>(cells);
    // A row with nothing of its own only makes the one above taller.
    boolean hasOwn = cells.stream().anyMatch(cell -> !cell.isBlank());
    ranges.forEach(
        (column, lastRows) -> {
          Map.Entry<Integer, Integer> range = lastRows.floorEntry(row);
          filled.addAll(Collections.nCopies(Math.max(0, column + 1 - filled.size()), ""));
          if (range == null || row > range.getValue()) {
            return;
          } else if (range.getKey() == row) {
            topValues.put(column, filled.get(column));
          } else if (hasOwn) {
            filled.set(column, topValues.getOrDefault(column, ""));
          }
          if (row == range.getValue()) {
            topValues.remove(column);
          }
        });
    return filled;
  }
}
