package org.gleis.timetabling.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a kill or a full disk leaves the earlier file whole. */
public final class AtomicFile {
  /** Writes a file's bytes. It need not flush, and may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path target, Content content) throws IOException {
    try (Draft draft = draft(target, content)) {
      draft.publish();
    }
  }

  /** Writes the new content beside the target, which stays as it is for now. */
  public static Draft draft(Path target, Content content) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "is a folder");
    }
    // Replacing a link would cut it off from the file that the user means.
    Path real = Files.exists(target) ? target.toRealPath() : target;
    if (Files.exists(real) && !Files.isRegularFile(real)) {
      throw new FileSystemException(target.toString(), null, "is not a regular file");
    }
    Draft draft = new Draft(draftBeside(real), real);
    boolean written = false;
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft.file, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      if (Files.exists(real)
          && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft.file, Files.getPosixFilePermissions(real));
      }
      written = true;
      return draft;
    } catch (NoSuchFileException e) {
      throw new FileSystemException(target.toString(), null, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new FileSystemException(target.toString(), null, "permission denied");
    } catch (IOException e) {
      throw new IOException("cannot write " + target + ": " + e.getMessage(), e);
    } finally {
      if (!written) {
        draft.close();
      }
    }
  }

  /** An unused hidden name in the target's folder. */
  public static Path draftBeside(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".gleis-" + unique + ".tmp");
  }

  /** New content that is complete on disk. Closing it discards it unless it was published. */
  public static final class Draft implements AutoCloseable {
    private final Path file;
    private final Path target;

    private Draft(Path file, Path target) {
      this.file = file;
      this.target = target;
    }

    /** Whether the target holds anything, and something else. */
    boolean losesContent() throws IOException {
      return Files.exists(target) && Files.size(target) > 0 && Files.mismatch(file, target) >= 0;
    }

    public void publish() throws IOException {
      Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
      Files.deleteIfExists(file);
    }
  }
}
