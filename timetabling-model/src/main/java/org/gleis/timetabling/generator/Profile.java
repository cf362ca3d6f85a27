package org.gleis.timetabling.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.spi.Week;

/** The key features of a kind of school. A profile's file lays its keys over the common ones. */
public final class Profile {
  /** The profiles that ship with Gleis: the schools of the paper's Table 3. */
  public static final List<String> BUILT_IN = List.of("A", "B", "C", "D");

  /** The names of the assumptions that may be laid over any profile. */
  public static final List<String> ASSUMPTIONS = Assumption.ids();

  static final int FIRST_GRADE = 5;
  static final int LAST_FULL_GRADE = 10;
  static final int LAST_CLASS_GRADE = 11;
  static final int LAST_GRADE = 13;

  /** In a curriculum, the place of the lessons that depend on the pupil's branch. */
  static final String BRANCH = "Branch";

  private static final int MAX_BYTES = 1 << 20;

  record Range(int min, int max) {
    boolean contains(int value) {
      return min <= value && value <= max;
    }
  }

  /** A subject, or a choice among subjects, with the lengths of its weekly lessons. */
  record Unit(String subject, List<Integer> lengths) {
    int periods() {
      return lengths.stream().mapToInt(Integer::intValue).sum();
    }
  }

  /** Subjects of which each pupil takes one, and how many classes are joined for them. */
  record Choice(Map<String, Integer> weights, int classesJoined) {}

  record Lab(List<String> equipment, int seats) {}

  private final String name;
  private final boolean builtIn;
  private final String text;
  private final Set<Assumption> assumptions;
  private final String definition;
  final String file;
  final int days;
  final int hours;
  final int lastDayHours;
  final Range pupils;
  final Range classes;
  final int gradeSpread;
  final int smallestMinority;
  final boolean branchesCoupled;
  final int courseSize;
  final int labUse;
  final int fullLoad;
  final int partTimeShare;
  final Range partLoad;
  final int spanningShare;
  final int dailySlack;
  final int dailyFloor;
  final Map<Integer, Integer> gradeWeights = new TreeMap<>();
  final Map<Integer, Range> classSizes = new TreeMap<>();
  final Map<Integer, List<Unit>> curricula = new TreeMap<>();

  /** In the order in which pupils are sorted into classes. */
  final Map<String, Choice> choices = new LinkedHashMap<>();

  final List<String> sortedBy;
  final Map<String, List<Unit>> branches = new TreeMap<>();

  /** For grades 12 and 13; the subject of a unit lists its courses, divided by slashes. */
  final List<Unit> bands;

  final Map<String, String> equipmentBySubject = new TreeMap<>();
  final List<Lab> labs = new ArrayList<>();
  final List<List<String>> qualifications = new ArrayList<>();

