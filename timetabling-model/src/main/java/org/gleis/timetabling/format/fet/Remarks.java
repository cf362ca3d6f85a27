package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.format.xml.Element;

/** Warnings about a file. One that applies in many places is given once, at the first. */
final class Remarks {
  private final Map<String, List<Element>> places = new LinkedHashMap<>();

  void add(Element place, String text) {
    places.computeIfAbsent(text, unused -> new ArrayList<>()).add(place);
  }

  List<String> list() {
    List<String> lines = new ArrayList<>();
    places.forEach(
        (text, at) ->
            lines.add(
                at.get(0).remark(text + (at.size() > 1 ? " (" + at.size() + " times)" : ""))));
    return lines;
  }
}
