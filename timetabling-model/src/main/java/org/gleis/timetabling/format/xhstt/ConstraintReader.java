package org.gleis.timetabling.format.xhstt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.busy.Measure;
import org.gleis.timetabling.rule.count.Spread;
import org.gleis.timetabling.rule.meeting.Meetings;
import org.gleis.timetabling.rule.staff.Clashes;
import org.gleis.timetabling.rule.staff.Staffing;
import org.gleis.timetabling.rule.staff.Workload;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;

/** Turns each constraint into one rule for each point at which it applies. */
final class ConstraintReader {
  final List<Rule> rules = new ArrayList<>();
  final IdentityHashMap<Rule, Point> points = new IdentityHashMap<>();
  private final Instance instance;
  private final School school;

  ConstraintReader(Instance instance, School school) {
    this.instance = instance;
    this.school = school;
    for (Element constraint : Directory.listIn(instance.element, "Constraints")) {
      new One(constraint).read();
    }
  }

  private final class One {
    private final Element xml;
    private final Element appliesTo;
    private final Price price;

    One(Element xml) {
      this.xml = xml;
      price = Price.of(xml);
      appliesTo = xml.get("AppliesTo");
    }

    void read() {
      switch (xml.name()) {
        case "AssignTimeConstraint" -> eachEvent(new Meetings.Placed(), false);
        case "SplitEventsConstraint" ->
            eachEvent(
                new Meetings.Split(
                    number("MinimumDuration"),
                    number("MaximumDuration"),
                    number("MinimumAmount"),
                    number("MaximumAmount")),
                true);
        case "DistributeSplitEventsConstraint" ->
            eachEvent(
                new Meetings.OfLength(number("Duration"), number("Minimum"), number("Maximum")),
                true);
        case "PreferTimesConstraint" ->
            eachEvent(
                new Meetings.StartIn(instance.grid.listedIn(xml), xml.countOf("Duration", 0)),
                false);
        case "SpreadEventsConstraint" ->
            price
                .portions(quotas())
                .forEach(
                    some -> eachEventGroup(events -> Spread.of(instance.courses, events, some)));
        case "LinkEventsConstraint" ->
            eachEventGroup(events -> Meetings.of(instance.courses, events, new Meetings.Link()));
        case "OrderEventsConstraint" ->
            Directory.listIn(appliesTo, "EventPairs").forEach(this::order);
        case "AssignResourceConstraint" -> eachOpenSlot(Staffing.Measure.FILLED, List.of());
        case "PreferResourcesConstraint" ->
            eachOpenSlot(Staffing.Measure.WANTED, List.copyOf(instance.resources.listedIn(xml)));
        case "AvoidSplitAssignmentsConstraint" -> eventGroups().forEach(this::steady);
        case "AvoidClashesConstraint" -> clashes();
        case "AvoidUnavailableTimesConstraint" ->
            loads(Measure.PERIODS_OF_PART_BY_PERIOD, List.of(instance.grid.listedIn(xml)), 0, 0);
        case "LimitIdleTimesConstraint" -> bounded(Measure.GAPS, bins());
        case "ClusterBusyTimesConstraint" -> bounded(Measure.USED_PARTS, bins());
        case "LimitBusyTimesConstraint" ->
            price
                .portions(bins())
                .forEach(some -> bounded(Measure.PERIODS_OF_PART_BY_PERIOD, some));
        case "LimitWorkloadConstraint" -> workloads(number("Minimum"), number("Maximum"));
        default -> throw xml.error("<" + xml.name() + "> is none of XHSTT's 16 constraint types");
      }
      refuseExtensions();
    }

    /** The format's dialect for nurse rosters adds these, and they change the cost. */
    private void refuseExtensions() {
      List<Element> found =
          new ArrayList<>(xml.all("AllowZero", "AppliesToTimeGroup", "ResourceHistory"));
      if (xml.isNamed("LimitWorkloadConstraint")) {
        found.addAll(xml.all("TimeGroups", "Times"));
      }
      for (Element group : Directory.listIn(xml, "TimeGroups")) {
        if (group.attribute("Polarity").equals("negative")) {
          throw group.error("the attribute Polarity is not part of XHSTT for schools");
        }
      }
      if (!found.isEmpty()) {
        throw found
            .get(0)
            .error(
                "<"
                    + found.get(0).name()
                    + "> is not part of <"
                    + xml.name()
                    + "> in XHSTT for schools");
      }
    }

