package org.gleis.timetabling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.Stability;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.Conversion;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.format.yaml.AddedRules;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.TimetableEntries;
import org.gleis.timetabling.format.yaml.YamlParser;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.results.Outcomes;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.jspecify.annotations.Nullable;

/**
 * A timetabling problem: a week, people, rooms, lessons and rules. It is immutable, and threads may
 * share it. Bad input is refused with an {@link InputException}.
 */
@Stability(Stability.Level.STABLE)
public final class School {
  final SchoolFile file;
  final org.gleis.timetabling.school.School model;
  final SchoolReader reader;

  /** The file that it was read from, if any. */
  final @Nullable Path path;

  School(SchoolFile file, SchoolReader reader, @Nullable Path path) {
    this.file = file;
    this.reader = reader;
    this.path = path;
    model = file.school();
  }

  private School(School open, org.gleis.timetabling.school.School allocated) {
    file = open.file;
    reader = open.reader;
    path = open.path;
    model = allocated;
  }

  /** This school with the choices of a timetable, whose lessons are to be looked up. */
  School asIn(org.gleis.timetabling.timetable.Timetable timetable) {
    return new School(this, timetable.schoolOf(model));
  }

  /** Reads a file of any format with the default {@link SchoolReader}. */
  public static School read(Path file) {
    return SchoolReader.defaults().read(file);
  }

  /** Begins a school in code, with the plugins on the class path or module path. */
  public static SchoolBuilder builder() {
    return SchoolReader.defaults().builder();
  }

  /**
   * Writes a small commented school to start from, in the format that the file's ending names.
   *
   * @throws FileAlreadyExistsException if the file exists
   */
  public static void writeTemplate(Path file) throws IOException {
    if (Files.exists(file)) {
      throw new FileAlreadyExistsException(file.toString());
    }
    AtomicFile.write(file, Conversion.template(file).content());
  }

  /**
   * This school with the rules of a YAML file as well, whatever its own format. The file holds a
   * list of rules in the school file's words, bare or under the key {@code rules}.
   */
  public School withRules(Path rules) {
    // A wrong guess at the encoding shows as names that the school lacks.
    return with(SchoolFiles.rulesIn(rules, reader.options(), guess -> {}));
  }

  /** The same for the text of such a file, or of one rule. Messages call it {@code rules}. */
  public School withRulesText(String yaml) {
    return with(AddedRules.entries(YamlParser.parse("rules", 1, yaml)));
  }

  /** The same for one rule, given as to {@link SchoolBuilder#addRule(Map)}. */
  public School withRule(Map<String, ?> keys) {
    return with(List.of(SchoolBuilder.node("added rule", keys)));
  }

  private School with(List<Node> rules) {
    return new School(file.withRules(rules), reader, path);
  }

  /** Its name, which may be empty. */
  public String name() {
    return model.name();
  }

  /** The names of the days, in order. */
  public List<String> days() {
    return model.week().days();
  }

  /** The names of a day's periods, in order. */
  public List<String> periods() {
    return model.week().hours();
  }

  /** The names of the A and B weeks, or none if the school has no such weeks. */
  public List<String> weeks() {
    return model.week().cycle();
  }

  /** The names of the teachers. */
  public List<String> teachers() {
    return resources(Resource.Kind.TEACHER).toList();
  }

  /** The names of the years, classes and parts of classes. */
  public List<String> classes() {
    return model.groups().stream().map(Group::name).toList();
  }

  /** The names of the rooms. */
  public List<String> rooms() {
    return Stream.concat(model.rooms().stream().map(Room::name), resources(Resource.Kind.ROOM))
        .toList();
  }

  private Stream<String> resources(Resource.Kind kind) {
    return model.resources().stream()
        .filter(it -> it.kind() == kind && it.week() < 1)
        .map(Resource::name);
  }

  /**
   * All that needs a time. Where the split is open, as in XHSTT, each period is one lesson. A
   * course with a range of doubles has the most, and what is left to choose shows only in a
   * timetable.
   */
  public List<Lesson> lessons() {
    return lessons(IntStream.range(0, model.lessons().size()).boxed().toList());
  }

  List<Lesson> lessons(List<Integer> indices) {
    return indices.stream().map(index -> new Lesson(model, index)).toList();
  }

  /** What was passed over or guessed in reading it and its added rules, with files and lines. */
  public List<String> warnings() {
    return List.copyOf(file.warnings());
  }

  /**
   * Whether a search may end with a timetable that breaks hard rules, ranked by its hard cost, as
   * in XHSTT. Otherwise it leaves lessons out and breaks no hard rule.
   */
  public boolean ranksInvalidTimetables() {
    return Outcomes.ranksInvalid(model);
  }

  /**
   * Reads a timetable of this very school, as a result folder has it. An unknown name is an error.
   */
  public Timetable readTimetable(Path timetable) {
    return readTimetable(timetable, 0);
  }

  /** The same for a file that holds several timetables, which count from 0. */
  public Timetable readTimetable(Path timetable, int index) {
    List<String> warnings = new ArrayList<>();
    var read = holding(index).readTimetable(timetable, warnings::add);
    return new Timetable(this, read, warnings);
  }

  /**
   * Makes a timetable in code. Each entry has the keys of a timetable file: {@code id}, {@code
   * day}, {@code period} and perhaps {@code room}, and whichever of {@code week}, {@code teacher}
   * and {@code length} the school leaves open. A lesson with no entry is not placed.
   */
  public Timetable timetableOf(List<? extends Map<String, ?>> entries) {
    List<Node> nodes = new ArrayList<>();
    entries.forEach(entry -> nodes.add(SchoolBuilder.node("entry " + (nodes.size() + 1), entry)));
    List<String> warnings = new ArrayList<>();
    var made = TimetableEntries.exact(model, nodes, warnings::add);
    return new Timetable(this, made, warnings);
  }

  /** Reads a timetable of an earlier state of this school, and drops what no longer fits. */
  public Timetable readEarlierTimetable(Path timetable) {
    return readEarlierTimetable(timetable, 0);
  }

  /** The same for a file that holds several timetables, which count from 0. */
  public Timetable readEarlierTimetable(Path timetable, int index) {
    var earlier = holding(index).readEarlierTimetable(timetable);
    if (earlier.unplaced().size() == earlier.placements().size()) {
      throw new InputException(
          timetable.toString(), 0, "this timetable places no lesson of the school");
    }
    return new Timetable(this, earlier);
  }

  private SchoolFile holding(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("timetables count from 0, so there is no " + index);
    }
    return index == 0 ? file : file.atSolution(index);
  }

  /** Writes it in the format that the file's ending names, and keeps a copy of any earlier file. */
  public WrittenFile write(Path target) throws IOException {
    Conversion conversion = Conversion.of(file, target);
    return WrittenFile.write(target, conversion.content(), conversion.losses());
  }

  /** The text of its school file. */
  public String toYaml() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      Conversion.of(file, Path.of("school.yaml")).content().writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(UTF_8);
  }

  /** What messages call it. */
  String origin() {
    return path == null ? "school" : path.toString();
  }
}
