package org.gleis.timetabling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gleis.api.Stability;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.report.Clock;
import org.gleis.timetabling.report.Edition;
import org.gleis.timetabling.report.Language;
import org.gleis.timetabling.results.Autosave;
import org.gleis.timetabling.results.Folder;
import org.gleis.timetabling.results.Outputs;

/**
 * The folder for one school's results. Files of an earlier run never stay beside new ones: they
 * move to {@code previous} as one set, and what was there moves on to {@code previous-N}. A set is
 * dropped only if nobody has changed it, and it has no valid timetable or the very same one.
 */
@Stability(Stability.Level.STABLE)
public final class ResultFolder {
  /** Hears of what happens to the folder, perhaps from another thread. */
  public interface Listener {
    /** The results that were in one folder are now in another. */
    default void moved(Path from, Path to) {}

    /** A save during the search failed for the first time. The search goes on. */
    default void notSaved(IOException cause) {}
  }

  /** Says what the folder gets besides the page, the timetable and its CSV. */
  public static final class Builder {
    private final School school;
    private final Path path;
    private boolean workbook;
    private Edition edition;
    private Listener listener = new Listener() {};

    private Builder(School school, Path path) {
      this.school = school;
      this.path = path;
      edition = Edition.today().in(Language.of(school.file.language()));
    }

    /** Whether to write {@code timetable.xlsx}. */
    public Builder workbook(boolean wanted) {
      workbook = wanted;
      return this;
    }

    /**
     * Asks for {@code calendars/*.ics}, if the timetable is valid.
     *
     * @throws IllegalArgumentException if the term does not suit the school's week
     */
    public Builder calendars(Term dates) {
      edition = edition.during(dates.of(school));
      return this;
    }

    /**
     * Sets the language of the files, in place of the school's or a report's own.
     *
     * @throws IllegalArgumentException unless it is English or German
     */
    public Builder language(Locale locale) {
      edition = edition.in(Language.of(locale));
      return this;
    }

    /** Names the school on the page and in the workbook, where its file has no name or another. */
    public Builder schoolName(String name) {
      edition = edition.named(name);
      return this;
    }

    /**
     * Gives the page and the workbook each period's times, such as {@code 08:00-08:45}, in place of
     * the school's bells and a term's clock.
     *
     * @throws IllegalArgumentException if they do not suit the school's week
     */
    public Builder clock(List<String> times) {
      edition = edition.withBells(Clock.bells(Outputs.realWeek(school.file), times));
      return this;
    }

    /** Sets the listener. */
    public Builder listener(Listener heard) {
      listener = heard;
      return this;
    }

    /**
     * Makes the folder and tries it, so that no long search ends in a fault known before.
     *
     * @throws InputException if a result would overwrite the school's own file
     */
    public ResultFolder open() throws IOException {
      return new ResultFolder(this);
    }
  }

  private final School school;
  private final Listener listener;
  private final Folder folder;

  private ResultFolder(Builder builder) throws IOException {
    Listener heard = builder.listener;
    school = builder.school;
    listener = heard;
    folder =
        new Folder(
            builder.path,
            school.file,
            school.path,
            new Folder.Wishes(
                builder.workbook,
                builder.edition,
                backup -> heard.moved(backup.original(), backup.copy())));
  }

  /** Begins a folder, which need not exist yet. */
  public static Builder builder(School school, Path path) {
    return new Builder(school, path);
  }

  /** Writes a report's files, each in one step, and gives their paths. */
  public List<Path> write(Report report) throws IOException {
    requireOwn(report.school);
    return folder.write(report.outcome, true);
  }

  Autosave autosave(School solved) {
    requireOwn(solved);
    return new Autosave(school.model, folder, listener::notSaved);
  }

  private void requireOwn(School other) {
    if (!other.equals(school)) {
      throw new IllegalArgumentException("the folder was opened for another school");
    }
  }
}
