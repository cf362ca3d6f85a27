package org.gleis.timetabling.format.fet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gleis.timetabling.format.fet.ResourceRules.Template;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/** The constraints of the modes Mornings-Afternoons and Terms, and the teachers' behaviour. */
public final class ModeRules {
  /** Each behaviour, by the number of days on which it allows work in both halves. */
  public static final List<String> BEHAVIOURS =
      List.of(
          "Exclusive",
          "One day exception",
          "Two days exception",
          "Three days exception",
          "Four days exception",
          "Five days exception");

  public static final String UNRESTRICTED = "Unrestricted";
  public static final String BEHAVIOUR = "Mornings_Afternoons_Behavior";

  private static final Pattern NOT_ON_HALF_DAYS =
      Pattern.compile("MaxGapsBetweenActivities|.*MinRestingHours|Students(Set)?MaxSpanPerDay");

  private final School school;
  private final Week week;
  private final Catalogue catalogue;
  private final Activities activities;
  private final List<Rule> rules;
  private final ActivityRules listed;
  private final ResourceRules people;

  ModeRules(School school, Catalogue catalogue, Activities activities, List<Rule> rules) {
    this.school = school;
    this.catalogue = catalogue;
    this.activities = activities;
    this.rules = rules;
    week = school.week();
    listed = new ActivityRules(school, catalogue, activities, rules);
    people = new ResourceRules(school, catalogue, activities, rules);
  }

  void addBehaviours(Element root, List<String> warnings) {
    if (!week.hasHalfDays()) {
      return;
    }
    String build = Mode.buildOf(root);
    Map<Integer, Integer> excepted = new HashMap<>();
    for (int days = 1; days < BEHAVIOURS.size(); days++) {
      String count = BEHAVIOURS.get(days).replace(" day", "_Day").replace(" exception", "");
      for (Element name :
          Catalogue.entries(root, "Exception_Teachers_" + count + "_List", "Teacher")) {
        if (catalogue.teachers.contains(name.text())) {
          excepted.put(catalogue.teachers.indexOf(name), days);
        }
      }
    }
    Remarks remarks = new Remarks();
    for (Element entry : Catalogue.entries(root, "Teachers_List", "Teacher")) {
      int teacher = catalogue.teachers.indexOf(entry.get("Name"));
      Element stated = entry.find(BEHAVIOUR);
      int days = stated != null ? daysOf(stated) : build.equals("morocco") ? 0 : Load.NO_MAX;
      if (stated == null && !build.equals("morocco") && !build.equals("algeria")) {
        remarks.add(entry, "a teacher lacks <" + BEHAVIOUR + ">, which is read as " + UNRESTRICTED);
      }
      days = excepted.getOrDefault(teacher, days);
      if (days < week.wholeDays().size() && !school.lessonsOf(teacher).isEmpty()) {
        Load load =
            Limit.MAX_BOTH_HALVES.on(week, school.lessonsOf(teacher), teacher, week.all(), days);
        rules.add(new Rule(new Rule.Source(BEHAVIOUR, entry.line()), load, Rule.HARD));
      }
    }
    warnings.addAll(remarks.list());
  }

  private static int daysOf(Element behaviour) {
    String word = behaviour.text().strip();
    if (word.equals(UNRESTRICTED)) {
      return Load.NO_MAX;
    } else if (!BEHAVIOURS.contains(word)) {
      throw behaviour.invalid(UNRESTRICTED + ", " + String.join(", ", BEHAVIOURS));
    }
    return BEHAVIOURS.indexOf(word);
  }

