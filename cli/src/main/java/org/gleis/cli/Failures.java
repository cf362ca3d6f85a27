package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.gleis.kernel.config.ConfigurationException;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where a failure becomes a message and an exit code. */
final class Failures {
  /** Causes may run in a circle. */
  private static final int MOST_CAUSES = 20;

  private Failures() {}

  static ExitCode report(Throwable failure, PrintWriter err, boolean stackTrace) {
    Throwable wrapped = failure.getCause();
    Throwable cause =
        failure instanceof UncheckedIOException && wrapped != null ? wrapped : failure;
    ExitCode code = ExitCode.FAILED;
    boolean expected = true;
    if (isOutOfMemory(failure)) {
      err.println(memoryAdvice(Runtime.getRuntime().maxMemory()));
    } else if (isBadInput(cause)) {
      err.println("gleis: " + cause.getMessage());
      code = ExitCode.BAD_INPUT;
    } else if (cause instanceof FileSystemException file) {
      err.println("gleis: " + file.getFile() + ": " + reason(file));
      code = ExitCode.BAD_INPUT;
    } else if (cause instanceof PrunerFault || cause instanceof IOException) {
      err.println("gleis: " + cause.getMessage());
    } else {
      err.println("gleis: a fault in Gleis; please report it with the input and this trace");
      expected = false;
    }
    if (stackTrace || !expected) {
      failure.printStackTrace(err);
    }
    return code;
  }

  /** A thread pool, a class's initialiser or the guard around a plugin may have wrapped it. */
  private static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  /** Suggests twice the heap that was too small, and 4 GB at least. */
  static String memoryAdvice(long heapBytes) {
    long gigabytes = Math.max(4, (long) Math.ceil(2.0 * (double) heapBytes / (1 << 30)));
    return "gleis: out of memory; allow more with GLEIS_OPTS=-Xmx" + gigabytes + "g";
  }

  private static boolean isBadInput(Throwable failure) {
    return failure instanceof ConfigurationException || failure instanceof InputException;
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "already exists";
    } else if (failure instanceof NotDirectoryException) {
      return "not a folder";
    }
    return String.valueOf(failure.getReason());
  }

  static int badUsage(ParameterException problem, String[] args) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("gleis: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT.code();
  }
}