    private int number(String tag) {
      return xml.get(tag).count();
    }

    private List<Periods> bins() {
      return Directory.listIn(xml, "TimeGroups").stream().map(instance.grid::group).toList();
    }

    private List<Spread.Quota> quotas() {
      List<Spread.Quota> quotas = new ArrayList<>();
      for (Element group : Directory.listIn(xml, "TimeGroups")) {
        quotas.add(
            new Spread.Quota(
                instance.grid.group(group),
                group.get("Minimum").count(),
                group.get("Maximum").count()));
      }
      return quotas;
    }

    private List<Element> eventGroups() {
      return Directory.listIn(appliesTo, "EventGroups");
    }

    private void eachEvent(Meetings.Demand demand, boolean evenIfPreassigned) {
      for (int event : instance.events.listedIn(appliesTo)) {
        if (evenIfPreassigned || instance.courses.get(event).start() == Course.ANY_START) {
          addForEvent(event, Meetings.of(instance.courses, List.of(event), demand));
        }
      }
    }

    private void eachEventGroup(Function<List<Integer>, Condition> onEvents) {
      for (Element group : eventGroups()) {
        addForGroup(group, onEvents.apply(instance.events.group(group)));
      }
    }

    private void order(Element pair) {
      int first = instance.events.member(pair.get("FirstEvent"));
      int second = instance.events.member(pair.get("SecondEvent"));
      Meetings.Order order =
          new Meetings.Order(
              pair.countOf("MinSeparation", 0), pair.countOf("MaxSeparation", Integer.MAX_VALUE));
      addForEvent(first, Meetings.of(instance.courses, List.of(first, second), order));
    }

    private void eachOpenSlot(Staffing.Measure measure, List<Integer> wanted) {
      for (int event : instance.events.listedIn(appliesTo)) {
        int slot = instance.slotOf(event, xml.get("Role"));
        if (slot >= 0 && instance.courses.get(event).slots().get(slot).isOpen()) {
          List<Staffing.Post> post = List.of(new Staffing.Post(event, slot));
          addForEvent(event, Staffing.of(instance.courses, post, measure, wanted));
        }
      }
    }

    private void steady(Element group) {
      List<Staffing.Post> posts = new ArrayList<>();
      for (int event : instance.events.group(group)) {
        int slot = instance.slotOf(event, xml.get("Role"));
        if (slot >= 0) {
          posts.add(new Staffing.Post(event, slot));
        }
      }
      addForGroup(group, Staffing.of(instance.courses, posts, Staffing.Measure.STEADY, List.of()));
    }

    private void clashes() {
      Periods all = instance.grid.week.open();
      for (Periods bin :
          price.byPart() ? all.stream().mapToObj(Periods::of).toList() : List.of(all)) {
        eachResource((resource, lessons) -> new Clashes(resource, lessons, bin));
      }
    }

    private void workloads(int min, int max) {
      eachResource((resource, lessons) -> new Workload(resource, lessons, min, max));
    }

    private void bounded(Measure measure, List<Periods> bins) {
      loads(measure, List.copyOf(bins), number("Minimum"), number("Maximum"));
    }

    private void loads(Measure measure, List<Periods> bins, int min, int max) {
      eachResource(
          (resource, lessons) ->
              new Load(lessons, resource, school.week().all(), bins, measure, min, max));
    }

    private void eachResource(BiFunction<Integer, List<Integer>, Condition> onLessons) {
      for (int resource : instance.resources.listedIn(appliesTo)) {
        add(
            new Point(Point.Kind.RESOURCE, instance.resources.id(resource)),
            onLessons.apply(resource, school.possibleLessonsOf(resource)));
      }
    }

    private void addForEvent(int event, Condition condition) {
      add(new Point(Point.Kind.EVENT, instance.events.id(event)), condition);
    }

    private void addForGroup(Element group, Condition condition) {
      add(new Point(Point.Kind.EVENT_GROUP, Directory.referenceOf(group)), condition);
    }

    private void add(Point point, Condition condition) {
      if (price.weight() > 0) {
        Rule rule = price.on(condition);
        rules.add(rule);
        points.put(rule, point);
      }
    }
  }
}
