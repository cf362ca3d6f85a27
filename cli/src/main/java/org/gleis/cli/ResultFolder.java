package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.sheet.TimetableCsv;
import org.gleis.timetabling.report.Calendars;
import org.gleis.timetabling.report.GridWorkbook;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.report.Page;
import org.gleis.timetabling.report.Settled;
import org.gleis.timetabling.report.Term;
import org.gleis.timetabling.school.InputException;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a run's results. All files of one state are written aside before any replaces its
 * predecessor. An earlier run's file that gets no valid successor moves to {@code previous}, so
 * that it neither passes for new nor is lost.
 */
final class ResultFolder {
  private static final String PAGE = "index.html";
  private static final String CSV = "timetable.csv";
  private static final String WORKBOOK = "timetable.xlsx";
  private static final String CALENDARS = "calendars";
  private static final List<String> FILES =
      List.of(PAGE, CSV, WORKBOOK, "timetable.yaml", "timetable.fet", "timetable.xml");

  private final Path folder;
  private final Path input;
  private final SchoolFile file;
  private final boolean xlsx;
  private final @Nullable Term term;
  private final PrintWriter err;
  private final Page page;
  private final Set<String> ofEarlierRun = new TreeSet<>();
  private final boolean earlierWasValid;

  ResultFolder(
      Path folder, Path input, SchoolFile file, boolean xlsx, @Nullable Term term, PrintWriter err)
      throws IOException {
    this.folder = folder;
    this.input = input;
    this.file = file;
    this.xlsx = xlsx;
    this.term = term;
    this.err = err;
    page = new Page(file.school());
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    for (String name : List.of(PAGE, CSV, file.timetableName(), xlsx ? WORKBOOK : PAGE)) {
      if (isInput(name)) {
        throw new InputException(
            input.toString(),
            0,
            "the results would overwrite this file; choose another folder with --out");
      }
    }
    AtomicFile.draft(folder.resolve(PAGE), out -> {}).close();
    String earlierPage = headOf(folder.resolve(PAGE));
    earlierWasValid = !earlierPage.contains(Page.INVALID);
    findEarlier(earlierPage.contains(Page.SIGNATURE));
  }

  /** Gets ready to write, while there is nothing to write yet. */
  void prepare() {
    if (!file.school().hasCourses()) {
      page.prepare();
    }
  }

  private boolean isInput(String name) throws IOException {
    return Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), input);
  }

  private static String headOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(512), UTF_8);
    }
  }

  /** In a folder that Gleis has not written before, only the names that it will use count. */
  private void findEarlier(boolean ours) throws IOException {
    for (String name : ours ? FILES : List.of(PAGE, CSV, file.timetableName())) {
      if (Files.isRegularFile(folder.resolve(name)) && !isInput(name)) {
        ofEarlierRun.add(name);
      }
    }
    if (ours && Files.isDirectory(folder.resolve(CALENDARS))) {
      try (DirectoryStream<Path> calendars =
          Files.newDirectoryStream(folder.resolve(CALENDARS), "{class,teacher,room}*.ics")) {
        calendars.forEach(calendar -> ofEarlierRun.add(CALENDARS + "/" + calendar.getFileName()));
      }
    }
  }

  /**
   * Writes one state of the run.
   *
   * @param last whether it is the final one, which alone gets a workbook and calendars
   * @return the files written
   */
  List<Path> write(Outcome outcome, boolean last) throws IOException {
    Map<String, AtomicFile.Content> contents = contents(outcome, last);
    List<Path> paths = new ArrayList<>();
    List<AtomicFile.Draft> drafts = new ArrayList<>();
    try {
      for (Map.Entry<String, AtomicFile.Content> content : contents.entrySet()) {
        Path path = folder.resolve(content.getKey());
        if (content.getKey().startsWith(CALENDARS)) {
          Files.createDirectories(folder.resolve(CALENDARS));
        }
        drafts.add(AtomicFile.draft(path, content.getValue()));
        paths.add(path);
      }
      retire(contents.keySet(), outcome.isValid());
      for (AtomicFile.Draft draft : drafts) {
        draft.publish();
      }
    } finally {
      for (AtomicFile.Draft draft : drafts) {
        draft.close();
      }
    }
    return paths;
  }

  private Map<String, AtomicFile.Content> contents(Outcome outcome, boolean last) {
    Map<String, AtomicFile.Content> contents = new LinkedHashMap<>();
    Timetable found = outcome.timetable();
    if (found == null) {
      contents.put(PAGE, out -> page.write(outcome, out));
      return contents;
    }
    Settled settled = Settled.of(file.school(), found, outcome.verdict());
    School school = settled.school();
    Timetable timetable = settled.timetable();
    Outcome shown = outcome.showing(settled);
    contents.put(
        PAGE, out -> (file.school().hasCourses() ? new Page(school) : page).write(shown, out));
    contents.put(file.timetableName(), out -> file.writeTimetable(found, out));
    contents.put(CSV, out -> TimetableCsv.write(school, timetable, out));
    if (last && xlsx) {
      contents.put(WORKBOOK, out -> new GridWorkbook(school, timetable).write(shown, out));
    }
    // A calendar cannot show that it is partial.
    if (last && term != null && outcome.isValid()) {
      new Calendars(school, timetable, term)
          .files()
          .forEach(
              (name, text) ->
                  contents.put(CALENDARS + "/" + name, out -> out.write(text.getBytes(UTF_8))));
    }
    return contents;
  }

  private void retire(Set<String> successors, boolean valid) throws IOException {
    boolean kept = false;
    for (String name : ofEarlierRun) {
      Path path = folder.resolve(name);
      if (earlierWasValid && !(valid && successors.contains(name)) && Files.exists(path)) {
        Path keep = folder.resolve("previous").resolve(name);
        Files.createDirectories(requireNonNull(keep.getParent()));
        AtomicFile.write(keep, out -> Files.copy(path, out));
        kept = true;
      }
    }
    for (String name : ofEarlierRun) {
      if (!successors.contains(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    ofEarlierRun.clear();
    if (kept) {
      err.println("Moved files of an earlier run to " + folder.resolve("previous"));
    }
  }
}
