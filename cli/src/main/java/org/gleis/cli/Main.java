package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;

/** The entry point of {@code gleis}. */
public final class Main {
  private Main() {}

  /** The subcommands, in the order of the help text. */
  private static Map<String, Class<? extends Subcommand>> subcommands() {
    Map<String, Class<? extends Subcommand>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand.class);
    commands.put("check", CheckCommand.class);
    commands.put("init", InitCommand.class);
    commands.put("convert", ConvertCommand.class);
    commands.put("tracks", TracksCommand.class);
    commands.put("generate", GenerateCommand.class);
    commands.put("study", StudyCommand.class);
    commands.put("pruners", PrunersCommand.class);
    commands.put("fzn", FznCommand.class);
    commands.put("completion", CompletionCommand.class);
    return commands;
  }

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    PrintWriter err = writerOn(FileDescriptor.err);
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> die(failure, err));
    System.exit(run(args, writerOn(FileDescriptor.out), err));
  }

  /** Reports what no command caught. The lock lets only the first of several threads speak. */
  private static synchronized void die(Throwable failure, PrintWriter err) {
    try {
      Failures.report(failure, err, false);
    } finally {
      Runtime.getRuntime().halt(ExitCode.FAILED.code());
    }
  }

  private static PrintWriter writerOn(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    int code = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err).execute(args);
    if (out.checkError() && code == ExitCode.OK.code()) {
      err.println("gleis: cannot write to standard output");
      code = ExitCode.FAILED.code();
    }
    err.flush();
    return code;
  }

  /** Reflection over a subcommand is slow, so if {@code first} names one, only that is built. */
  static CommandLine commandLine(String first) {
    // picocli would otherwise load java.sql and java.time, by reflection, at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine gleis = new CommandLine(new RootCommand());
    Map<String, Class<? extends Subcommand>> commands = subcommands();
    for (Map.Entry<String, Class<? extends Subcommand>> command : commands.entrySet()) {
      if (command.getKey().equals(first) || !commands.containsKey(first)) {
        gleis.addSubcommand(command.getKey(), command.getValue());
      }
    }
    return gleis
        .registerConverter(Duration.class, new DurationConverter())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler(Failures::badUsage);
  }
}
