package org.gleis.timetabling.generator;

import static org.gleis.timetabling.generator.Profile.BRANCH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.generator.Enrolment.Form;
import org.gleis.timetabling.generator.Profile.Unit;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Turns classes and curricula into courses, and couples those that mixed classes attend. */
final class Syllabus {
  final List<Resource> pupils = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();
  final List<Course> courses = new ArrayList<>();

  private final Profile profile;
  private final Week week;
  private final Random random;
  private final Map<String, Integer> groupsByName = new HashMap<>();
  private Periods timeframe = Periods.NONE;

  Syllabus(Profile profile, Week week, Random random) {
    this.profile = profile;
    this.week = week;
    this.random = random;
    Enrolment enrolment = new Enrolment(profile, random);
    for (int grade = Profile.FIRST_GRADE; grade <= Profile.LAST_GRADE; grade++) {
      timeframe = timeframeOf(grade);
      if (grade <= Profile.LAST_CLASS_GRADE) {
        addClasses(grade, enrolment.formClasses(grade));
      } else {
        addUpperGrade(Integer.toString(grade), enrolment.sizeOf(grade));
      }
    }
  }

  /** The lower grades have just as many periods as lessons, as early in the day as can be. */
  private Periods timeframeOf(int grade) {
    int lastDay = week.dayCount() - 1;
    return Periods.of(
        week.all().stream()
            .filter(
                period ->
                    week.dayOf(period) < lastDay || week.hourOf(period) < profile.lastDayHours)
            .boxed()
            .sorted(Comparator.comparingInt(week::hourOf))
            .limit(
                grade <= Profile.LAST_FULL_GRADE
                    ? Profile.periods(profile.curriculum(grade))
                    : week.periodCount())
            .mapToInt(Integer::intValue));
  }

  private void addClasses(int grade, List<Form> forms) {
    for (Form form : forms) {
      Map<String, Integer> branches = form.takers(BRANCH);
      addGroup(
          form.name(),
          form.pupils().size(),
          branches.size() > 1 && !profile.branchesCoupled ? branches : Map.of());
    }
    for (Unit unit : profile.curriculum(grade)) {
      if (profile.choices.containsKey(unit.subject())) {
        join(forms, unit.subject())
            .forEach(joined -> addChoice(joined, unit, profile.classSize(grade).max()));
      } else {
        for (Form form : forms) {
          addCourse(unit, List.of(group(form.name())), form.pupils().size(), "", 0);
        }
      }
    }
  }

  private void addGroup(String name, int size, Map<String, Integer> parts) {
    int first = pupils.size();
    groupsByName.put(name, groups.size());
    groups.add(
        new Group(
            name,
            IntStream.range(first, first + Math.max(1, parts.size())).boxed().toList(),
            size,
            0));
    Periods unavailable = week.all().without(timeframe);
    if (parts.isEmpty()) {
      pupils.add(new Resource(name, Resource.Kind.PUPILS, unavailable));
    }
    parts.forEach(
        (branch, takers) -> {
          groupsByName.put(partName(name, branch), groups.size());
          groups.add(new Group(partName(name, branch), List.of(pupils.size()), takers, 1));
          pupils.add(new Resource(partName(name, branch), Resource.Kind.PUPILS, unavailable));
        });
  }

  private static String partName(String form, String branch) {
    return form + " " + branch;
  }

  private int group(String name) {
    return Objects.requireNonNull(groupsByName.get(name));
  }

  /** A class that agrees on a choice stays alone; the mixed ones are joined in small sets. */
  private List<List<Form>> join(List<Form> forms, String choice) {
    List<List<Form>> sets = new ArrayList<>();
    List<Form> mixed = new ArrayList<>();
    for (Form form : forms) {
      if (form.takers(choice).size() == 1) {
        sets.add(List.of(form));
      } else {
        mixed.add(form);
      }
    }
    // Where pupils were lined up by the choice, neighbours have the most in common.
    if (!profile.sortedBy.contains(choice)) {
      Collections.shuffle(mixed, random);
    }
    int size = profile.choice(choice).classesJoined();
    int count = mixed.isEmpty() ? 0 : Math.max(1, (mixed.size() + (size - 1) / 2) / size);
    for (int i = 0; i < count; i++) {
      List<Form> set =
          new ArrayList<>(mixed.subList(i * mixed.size() / count, (i + 1) * mixed.size() / count));
      set.sort(Comparator.comparing(Form::name));
      sets.add(set);
    }
    return sets;
  }

