package org.gleis.timetabling.format.untis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.imported.ImportedSchool;
import org.gleis.timetabling.format.imported.Runs;
import org.gleis.timetabling.format.untis.TimetableRows.Time;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.input.InputException;

/** Says in the words of the school file what a folder of GPU files holds. */
final class UntisReader {
  /** For each step of a room's weight, on the scale of the standard wishes. */
  private static final int ROOM_WEIGHT = 3;

  final Grid grid;
  final List<Plan> plans = new ArrayList<>();

  private final String file;
  private final boolean keepsRooms;

  /** If every lesson is fixed, the school has only locked its finished timetable. */
  private final boolean isLocked;

  private final Consumer<String> warnings;
  private final MasterData data;
  private final TimeWishes wishes;
  private final List<Coupling> couplings;
  private final ImportedSchool school;
  private final Map<String, ClassParts> classes = new HashMap<>();

  /** The rooms that the school's timetable uses at each time. */
  private final Multimap<Time, String> taken = HashMultimap.create();

  /** By the id of a coupling, the blocks of each line in the school's timetable. */
  private final Map<String, List<List<Block>>> held = new HashMap<>();

  UntisReader(GpuFolder folder, Consumer<String> warnings) {
    this.warnings = warnings;
    Path list = folder.require(GpuFolder.LESSONS, "the lessons");
    file = list.toString();
    List<Coupling> listed = LessonList.read(folder.rowsOf(list), warnings);
    if (listed.isEmpty()) {
      throw new InputException(file, 0, "the lesson list has no lesson with periods to plan");
    }
    List<Row> rows = folder.rows(GpuFolder.TIMETABLE);
    TimetableRows timetable = new TimetableRows(rows, listed);
    couplings = timetable.withTrueLengths(listed);
    String doubled =
        couplings.stream()
            .filter(it -> !listed.contains(it))
            .map(Coupling::id)
            .collect(Collectors.joining(", "));
    if (!doubled.isEmpty()) {
      warnings.accept(
          file
              + ": the timetable has twice the listed periods of the fortnightly lessons "
              + doubled
              + ", so the list is taken to give their weekly average");
    }
    var dealt = timetable.deal(couplings, unused -> {});
    data = new MasterData(folder);
    wishes = new TimeWishes(folder.rows("GPU016"), warnings);
    List<Time> times = new ArrayList<>(wishes.times());
    rows.forEach(row -> times.add(Time.of(row, 6)));
    grid =
        Grid.around(
            times,
            couplings.stream()
                .allMatch(it -> requireNonNull(dealt.get(it.id())).size() == it.periods()));
    school =
        new ImportedSchool(
            file,
            grid.week(file, couplings.stream().anyMatch(it -> it.week() != Block.EVERY_WEEK)));
    keepsRooms = timetable.isNumbered;
    isLocked = couplings.stream().allMatch(it -> it.hasFlag('X'));
    dealt
        .values()
        .forEach(
            own -> own.forEach((time, rooms) -> rooms.forEach(some -> taken.putAll(time, some))));
    couplings.forEach(it -> plan(it, requireNonNull(dealt.get(it.id()))));
  }

  private void plan(Coupling coupling, Map<Time, List<List<String>>> times) {
    List<Block> single = periodsOf(coupling, times);
    boolean doubles = coupling.lines().stream().anyMatch(line -> data.wantsDoubles(line.subject()));
    Split split = Split.of(coupling, doubles, single, warnings);
    if (isPinned(coupling, single)) {
      split = split.fixedAt(split.join(single));
    }
    Plan plan = Plan.of(coupling, split, data, times);
    plans.add(plan);
    held.put(coupling.id(), plan.blocks(times, grid, unused -> {}));
  }

  /**
   * The periods of a coupling, of which those in the same rooms may be a double. A timetable with
   * other numbers was not made from this list, so there a needless change of rooms is passed over.
   */
  private List<Block> periodsOf(Coupling coupling, Map<Time, List<List<String>>> times) {
    if (keepsRooms) {
      return Plan.periodsOf(coupling, times, grid);
    }
    List<Block> periods = new ArrayList<>();
    for (Time time : times.keySet().stream().sorted(Time.ORDER).toList()) {
      List<String> own = requireNonNull(times.get(time)).stream().flatMap(List::stream).toList();
      boolean follows = times.containsKey(new Time(time.day(), time.period() - 1));
      List<String> before = follows ? periods.get(periods.size() - 1).rooms() : own;
      boolean canStay =
          before.stream().allMatch(room -> own.contains(room) || !taken.containsEntry(time, room));
      periods.add(grid.blockAt(time, coupling.week()).in(canStay ? before : own));
    }
    return periods;
  }

