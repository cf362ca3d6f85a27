package org.gleis.timetabling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gleis.api.Stability;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.Backup;

/** A file that was written in one step, with nothing lost in silence. */
@Stability(Stability.Level.STABLE)
public final class WrittenFile {
  private final Path path;
  private final Optional<Path> previous;
  private final List<String> losses;

  private WrittenFile(Path path, Optional<Path> previous, List<String> losses) {
    this.path = path;
    this.previous = previous;
    this.losses = List.copyOf(losses);
  }

  static WrittenFile write(Path path, AtomicFile.Content content, List<String> losses)
      throws IOException {
    return new WrittenFile(path, Backup.replace(path, content), losses);
  }

  /** The file. */
  public Path path() {
    return path;
  }

  /** The copy of what the file held before, if that was anything else. */
  public Optional<Path> previous() {
    return previous;
  }

  /** What the file's format could not hold, in sentences. */
  public List<String> losses() {
    return losses;
  }
}