  private void addChoice(List<Form> joined, Unit unit, int largest) {
    boolean isBranch = unit.subject().equals(BRANCH);
    Map<String, List<Integer>> groupOfEachTaker = new TreeMap<>();
    for (Form form : joined) {
      form.takers(unit.subject())
          .forEach(
              (option, takers) -> {
                int whole = group(form.name());
                int group =
                    isBranch
                        ? groupsByName.getOrDefault(partName(form.name(), option), whole)
                        : whole;
                groupOfEachTaker
                    .computeIfAbsent(option, key -> new ArrayList<>())
                    .addAll(Collections.nCopies(takers, group));
              });
    }
    boolean coupled = groupOfEachTaker.size() > 1 && (!isBranch || profile.branchesCoupled);
    String band =
        coupled
            ? joined.stream().map(Form::name).collect(Collectors.joining("+"))
                + " "
                + unit.subject()
            : "";
    groupOfEachTaker.forEach(
        (option, takers) -> {
          List<Unit> units =
              isBranch ? profile.subjectsOf(option) : List.of(new Unit(option, unit.lengths()));
          for (List<Integer> set :
              coupled ? evenSets(takers, largest) : wholeSets(takers, largest)) {
            addSequence(units, set, band, isBranch && coupled);
          }
        });
  }

  private static List<List<Integer>> evenSets(List<Integer> takers, int largest) {
    int count = (takers.size() - 1) / largest + 1;
    return IntStream.range(0, count)
        .mapToObj(i -> takers.subList(i * takers.size() / count, (i + 1) * takers.size() / count))
        .toList();
  }

  /** Without a coupling, the pupils of one group cannot be spread over two courses. */
  private static List<List<Integer>> wholeSets(List<Integer> takers, int largest) {
    List<List<Integer>> sets = new ArrayList<>();
    for (int from = 0, to = 0; from < takers.size(); from = to) {
      while (to < takers.size() && takers.lastIndexOf(takers.get(to)) - from < largest) {
        to = takers.lastIndexOf(takers.get(to)) + 1;
      }
      sets.add(takers.subList(from, to));
    }
    return sets;
  }

  /** Branches divide their time in different ways, so they are coupled period by period. */
  private void addSequence(List<Unit> units, List<Integer> takers, String band, boolean singles) {
    int offset = 0;
    for (Unit unit : units) {
      Unit taught =
          singles ? new Unit(unit.subject(), Collections.nCopies(unit.periods(), 1)) : unit;
      addCourse(taught, takers.stream().distinct().toList(), takers.size(), band, offset);
      offset += taught.lengths().size();
    }
  }

  /** Each pupil of grades 12 and 13 takes one course from each band. */
  private void addUpperGrade(String name, int size) {
    addGroup(name, size, Map.of());
    int count = (size - 1) / profile.courseSize + 1;
    for (int band = 0; band < profile.bands.size(); band++) {
      Unit unit = profile.bands.get(band);
      List<String> offered = new ArrayList<>(Profile.split(unit.subject(), "/"));
      Collections.shuffle(offered, random);
      for (int course = 0; course < count; course++) {
        addCourse(
            new Unit(offered.get(course % offered.size()), unit.lengths()),
            List.of(group(name)),
            (size + course) / count,
            count > 1 ? name + " band " + (char) ('A' + band % 26) + "'".repeat(band / 26) : "",
            0);
      }
    }
  }

  private void addCourse(Unit unit, List<Integer> from, int size, String band, int offset) {
    courses.add(
        new Course(unit.subject(), from, size, unit.lengths(), band, offset, timeframe.size()));
  }
}