  private boolean isPinned(Coupling coupling, List<Block> blocks) {
    return coupling.hasFlag('X') && Runs.periodsIn(blocks) == coupling.periods() && !isLocked;
  }

  private List<Block> blocksOf(Coupling coupling, int line) {
    return requireNonNull(held.get(coupling.id())).get(line);
  }

  Node document() {
    couplings.stream().flatMap(it -> it.all(Line.CLASS).stream()).distinct().forEach(this::divide);
    plans.forEach(this::addCourses);
    data.addTo(school, grid, warnings);
    wishes.addTo(school, grid, warnings);
    if (isLocked) {
      warnings.accept(
          file
              + ": every lesson is marked as fixed, which would leave nothing to plan, so none is");
    }
    warnings.accept(file + ": Untis exports no time grid, so the week is taken to be " + grid);
    warnings.accept(
        file
            + ": Untis exports few rules, so the standard wishes apply; add the school's own with --rules");
    return school.document();
  }

  private void divide(String name) {
    Overlaps overlaps = new Overlaps(name, couplings, it -> blocksOf(it, 0));
    ClassParts parts = new ClassParts(name, overlaps.lessons, overlaps::isAllowed);
    classes.put(name, parts);
    school.declare("classes", name).with("parts", parts.names());
    parts.names().forEach(part -> school.declare("classes", part));
    String shown = String.join(", ", overlaps.shown());
    if (!shown.isEmpty()) {
      warnings.accept(
          "%s: in %s, the lessons %s may overlap, as the timetable has them at once for different pupil groups"
              .formatted(file, name, shown));
    }
  }

  private void addCourses(Plan plan) {
    Coupling coupling = plan.coupling();
    // Untis lets one teacher stand in several lines of a coupling.
    Set<String> teaching = new HashSet<>();
    Set<String> homes = new HashSet<>();
    coupling.lines().forEach(line -> homes.addAll(data.roomsOf(line)));
    for (int index = 0; index < coupling.lines().size(); index++) {
      Line line = coupling.lines().get(index);
      List<Block> blocks = blocksOf(coupling, index);
      line.all(Line.TEACHER).forEach(name -> school.declare("teachers", name));
      school.declare("subjects", line.subject());
      Entry course =
          new Entry(file, line.first().line())
              .with("id", line.id())
              .with(
                  "class",
                  line.all(Line.CLASS).stream()
                      .flatMap(
                          name -> requireNonNull(classes.get(name)).attending(coupling).stream())
                      .toList())
              .with("subject", line.subject())
              .with("teacher", line.all(Line.TEACHER).stream().filter(teaching::add).toList())
              .with(
                  "week",
                  coupling.week() == Block.EVERY_WEEK ? "" : Block.WEEKS.get(coupling.week()))
              .with("coupling", coupling.lines().size() > 1 ? "lesson " + coupling.id() : "");
      plan.split().stateIn(course);
      if (index == 0 && isPinned(coupling, blocks)) {
        course.with("at", blocks.stream().map(block -> grid.nameOf(grid.startOf(block))).toList());
      }
      school.addCourse(course);
      if (plan.isHost(index)) {
        house(
            course, coupling, line, blocks, homes.add(data.homeOf(line)) ? data.homeOf(line) : "");
      }
    }
  }

  /**
   * A line takes its room or an alternative, and its home room if it has none or does not insist.
   */
  private void house(Entry course, Coupling coupling, Line line, List<Block> blocks, String home) {
    List<String> asked = data.roomsOf(line);
    int stated = line.rows().stream().mapToInt(row -> row.count(10, "the pupils")).sum();
    int pupils =
        stated > 0 || coupling.lines().size() > 1
            ? stated
            : line.all(Line.CLASS).stream().mapToInt(data::sizeOf).sum();
    Set<String> choices = new LinkedHashSet<>();
    if (asked.size() == 1) {
      choices.addAll(data.withAlternatives(asked.get(0)));
    } else if (!asked.isEmpty()) {
      choices.add(school.roomOf(asked));
    }
    List<String> accepted = new ArrayList<>(asked);
    int weight = asked.size() == 1 ? data.weightOf(asked.get(0)) : 4;
    if (!home.isEmpty() && (asked.isEmpty() || weight < 4)) {
      if (!asked.isEmpty()) {
        school
            .addRule(course, "The lesson's own room")
            .with("room", choices)
            .with("weight", ROOM_WEIGHT * weight);
      }
      choices.add(home);
      accepted.add(home);
    }
    school.house(course, choices, blocks);
    // Seats only rule out alternatives: a room that the school has chosen itself is large enough.
    blocks.forEach(block -> accepted.addAll(block.rooms()));
    course.with(
        "pupils", Math.min(pupils, accepted.stream().mapToInt(data::seatsOf).min().orElse(pupils)));
  }
}
