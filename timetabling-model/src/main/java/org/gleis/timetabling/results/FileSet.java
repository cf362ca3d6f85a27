package org.gleis.timetabling.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.Backup;
import org.gleis.timetabling.report.Page;
import org.jspecify.annotations.Nullable;

/**
 * The files of one result. Its page ends in a comment that lists them with a checksum, by which a
 * later run knows which files belong together and whether anyone has changed them.
 */
final class FileSet {
  static final String PAGE = "index.html";
  static final String CSV = "timetable.csv";
  static final String WORKBOOK = "timetable.xlsx";
  static final String CALENDARS = "calendars";

  private static final String PREVIOUS = "previous";
  private static final String MARK = "<!-- Gleis wrote ";
  private static final List<String> ENTRIES =
      List.of(
          PAGE,
          CSV,
          WORKBOOK,
          "timetable.yaml",
          "timetable.fet",
          "timetable.xml",
          "GPU001.txt",
          CALENDARS);

  private final Map<String, byte[]> files;
  private String comment = "";

  private FileSet(Map<String, byte[]> files) {
    this.files = files;
  }

  /** A new set, which has to have a page. */
  static FileSet of(Map<String, AtomicFile.Content> contents) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, AtomicFile.Content> content : contents.entrySet()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      content.getValue().writeTo(bytes);
      files.put(content.getKey(), bytes.toByteArray());
    }
    FileSet set = new FileSet(files);
    byte[] body = set.bytesOf(PAGE);
    set.comment = set.commentFor(body.length);
    files.put(PAGE, Bytes.concat(body, set.comment.getBytes(UTF_8)));
    return set;
  }

  /**
   * The set in a folder: what its page lists, and whatever has a name that a new set will need.
   *
   * @param input a file that is no result, whatever its name
   */
  static FileSet in(Path folder, Collection<String> needed, @Nullable Path input)
      throws IOException {
    FileSet set = new FileSet(new TreeMap<>());
    set.read(folder, PAGE, input);
    String page = set.page();
    int mark = page.lastIndexOf(MARK);
    set.comment = mark < 0 ? "" : page.substring(mark);
    List<String> listed = set.listed();
    for (String entry : ENTRIES) {
      if (entry.equals(PAGE) || !(needed.contains(entry) || listed.contains(entry))) {
        continue;
      }
      set.read(folder, entry, input);
      if (entry.equals(CALENDARS) && Files.isDirectory(folder.resolve(entry))) {
        try (DirectoryStream<Path> calendars =
            Files.newDirectoryStream(folder.resolve(entry), "{class,teacher,room}*.ics")) {
          for (Path calendar : calendars) {
            set.read(folder, CALENDARS + "/" + calendar.getFileName(), input);
          }
        }
      }
    }
    return set;
  }

  private void read(Path folder, String name, @Nullable Path input) throws IOException {
    Path file = folder.resolve(name);
    if (Files.isRegularFile(file) && !isSame(file, input)) {
      files.put(name, Files.readAllBytes(file));
    }
  }

  static boolean isSame(Path file, @Nullable Path other) throws IOException {
    return other != null
        && Files.exists(file)
        && Files.exists(other)
        && Files.isSameFile(file, other);
  }

  /** A page of Gleis 0.1, or one that has lost its list, may stand for any of the names. */
  private List<String> listed() {
    if (!comment.isEmpty()) {
      return List.of(comment.split("[ ,]+", -1));
    }
    return page().contains(Page.SIGNATURE) ? ENTRIES : List.of();
  }

  /** The page with a character for each byte. Only ASCII is looked for in it. */
  private String page() {
    return new String(files.getOrDefault(PAGE, new byte[0]), ISO_8859_1);
  }

  /** The comment that suits the first {@code length} bytes of the page, and the other files. */
  private String commentFor(int length) {
    // It has to notice edits, not forgeries, and unlike a digest it is fast before the JIT has run.
    CRC32 sum = new CRC32();
    sum.update(bytesOf(PAGE), 0, length);
    Set<String> entries = new TreeSet<>(Set.of(PAGE));
    for (String name : new TreeSet<>(names())) {
      if (!name.equals(PAGE)) {
        sum.update((name + " " + bytesOf(name).length + " ").getBytes(UTF_8));
        sum.update(bytesOf(name));
        entries.add(name.startsWith(CALENDARS) ? CALENDARS : name);
      }
    }
    return MARK
        + String.join(", ", entries)
        + " with checksum "
        + Long.toHexString(sum.getValue())
        + " -->\n";
  }

  Set<String> names() {
    return files.keySet();
  }

  byte[] bytesOf(String name) {
    return requireNonNull(files.get(name));
  }

  /** The comment at the end of its page, which tells it from other sets; empty if there is none. */
  String comment() {
    return comment;
  }

  /**
   * Whether nobody's work is lost if {@code successor} takes the place of this set.
   *
   * @param interim the comment of a set that the successor's own run has saved
   */
  boolean isDispensable(FileSet successor, String interim) {
    if (comment.isEmpty()) {
      return files.isEmpty();
    }
    boolean replaceable =
        comment.equals(interim)
            || page().contains(Page.INVALID)
            || names().stream()
                .allMatch(
                    name ->
                        name.equals(PAGE)
                            || Arrays.equals(bytesOf(name), successor.files.get(name)));
    return replaceable && comment.equals(commentFor(bytesOf(PAGE).length - comment.length()));
  }

  /**
   * Copies the set to {@code previous}, which appears whole or not at all.
   *
   * @param onMove hears where the set went, and before that where an older one made way to
   */
  void keep(Path folder, Consumer<Backup> onMove) throws IOException {
    Path previous = folder.resolve(PREVIOUS);
    Path draft = Files.createDirectory(AtomicFile.draftBeside(previous));
    try {
      for (String name : names()) {
        Path copy = draft.resolve(name);
        Files.createDirectories(requireNonNull(copy.getParent()));
        Files.copy(folder.resolve(name), copy, StandardCopyOption.COPY_ATTRIBUTES);
      }
      if (Files.exists(previous, LinkOption.NOFOLLOW_LINKS)) {
        Path older = Backup.nextNumbered(folder, PREVIOUS, "");
        onMove.accept(new Backup(previous, Files.move(previous, older)));
      }
      onMove.accept(new Backup(folder, Files.move(draft, previous)));
    } finally {
      if (Files.exists(draft)) {
        MoreFiles.deleteRecursively(draft, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
  }
}
