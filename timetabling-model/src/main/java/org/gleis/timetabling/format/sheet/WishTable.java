package org.gleis.timetabling.format.sheet;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.format.wishes.Wish;
import org.gleis.timetabling.format.yaml.Node;

/** The Wishes table, whose rows give the weights of the standard wishes. */
final class WishTable {
  private static final String KEY = "wishes";

  private WishTable() {}

  /** The value of {@code wishes} that these rows stand for. */
  static Node read(String file, List<Node> rows) {
    Node weights = Node.map(file, 0);
    for (Node row : rows) {
      String wish = row.get("wish").text();
      if (weights.has(wish)) {
        throw row.error("'" + wish + "' is listed twice, first in row " + weights.get(wish).line());
      } else if (row.has("weight")) {
        weights.put(wish, row.get("weight"));
      }
    }
    return weights;
  }

  /** A row for every wish, so that a reader sees what can be changed; none without wishes. */
  static List<Node> rows(Node document) {
    List<Node> rows = new ArrayList<>();
    if (!document.has(KEY)) {
      return rows;
    }
    Node given = document.get(KEY);
    Node weights = given.isMap() ? given : Node.map();
    boolean none =
        (given.isMap() ? given.textOf("set", "") : given.text()).equalsIgnoreCase("none");
    for (Wish wish : Wish.values()) {
      Node row = Node.map();
      row.put("wish", wish.key());
      row.put("weight", weights.textOf(wish.key(), none ? "0" : Integer.toString(wish.weight())));
      row.put("notes", wish.unit());
      rows.add(row);
    }
    return rows;
  }

  /** Whether a document asks for just what a bare lesson list gets. */
  static boolean isStandard(Node document) {
    return document.has(KEY)
        && document.get(KEY).isText()
        && document.get(KEY).text().equalsIgnoreCase("standard");
  }
}
