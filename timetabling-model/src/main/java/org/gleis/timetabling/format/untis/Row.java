package org.gleis.timetabling.format.untis;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.input.InputException;

/** A row of a GPU file. Its fields count from 1, as in the manual of Untis. */
record Row(String file, int line, List<String> fields) {
  String text(int field) {
    return field <= fields.size() ? fields.get(field - 1) : "";
  }

  /** A field that must not be empty. */
  String name(int field, String meaning) {
    if (text(field).isEmpty()) {
      throw error("field " + field + ", " + meaning + ", is empty");
    }
    return text(field);
  }

  /** The rooms in a field. */
  List<String> rooms(int field) {
    return Arrays.stream(text(field).split("~", -1))
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  int number(int field, String meaning, int min, int max) {
    String text = name(field, meaning).replace('\u2212', '-');
    if (text.matches("[+-]?[0-9]{1,9}([.,]0{1,2})?")) {
      int number = Integer.parseInt(text.split("[.,]", -1)[0]);
      if (number >= min && number <= max) {
        return number;
      }
    }
    throw error(
        "field %s, %s, takes a whole number from %s to %s, not '%s'"
            .formatted(field, meaning, min, max, text));
  }

  /** A count, or 0 if the field is empty. */
  int count(int field, String meaning) {
    return text(field).isEmpty() ? 0 : number(field, meaning, 0, 9999);
  }

  InputException error(String cause) {
    return new InputException(file, line, cause);
  }

  String remark(String text) {
    return file + ":" + line + ": " + text;
  }
}
