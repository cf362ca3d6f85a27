package org.gleis.timetabling.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gleis.timetabling.results.FileSet.CALENDARS;
import static org.gleis.timetabling.results.FileSet.CSV;
import static org.gleis.timetabling.results.FileSet.PAGE;
import static org.gleis.timetabling.results.FileSet.WORKBOOK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.Backup;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.report.Edition;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.report.Page;
import org.gleis.timetabling.report.Term;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a run's results. All files of one state are written aside before any replaces its
 * predecessor, and the earlier set is kept first unless nothing would be lost with it.
 */
public final class Folder {
  /**
   * What a run wants of its folder.
   *
   * @param workbook whether the final state gets a workbook
   * @param edition the language and the dates; with a term, there are calendars
   * @param onMove hears of each earlier set that is moved
   */
  public record Wishes(boolean workbook, Edition edition, Consumer<Backup> onMove) {}

  private final Path folder;
  private final SchoolFile file;
  private final @Nullable Path input;
  private final Wishes wishes;
  private final Page page;
  private final List<String> needed;

  /** The comment of the last set that was written while the search went on. */
  private String interim = "";

  /** Makes sure that the folder can be written, and that this spares the {@code input}. */
  public Folder(Path folder, SchoolFile file, @Nullable Path input, Wishes wishes)
      throws IOException {
    this.folder = folder;
    this.file = file;
    this.input = input;
    this.wishes = wishes;
    page = new Page(file.school(), wishes.edition);
    needed = new ArrayList<>(List.of(PAGE, CSV, file.timetableName()));
    if (wishes.workbook) {
      needed.add(WORKBOOK);
    }
    if (wishes.edition.term() != null) {
      needed.add(CALENDARS);
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    for (String name : needed) {
      if (file.isReadFrom(folder.resolve(name)) || FileSet.isSame(folder.resolve(name), input)) {
        throw new InputException(
            String.valueOf(input),
            0,
            "the results would overwrite this file; choose another folder with --out");
      }
    }
    AtomicFile.draft(folder.resolve(PAGE), out -> {}).close();
  }

  /** Gets ready to write, while there is nothing to write yet. */
  synchronized void prepare() {
    if (!Outcomes.ranksInvalid(file.school())) {
      page.prepare();
    }
  }

  /**
   * Writes one state of the run.
   *
   * @param last whether it is the final one, which alone gets a workbook and calendars
   * @return the files written
   */
  public synchronized List<Path> write(Outcome outcome, boolean last) throws IOException {
    FileSet set = FileSet.of(contents(outcome, last));
    List<AtomicFile.Draft> drafts = new ArrayList<>();
    try {
      for (String name : set.names()) {
        if (name.startsWith(CALENDARS)) {
          Files.createDirectories(folder.resolve(CALENDARS));
        }
        drafts.add(AtomicFile.draft(folder.resolve(name), out -> out.write(set.bytesOf(name))));
      }
      makeWayFor(set);
      for (AtomicFile.Draft draft : drafts) {
        draft.publish();
      }
    } finally {
      for (AtomicFile.Draft draft : drafts) {
        draft.close();
      }
    }
    interim = last ? "" : set.comment();
    return set.names().stream().map(folder::resolve).toList();
  }

  private Map<String, AtomicFile.Content> contents(Outcome outcome, boolean last) {
    Outputs outputs = new Outputs(file, outcome, wishes.edition);
    Map<String, AtomicFile.Content> contents = new LinkedHashMap<>();
    contents.put(PAGE, outputs.page(page));
    if (outcome.timetable() == null) {
      return contents;
    }
    contents.put(file.timetableName(), new BackgroundContent(outputs.timetable()));
    contents.put(CSV, outputs.csv());
    if (last && wishes.workbook) {
      contents.put(WORKBOOK, outputs.workbook());
    }
    Term term = wishes.edition.term();
    if (last && term != null) {
      outputs
          .calendars(term)
          .forEach(
              (name, text) ->
                  contents.put(CALENDARS + "/" + name, out -> out.write(text.getBytes(UTF_8))));
    }
    return contents;
  }

  private void makeWayFor(FileSet successor) throws IOException {
    FileSet earlier = FileSet.in(folder, needed, input);
    if (!earlier.isDispensable(successor, interim)) {
      earlier.keep(folder, wishes.onMove);
    }
    for (String name : earlier.names()) {
      if (!successor.names().contains(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
  }
}
