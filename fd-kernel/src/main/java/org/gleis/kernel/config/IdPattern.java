package org.gleis.kernel.config;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.kernel.text.Spelling;

/** A pruner's id in which {@code *} stands for any text. */
record IdPattern(String text) {
  boolean matches(String id) {
    int at = 0;
    int star = -1;
    int afterStar = 0;
    for (int i = 0; i < id.length(); ) {
      if (at < text.length() && text.charAt(at) == '*') {
        star = at++;
        afterStar = i;
      } else if (at < text.length() && text.charAt(at) == id.charAt(i)) {
        at++;
        i++;
      } else if (star >= 0) {
        at = star + 1;
        i = ++afterStar;
      } else {
        return false;
      }
    }
    while (at < text.length() && text.charAt(at) == '*') {
      at++;
    }
    return at == text.length();
  }

  boolean isEverything() {
    return text.equals("*");
  }

  /** The complaint that it matches none of {@code ids}, with the nearest id or family. */
  String mismatch(List<String> ids) {
    Set<String> names = new TreeSet<>(ids);
    for (String id : ids) {
      names.add(family(id) + ".*");
    }
    return "'" + text + "' matches no pruner" + Spelling.suggest(text, names);
  }

  static String family(String id) {
    int dot = id.indexOf('.');
    return dot < 0 ? "" : id.substring(0, dot);
  }
}
