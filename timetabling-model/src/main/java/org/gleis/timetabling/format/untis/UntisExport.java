package org.gleis.timetabling.format.untis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Export;
import org.gleis.timetabling.format.untis.TimetableRows.Time;
import org.gleis.timetabling.format.yaml.Node;
import org.jspecify.annotations.Nullable;

/** A folder of GPU files. Each line of a lesson is a course, whose id begins with the number. */
public final class UntisExport implements Export {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final @Nullable Charset encoding;
  private final Grid grid;
  private final List<Plan> plans;
  private final Node document;
  private final Path lessonList;
  private final String separator;

  /**
   * Reads the folder at a path, or that of a GPU file.
   *
   * @param encoding the user's word on the encoding, or null
   */
  public UntisExport(Path path, @Nullable Charset encoding, Consumer<String> warnings) {
    this.encoding = encoding;
    GpuFolder folder = new GpuFolder(path, encoding, warnings);
    UntisReader reader = new UntisReader(folder, warnings);
    document = reader.document();
    grid = reader.grid;
    plans = reader.plans;
    lessonList = folder.require(GpuFolder.LESSONS, "the lessons");
    separator = String.valueOf(folder.separatorOf(lessonList));
  }

  /** Whether a path is a GPU file, or a folder with a lesson list or a timetable. */
  public static boolean isOne(Path path) {
    if (!Files.isDirectory(path)) {
      return GpuFolder.isGpuFile(path) && Files.exists(path);
    }
    GpuFolder folder = new GpuFolder(path, null, unused -> {});
    return folder.find(GpuFolder.LESSONS) != null || folder.find(GpuFolder.TIMETABLE) != null;
  }

  @Override
  public Node document() {
    return document;
  }

  @Override
  public String timetableName() {
    return GpuFolder.TIMETABLE + ".txt";
  }

  @Override
  public boolean isReadFrom(Path file) throws IOException {
    Path beside = file.resolveSibling(lessonList.getFileName());
    return GpuFolder.isGpuFile(file)
        && Files.exists(beside)
        && Files.isSameFile(beside, lessonList);
  }

  @Override
  public boolean reads(Path timetable) {
    return Files.isDirectory(timetable)
        || GpuFolder.isGpuFile(timetable)
        || timetable.toString().toLowerCase(Locale.ROOT).endsWith(".txt");
  }

  @Override
  public Map<String, List<Block>> read(Path timetable, Consumer<String> doubts) {
    // A wrong guess at the encoding shows as rows that fit no lesson.
    GpuFolder folder = new GpuFolder(timetable, encoding, guess -> {});
    boolean isExport =
        Files.isDirectory(timetable) || timetable.equals(folder.find(GpuFolder.LESSONS));
    List<Row> rows =
        folder.rowsOf(isExport ? folder.require(GpuFolder.TIMETABLE, "the timetable") : timetable);
    List<Coupling> couplings = plans.stream().map(Plan::coupling).toList();
    var dealt = new TimetableRows(rows, couplings).deal(couplings, doubts);
    Map<String, List<Block>> blocks = new HashMap<>();
    for (Plan plan : plans) {
      Iterator<List<Block>> own =
          plan.blocks(requireNonNull(dealt.get(plan.coupling().id())), grid, doubts).iterator();
      plan.coupling().lines().forEach(line -> blocks.put(line.id(), own.next()));
    }
    return blocks;
  }

  /** The form has no way to say that lessons are left out: they have no rows. */
  @Override
  public void write(Map<String, List<Block>> timetable, int unplaced, OutputStream out)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (Plan plan : plans) {
      List<Line> lines = plan.coupling().lines();
      for (int index = 0; index < lines.size(); index++) {
        List<Block> periods =
            timetable.getOrDefault(lines.get(plan.hosts().get(index)).id(), List.of()).stream()
                .flatMap(block -> block.periods().stream())
                .sorted(Comparator.comparing(grid::startOf, Time.ORDER))
                .toList();
        for (Row row : lines.get(index).rows()) {
          periods.forEach(period -> text.append(rowOf(plan.coupling(), row, period)));
        }
      }
    }
    Charset usual = encoding == null ? WESTERN : encoding;
    out.write(
        usual.canEncode() && usual.newEncoder().canEncode(text)
            ? text.toString().getBytes(usual)
            : ("\uFEFF" + text).getBytes(UTF_8));
  }

  private String rowOf(Coupling coupling, Row listed, Block period) {
    Time time = grid.startOf(period);
    List<String> fields = new ArrayList<>(List.of(Integer.toString(coupling.number())));
    Line.keyOf(listed).forEach(name -> fields.add(quoted(name)));
    fields.add(quoted(String.join("~", period.rooms())));
    fields.addAll(
        List.of(Integer.toString(time.day() + 1), Integer.toString(time.period()), "", ""));
    return String.join(separator, fields) + "\r\n";
  }

  private static String quoted(String name) {
    return name.isEmpty() ? "" : '"' + name.replace("\"", "\"\"") + '"';
  }
}
