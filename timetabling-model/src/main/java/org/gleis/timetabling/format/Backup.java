package org.gleis.timetabling.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Earlier work that was kept when something new took its place.
 *
 * @param original where it was
 * @param copy where it is now
 */
public record Backup(Path original, Path copy) {
  /** Replaces a file in one step, and gives the copy of the earlier one unless nothing changed. */
  public static Optional<Path> replace(Path target, AtomicFile.Content content) throws IOException {
    try (AtomicFile.Draft draft = AtomicFile.draft(target, content)) {
      Optional<Path> kept = draft.losesContent() ? Optional.of(copyOf(target)) : Optional.empty();
      draft.publish();
      return kept;
    }
  }

  /** The copy keeps the file's ending, so that it opens as the file did. */
  private static Path copyOf(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String stem = name.substring(0, dot) + ".previous";
    Path copy = file.resolveSibling(stem + name.substring(dot));
    if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
      copy = nextNumbered(file.resolveSibling(""), stem, name.substring(dot));
    }
    return Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
  }

  /**
   * The name {@code stem-N} with a number above all that the folder has, so that they sort by age.
   */
  public static Path nextNumbered(Path folder, String stem, String ending) throws IOException {
    Pattern numbered =
        Pattern.compile(Pattern.quote(stem) + "-(\\d{1,15})" + Pattern.quote(ending));
    try (Stream<Path> entries = Files.list(folder)) {
      long highest =
          entries
              .map(entry -> numbered.matcher(String.valueOf(entry.getFileName())))
              .filter(Matcher::matches)
              .mapToLong(match -> Long.parseLong(match.group(1)))
              .max()
              .orElse(0);
      return folder.resolve(stem + "-" + (highest + 1) + ending);
    }
  }
}