  /** Adds the statement's rules, or says that it is not of this kind. */
  boolean read(Statement it) {
    if (week.hasHalfDays() && NOT_ON_HALF_DAYS.matcher(it.type()).matches()) {
      throw misplaced(it);
    }
    switch (it.type()) {
      case "MinHalfDaysBetweenActivities" -> listed.minDays(onHalves(it), Partition.DAY);
      case "MaxHalfDaysBetweenActivities" -> listed.maxDays(onHalves(it), Partition.DAY, "MaxDays");
      case "MaxTermsBetweenActivities" ->
          listed.maxDays(in(Mode.TERMS, it), Partition.TERM, "MaxTerms");
      case "ActivitiesMaxInATerm" ->
          perTerm(it, 0, it.count("Max_Number_of_Activities_in_A_Term"), true);
      case "ActivitiesMinInATerm" ->
          perTerm(
              it,
              it.count("Min_Number_of_Activities_in_A_Term"),
              Integer.MAX_VALUE,
              it.element().flagOf(false, "Allow_Empty_Terms"));
      case "ActivitiesOccupyMaxTerms" ->
          rules.add(
              it.rule(
                  Limit.MAX_DAYS.on(
                      terms(it),
                      activities.listedIn(it.element()),
                      SchoolView.NOBODY,
                      week.all(),
                      it.count("Max_Number_of_Occupied_Terms"))));
      default -> {
        return people.read(it, this::template);
      }
    }
    return true;
  }

  private void perTerm(Statement it, int min, int max, boolean allowEmpty) {
    rules.add(
        it.rule(new Count(activities.listedIn(it.element()), terms(it), min, max, allowEmpty)));
  }

  private List<Periods> terms(Statement it) {
    in(Mode.TERMS, it);
    return week.parts(Partition.TERM);
  }

  private @Nullable Template template(Statement it, String measure, String subject) {
    boolean teachers = subject.startsWith("Teacher");
    for (ModeLimit row : ModeLimit.values()) {
      if (row.measure.equals(measure) && row.existsFor(teachers)) {
        return load(it, row, teachers);
      }
    }
    return switch (measure) {
      case "ActivityTagMaxHoursDailyRealDays" ->
          people.tagged(it, load(it, ModeLimit.MAX_HOURS, teachers));
      case "MorningIntervalMaxDaysPerWeek" -> interval(it, week.mornings());
      case "AfternoonIntervalMaxDaysPerWeek" -> interval(it, week.afternoons());
      case "MaxGapsPerMorningAndAfternoon" -> gapsOfBothHalves(onHalves(it).count("Max_Gaps"));
      case "MinHoursDaily" -> week.hasHalfDays() ? minHours(it, teachers) : null;
      default -> null;
    };
  }

  private Template load(Statement it, ModeLimit row, boolean teachers) {
    Element element = in(row.range.mode(), it).element();
    int number = row.tag.isEmpty() ? row.fixed : it.count(row.tagFor(teachers), row.tag);
    String exception = row.exceptionTag(teachers);
    Limit limit =
        !exception.isEmpty() && element.flagOf(false, exception) ? row.excepted() : row.limit;
    Partition by = row.range.partition();
    Periods window = row.range.window(week);
    boolean allowEmpty = row.emptyTag().isEmpty() || element.flagOf(teachers, row.emptyTag());
    return people.withDays(
        people.load(by, window, limit, number),
        by,
        window,
        allowEmpty ? 0 : week.wholeDays().size());
  }

  /** The minimum binds each half that is used, but it is the whole day that may not be empty. */
  private Template minHours(Statement it, boolean teachers) {
    return people.withDays(
        people.load(
            Partition.DAY, week.all(), Limit.MIN_HOURS_DAILY, it.count("Minimum_Hours_Daily")),
        Partition.WHOLE_DAY,
        week.all(),
        it.element().flagOf(teachers, "Allow_Empty_Days") ? 0 : week.wholeDays().size());
  }

  private Template interval(Statement it, Periods halves) {
    Periods window = catalogue.intervalIn(onHalves(it).element()).intersection(halves);
    return people.load(Partition.DAY, window, Limit.MAX_DAYS, it.count("Max_Days_Per_Week"));
  }

  private Template gapsOfBothHalves(int gaps) {
    return (resource, lessons) ->
        week.parts(Partition.WHOLE_DAY).stream()
            .flatMap(
                day ->
                    people
                        .load(Partition.DAY, day, Limit.MAX_GAPS, gaps)
                        .on(resource, lessons)
                        .stream())
            .toList();
  }

  private Statement onHalves(Statement it) {
    return in(Mode.MORNINGS_AFTERNOONS, it);
  }

  private Statement in(Mode mode, Statement it) {
    if (catalogue.mode != mode) {
      throw misplaced(it);
    }
    return it;
  }

  private InputException misplaced(Statement it) {
    return it.element()
        .error("FET's mode " + catalogue.mode.word() + " has no " + it.element().name());
  }
}
