package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once, so that the launcher can record their classes in a class-data
 * archive. A command that fails here only leaves its classes out.
 */
public final class WarmUp {
  private WarmUp() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    for (List<String> command : commands(Path.of(args[0]))) {
      Main.run(command.toArray(new String[0]), silence, silence);
    }
    System.exit(0);
  }

  static List<List<String>> commands(Path folder) throws IOException {
    Path properties = Files.writeString(folder.resolve("gleis.properties"), "pruners.enabled = *");
    return List.of(List.of("pruners", "--json", "--config", properties.toString()));
  }
}
