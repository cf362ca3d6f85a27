package org.gleis.timetabling.format.xhstt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Staffing;

/** Turns each constraint into one rule for each point at which it applies. */
final class ConstraintReader {
  final List<Rule> rules = new ArrayList<>();
  final IdentityHashMap<Rule, Point> points = new IdentityHashMap<>();
  private final Instance instance;
  private final List<List<Integer>> lessonsByResource;

  ConstraintReader(Instance instance) {
    this.instance = instance;
    lessonsByResource = Course.lessonsByResource(instance.courses, instance.resources.size());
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
            price.portions(quotas()).forEach(some -> eachEventGroup(new Meetings.Spread(some)));
        case "LinkEventsConstraint" -> eachEventGroup(new Meetings.Link());
        case "OrderEventsConstraint" ->
            Directory.listIn(appliesTo, "EventPairs").forEach(this::order);
        case "AssignResourceConstraint" -> eachOpenSlot(Staffing.Measure.FILLED, List.of());
        case "PreferResourcesConstraint" ->
            eachOpenSlot(Staffing.Measure.WANTED, List.copyOf(instance.resources.listedIn(xml)));
        case "AvoidSplitAssignmentsConstraint" -> eventGroups().forEach(this::steady);
        case "AvoidClashesConstraint" -> clashes();
        case "AvoidUnavailableTimesConstraint" ->
            eachResource(Duty.Measure.BUSY_PERIODS, List.of(instance.grid.listedIn(xml)), 0, 0);
        case "LimitIdleTimesConstraint" -> bounded(Duty.Measure.IDLE_PERIODS, bins());
        case "ClusterBusyTimesConstraint" -> bounded(Duty.Measure.BUSY_BINS, bins());
        case "LimitBusyTimesConstraint" ->
            price.portions(bins()).forEach(some -> bounded(Duty.Measure.BUSY_PERIODS, some));
        case "LimitWorkloadConstraint" -> bounded(Duty.Measure.WORKLOAD, List.of());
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

    private List<Meetings.Quota> quotas() {
      List<Meetings.Quota> quotas = new ArrayList<>();
      for (Element group : Directory.listIn(xml, "TimeGroups")) {
        quotas.add(
            new Meetings.Quota(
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

    private void eachEventGroup(Meetings.Demand demand) {
      for (Element group : eventGroups()) {
        addForGroup(group, Meetings.of(instance.courses, instance.events.group(group), demand));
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
        eachResource(Duty.Measure.CLASHES, List.of(bin), 0, 0);
      }
    }

    private void bounded(Duty.Measure measure, List<Periods> bins) {
      eachResource(measure, List.copyOf(bins), number("Minimum"), number("Maximum"));
    }

    private void eachResource(Duty.Measure measure, List<Periods> bins, int min, int max) {
      for (int resource : instance.resources.listedIn(appliesTo)) {
        add(
            new Point(Point.Kind.RESOURCE, instance.resources.id(resource)),
            new Duty(resource, lessonsByResource.get(resource), measure, bins, min, max));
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
