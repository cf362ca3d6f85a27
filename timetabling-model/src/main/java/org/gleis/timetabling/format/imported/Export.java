package org.gleis.timetabling.format.imported;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gleis.timetabling.format.yaml.Node;

/** What another program has exported. A timetable is the blocks of each course, by its id. */
public interface Export {
  /** The school in the words of the school file. */
  Node document();

  /** The name of the file that {@link #write} fills. */
  String timetableName();

  /** Whether a file is, or would become, one of several that make up the export. */
  default boolean isReadFrom(Path file) throws IOException {
    return false;
  }

  /** Whether a timetable at this path would be in the program's own form. */
  boolean reads(Path timetable);

  /**
   * Reads the timetable of this export, or of another of the same school.
   *
   * @param doubts hears of what fits no lesson
   */
  Map<String, List<Block>> read(Path timetable, Consumer<String> doubts);

  /** Writes a timetable that leaves out so many lessons. */
  void write(Map<String, List<Block>> timetable, int unplaced, OutputStream out) throws IOException;
}
