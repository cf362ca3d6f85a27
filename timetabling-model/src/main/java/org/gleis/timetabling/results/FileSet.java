package org.gleis.timetabling.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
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
      List.of(PAGE, CSV, WORKBOOK, "timetable.yaml", "timetable.fet", "timetable.xml", CALENDARS);

  private final Map<String, byte[]> files;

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
    files.put(PAGE, set.signed(set.page()).getBytes(UTF_8));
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
    List<String> listed = listedIn(set.page());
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
  private static List<String> listedIn(String page) {
    int mark = page.lastIndexOf(MARK);
    if (mark >= 0) {
      return List.of(page.substring(mark).split("[ ,]+", -1));
    }
    return page.contains(Page.SIGNATURE) ? ENTRIES : List.of();
  }

  private String page() {
    return new String(files.getOrDefault(PAGE, new byte[0]), UTF_8);
  }

  /** The page with this body, and with the comment that suits it and the other files. */
  private String signed(String body) {
    Hasher sum = Hashing.sha256().newHasher().putString(body, UTF_8);
    Set<String> entries = new TreeSet<>();
    new TreeMap<>(files)
        .forEach(
            (name, bytes) -> {
              if (!name.equals(PAGE)) {
                sum.putString(name, UTF_8).putInt(bytes.length).putBytes(bytes);
                entries.add(name.startsWith(CALENDARS) ? CALENDARS : name);
              }
            });
    entries.add(PAGE);
    return body + MARK + String.join(", ", entries) + " with checksum " + sum.hash() + " -->\n";
  }

  Set<String> names() {
    return files.keySet();
  }

  byte[] bytesOf(String name) {
    return requireNonNull(files.get(name));
  }

  /** Whether nobody's work is lost if {@code successor} takes the place of this set. */
  boolean isDispensable(FileSet successor) {
    String page = page();
    int mark = page.lastIndexOf(MARK);
    if (mark < 0 || !page.equals(signed(page.substring(0, mark)))) {
      return files.isEmpty();
    }
    return page.contains(Page.INVALID)
        || names().stream()
            .allMatch(
                name ->
                    name.equals(PAGE) || Arrays.equals(bytesOf(name), successor.files.get(name)));
  }

  /** A checksum of all files. */
  String checksum() {
    String signed = signed(page());
    return signed.substring(signed.lastIndexOf(MARK));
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
