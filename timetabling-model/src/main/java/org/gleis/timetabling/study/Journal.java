package org.gleis.timetabling.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gleis.timetabling.input.InputException;

/** A CSV file with a line for each finished run, from which an interrupted study resumes. */
public final class Journal implements Closeable {
  private static final String HEADER =
      "row,school,problem,setup,outcome,overloaded,dead_ends,cpu_ms";
  private static final int MAX_BYTES = 1 << 30;

  private final FileChannel channel;
  private final Map<Run.Key, Run> runs = new ConcurrentHashMap<>();

  private Journal(FileChannel channel) {
    this.channel = channel;
  }

  /**
   * Opens or creates a journal.
   *
   * @param others journals whose runs count as done too, such as those of shards; only read
   */
  public static Journal open(Path file, List<Path> others) throws IOException {
    Journal journal = new Journal(FileChannel.open(file, CREATE, READ, WRITE));
    try {
      journal.resume(file);
      for (Path other : others) {
        requireSmall(other);
        journal.read(other, Files.readAllBytes(other));
      }
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  private static void requireSmall(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new InputException(file.toString(), 0, "is larger than 1 GB, which no study's file is");
    }
  }

  private void resume(Path file) throws IOException {
    if (!lock()) {
      throw new InputException(
          file.toString(), 0, "another study is writing to it; give each its own --csv");
    }
    requireSmall(file);
    // Through the channel, because closing any other handle on the file would drop the lock.
    ByteBuffer content = ByteBuffer.allocate((int) channel.size());
    int got = 0;
    while (content.hasRemaining() && got >= 0) {
      got = channel.read(content);
    }
    int whole = read(file, content.array());
    channel.truncate(whole).position(whole);
    if (whole == 0) {
      write(HEADER);
    }
  }

  private boolean lock() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** Reads the whole lines, and returns their length in bytes. A kill may have cut the last one. */
  private int read(Path file, byte[] content) {
    int whole = content.length;
    while (whole > 0 && content[whole - 1] != '\n') {
      whole--;
    }
    String text =
        new String(content, 0, whole > 0 ? whole : content.length, UTF_8).replace("\uFEFF", "");
    List<String> lines = text.lines().toList();
    if (!lines.isEmpty()
        && !(whole > 0 ? HEADER.equals(lines.get(0)) : HEADER.startsWith(lines.get(0)))) {
      throw new InputException(
          file.toString(), 1, "is not a study's file, which begins with " + HEADER);
    }
    for (int index = 1; index < lines.size(); index++) {
      try {
        if (!lines.get(index).isBlank()) {
          Run run = parse(lines.get(index).split(",", -1));
          runs.put(run.key(), run);
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(
            file.toString(), index + 1, "is not a run; delete the line to have it run again", e);
      }
    }
    return whole;
  }

  private static Run parse(String[] cells) {
    if (cells.length != 8) {
      throw new IllegalArgumentException(cells.length + " cells");
    }
    return new Run(
        new Run.Key(cells[0], cells[1], Integer.parseInt(cells[2]), cells[3]),
        Run.Outcome.valueOf(cells[4].toUpperCase(Locale.ROOT)),
        Boolean.parseBoolean(cells[5]),
        Long.parseLong(cells[6]),
        Double.parseDouble(cells[7]));
  }

  Optional<Run> find(Run.Key key) {
    return Optional.ofNullable(runs.get(key));
  }

  synchronized void add(Run run) throws IOException {
    Run.Key key = run.key();
    String outcome = run.outcome().name().toLowerCase(Locale.ROOT);
    write(
        String.format(
            Locale.ROOT,
            "%s,%s,%d,%s,%s,%b,%d,%.1f",
            key.row(),
            key.school(),
            key.problem(),
            key.setup(),
            outcome,
            run.overloaded(),
            run.deadEnds(),
            run.millis()));
    runs.put(key, run);
  }

  private void write(String line) throws IOException {
    ByteBuffer bytes = UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
