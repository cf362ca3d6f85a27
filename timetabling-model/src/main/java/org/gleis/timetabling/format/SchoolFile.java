package org.gleis.timetabling.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;

/** A school as read from a file, with the form of timetable that belongs to the file's format. */
public interface SchoolFile {
  School school();

  /** What was passed over or guessed, each with its file and line. */
  List<String> warnings();

  /** What the file holds beyond its school, which no conversion keeps. */
  default List<String> extras() {
    return List.of();
  }

  /** The language that it asks its reports to have. */
  default Locale language() {
    return Locale.ENGLISH;
  }

  /** Whether its days stand for teachers, and its hours for the blocks of the real week. */
  default boolean plansBlocks() {
    return false;
  }

  /** The name of the timetable file in this format, such as {@code timetable.fet}. */
  String timetableName();

  /** Whether a file is, or would become, one of several that the school is read from. */
  default boolean isReadFrom(Path file) throws IOException {
    return false;
  }

  /** Writes a whole or partial timetable; a partial one says so. */
  void writeTimetable(Timetable timetable, OutputStream out) throws IOException;

  /** The same school with more rules. The timetable's form does not get them. */
  SchoolFile withRules(List<Node> rules);

  /** The same school, for timetable files that hold several: it reads the one at this index. */
  SchoolFile atSolution(int index);

  /** Reads a timetable of this very school. */
  Timetable readTimetable(Path path);

  /** The same, and tells {@code warnings} of what in the timetable's file does not count. */
  default Timetable readTimetable(Path path, Consumer<String> warnings) {
    return readTimetable(path);
  }

  /** Reads a timetable of an earlier state of the school, dropping what no longer fits. */
  Timetable readEarlierTimetable(Path path);
}