  /** The built-in profile of that name, or else the one in the file at that path. */
  public static Profile load(String nameOrPath) throws IOException {
    String upper = nameOrPath.toUpperCase(Locale.ROOT);
    if (BUILT_IN.contains(upper)) {
      return new Profile(upper, "profile " + upper, resource(upper), true, Set.of());
    }
    Path path = Path.of(nameOrPath);
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          nameOrPath, 0, "is neither a profile file nor one of " + String.join(", ", BUILT_IN));
    }
    if (Files.size(path) > MAX_BYTES) {
      throw new InputException(nameOrPath, 0, "is larger than 1 MB, which no profile is");
    }
    String name = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    return new Profile(
        name, nameOrPath, ProfileKeys.decode(Files.readAllBytes(path)), false, Set.of());
  }

  /** This profile with the keys of one of {@link #ASSUMPTIONS} laid over its own. */
  public Profile assuming(String assumption) {
    Set<Assumption> more = EnumSet.of(Assumption.of(assumption));
    more.addAll(assumptions);
    return new Profile(name, file, text, builtIn, more);
  }

  static String resource(String name) {
    try (InputStream in = Profile.class.getResourceAsStream(name + ".properties")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Profile(
      String name, String file, String text, boolean builtIn, Set<Assumption> assumptions) {
    this.builtIn = builtIn;
    this.name = name;
    this.file = file;
    this.text = text;
    this.assumptions = assumptions;
    ProfileKeys keys = new ProfileKeys(file, text, assumptions);
    days = keys.number("week.days", 1, 7);
    hours = keys.number("week.periods", 1, Week.MAX_HOURS);
    lastDayHours = keys.number("week.last-day", 1, Week.MAX_HOURS);
    pupils = keys.range("pupils", 10_000);
    classes = keys.range("classes", 180);
    gradeSpread = keys.number("grades.spread", 0, 90);
    smallestMinority = keys.number("class.smallest-minority", 1, 100);
    branchesCoupled = keys.flag("branches.coupled");
    courseSize = keys.number("course.size", 5, 100);
    labUse = keys.number("labs.use", 0, 100);
    fullLoad = keys.number("teachers.full-load", 1, 100);
    partTimeShare = keys.number("teachers.part-time", 0, 100);
    partLoad = keys.range("teachers.part-load", 100);
    // A default among the common keys would change each definition, and void the runs of studies.
    spanningShare =
        keys.has("teachers.span-branches") ? keys.number("teachers.span-branches", 0, 100) : 0;
    dailySlack = keys.number("teachers.daily-slack", 0, 100);
    dailyFloor = keys.number("teachers.daily-floor", 1, 100);
    bands = keys.units("bands");
    sortedBy = keys.list("class.sorted-by");
    readChoices(keys);
    readGrades(keys);
    readLabs(keys);
    keys.list("teachers.subjects").forEach(pair -> qualifications.add(split(pair, "/")));
    keys.requireKnown(
        "teachers.subjects",
        qualifications.stream().flatMap(List::stream).toList(),
        subjects(),
        "subject");
    keys.refuseUnread();
    definition = keys.toString();
  }

  private void readChoices(ProfileKeys keys) {
    for (String choice : keys.namesUnder("choice.")) {
      choices.put(
          choice,
          new Choice(keys.weights("choice." + choice), keys.number("join." + choice, 1, 26)));
    }
    choices.put(BRANCH, new Choice(keys.weights("branches"), keys.number("join." + BRANCH, 1, 26)));
    keys.namesUnder("branch.")
        .forEach(branch -> branches.put(branch, keys.units("branch." + branch)));
    for (String branch : choice(BRANCH).weights().keySet()) {
      if (!branches.containsKey(branch)) {
        throw keys.fault("branches", "no key branch." + branch + " lists its subjects");
      }
    }
    for (String choice : sortedBy) {
      if (!choices.containsKey(choice)) {
        throw keys.fault("class.sorted-by", choice + " is none of " + choices.keySet());
      }
    }
  }

  private void readGrades(ProfileKeys keys) {
    Range usualSize = keys.range("class.size", 100);
    for (int grade = FIRST_GRADE; grade <= LAST_GRADE; grade++) {
      gradeWeights.put(grade, keys.number("grade." + grade + ".weight", 1, 1000));
    }
    requireRoomInWeek(keys, "bands", bands);
    for (int grade = FIRST_GRADE; grade <= LAST_CLASS_GRADE; grade++) {
      String size = "grade." + grade + ".class.size";
      classSizes.put(grade, keys.has(size) ? keys.range(size, 100) : usualSize);
      String key = "grade." + grade + ".curriculum";
      List<Unit> curriculum = keys.units(key);
      requireRoomInWeek(keys, key, curriculum);
      curricula.put(grade, curriculum);
      for (Unit unit : curriculum) {
        for (String branch : choice(BRANCH).weights().keySet()) {
          if (unit.subject.equals(BRANCH) && unit.periods() != periods(subjectsOf(branch))) {
            throw keys.fault(
                "branch." + branch,
                "grade "
                    + grade
                    + " has "
                    + unit.periods()
                    + " periods for it, not "
                    + periods(subjectsOf(branch)));
          }
        }
      }
    }
  }

  private void requireRoomInWeek(ProfileKeys keys, String key, List<Unit> units) {
    int available = (days - 1) * hours + Math.min(hours, lastDayHours);
    if (periods(units) > available) {
      throw keys.fault(key, periods(units) + " periods do not fit a week of " + available);
    }
  }

  private void readLabs(ProfileKeys keys) {
    for (String equipment : keys.namesUnder("needs.")) {
      keys.requireKnown(
          "needs." + equipment, keys.list("needs." + equipment), subjects(), "subject");
      keys.list("needs." + equipment)
          .forEach(subject -> equipmentBySubject.put(subject, equipment));
    }
    for (String item : keys.list("labs")) {
      String[] words = item.split("\\s+", -1);
      if (words.length != 3) {
        throw keys.fault(
            "labs",
            "'" + item + "' is not a count, equipment and seats, like '2 physics/chemistry 32'");
      }
      Lab lab = new Lab(split(words[1], "/"), keys.parse("labs", words[2], 1, 10_000));
      keys.requireKnown(
          "labs", lab.equipment, Set.copyOf(keys.namesUnder("needs.")), "equipment under needs.*");
      for (int count = keys.parse("labs", words[0], 0, 100); count > 0; count--) {
        labs.add(lab);
      }
    }
  }

  private Set<String> subjects() {
    Set<String> subjects = new HashSet<>();
    Stream.of(curricula.values(), branches.values(), List.of(bands))
        .flatMap(Collection::stream)
        .flatMap(List::stream)
        .forEach(unit -> subjects.addAll(split(unit.subject, "/")));
    choices.values().forEach(choice -> subjects.addAll(choice.weights.keySet()));
    return subjects;
  }

  static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  static int periods(List<Unit> units) {
    return units.stream().mapToInt(Unit::periods).sum();
  }

  Choice choice(String name) {
    return Objects.requireNonNull(choices.get(name));
  }

  List<Unit> subjectsOf(String branch) {
    return Objects.requireNonNull(branches.get(branch));
  }

  List<Unit> curriculum(int grade) {
    return Objects.requireNonNull(curricula.get(grade));
  }

  Range classSize(int grade) {
    return Objects.requireNonNull(classSizes.get(grade));
  }

  int weight(int grade) {
    return Objects.requireNonNull(gradeWeights.get(grade));
  }

  /** Whether it is one of the paper's schools, with no further assumption. */
  public boolean isBuiltIn() {
    return builtIn && assumptions.isEmpty();
  }

  /** Every key with its value, those of the common file included. */
  public String definition() {
    return definition;
  }

  /** A letter, or the name of its file without the extension. */
  public String baseName() {
    return name;
  }

  public List<String> assumptions() {
    return assumptions.stream().map(assumption -> assumption.id).toList();
  }

  /** The base name with the assumptions, as in {@code A+loose-bound}. */
  public String name() {
    return assumptions.isEmpty() ? name : name + "+" + String.join("+", assumptions());
  }
}
