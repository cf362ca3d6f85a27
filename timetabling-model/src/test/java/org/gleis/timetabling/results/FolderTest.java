package org.gleis.timetabling.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.report.Edition;
import org.gleis.timetabling.report.Outcome;
import org.gleis.timetabling.report.Phrase;
import org.gleis.timetabling.solve.Incumbent;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest {
  private static final SchoolFile FILE =
      SchoolFiles.of(
          YamlParser.parse(
              "s.yaml",
              1,
              "{format: 1, week: {days: 1, periods: 1}, lessons: [{class: a, subject: Art, periods: 2}]}"),
          ReadOptions.defaults());
  private static final Timetable EMPTY = Timetable.empty(2);
  private static final Incumbent PARTIAL =
      new Incumbent(EMPTY, Checker.check(FILE.school(), EMPTY), 1, 0);
  private static final Outcome IMPOSSIBLE =
      new Outcome(
          Phrase.of("No timetable."), null, PARTIAL.verdict(), List.of(), List.of(), List.of());

  @TempDir Path out;

  private Folder saved() throws IOException {
    Folder folder =
        new Folder(out, FILE, null, new Folder.Wishes(false, Edition.today(), moved -> {}));
    folder.write(Outcomes.soFar(FILE.school(), PARTIAL), false);
    assertThat(out.resolve("timetable.csv")).exists();
    return folder;
  }

  @Test
  void aProofAfterAnInterimSaveLeavesNoTimetable() throws IOException {
    saved().write(IMPOSSIBLE, true);
    assertThat(out.toFile().list()).containsExactly("index.html");
  }

  @Test
  void anInterimSaveThatWasEditedIsKept() throws IOException {
    Folder folder = saved();
    Files.writeString(out.resolve("timetable.csv"), "mine");
    folder.write(IMPOSSIBLE, true);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("index.html", "previous");
    assertThat(out.resolve("previous/timetable.csv")).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<title>", "with checksum ", " -->"})
  void anInterimPageThatWasEditedIsKept(String place) throws IOException {
    Folder folder = saved();
    Path page = out.resolve("index.html");
    String edited = Files.readString(page).replace(place, place + "ä");
    Files.writeString(page, edited);
    folder.write(IMPOSSIBLE, true);
    assertThat(Files.readString(out.resolve("previous/index.html"))).isEqualTo(edited);
  }

  @Test
  @Timeout(60)
  void aLackOfMemoryWhileSavingReachesTheCaller() throws Exception {
    Files.writeString(out.resolve("timetable.csv"), "mine");
    Folder.Wishes failing =
        new Folder.Wishes(
            false,
            Edition.today(),
            moved -> {
              throw new OutOfMemoryError("in the saver");
            });
    Autosave saver = new Autosave(FILE.school(), new Folder(out, FILE, null, failing), e -> {});
    // A timetable that counts as valid is saved soonest.
    saver.offer(new Incumbent(EMPTY, new org.gleis.timetabling.timetable.Verdict(List.of()), 1, 0));
    while (!saver.hasFailed()) {
      Thread.sleep(50);
    }
    assertThatThrownBy(saver::close)
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessage("in the saver");
  }
}
