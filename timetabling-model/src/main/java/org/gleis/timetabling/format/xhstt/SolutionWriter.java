package org.gleis.timetabling.format.xhstt;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;

/** Makes an archive of an instance and one solution, with its report. Order matters in XHSTT. */
final class SolutionWriter {
  private final Instance instance;
  private final School school;
  private final IdentityHashMap<Rule, Point> points;

  SolutionWriter(Instance instance, School school, IdentityHashMap<Rule, Point> points) {
    this.instance = instance;
    this.school = school;
    this.points = points;
  }

  Element archive(Timetable timetable) {
    Verdict verdict = Checker.check(school, timetable);
    Element archive = Element.named("HighSchoolTimetableArchive");
    archive.addChild("Instances").add(instance.element);
    Element group = archive.addChild("SolutionGroups").addChild("SolutionGroup");
    group.setAttribute("Id", "Gleis");
    Element about = group.addChild("MetaData");
    about.with("Contributor", "Gleis");
    about.with("Date", LocalDate.now(ZoneOffset.UTC));
    about.with(
        "Description",
        verdict.isValid()
            ? "A valid timetable"
            : "NOT VALID: this timetable breaks required constraints");
    Element solution = refer(group, "Solution", Directory.idOf(instance.element));
    Element events = solution.addChild("Events");
    for (Course course : school.courses()) {
      for (Meeting meeting : Meeting.of(school, course, timetable.placements())) {
        addMeeting(refer(events, "Event", course.id()), course, meeting);
      }
    }
    addReport(solution.addChild("Report"), verdict);
    return archive;
  }

  private void addMeeting(Element event, Course course, Meeting meeting) {
    event.with("Duration", meeting.length());
    if (meeting.isPlaced()) {
      refer(event, "Time", instance.grid.idOf(meeting.start()));
    }
    Element resources = Element.named("Resources");
    for (int slot = 0; slot < course.slots().size(); slot++) {
      int holder = meeting.placement().holder(course, slot);
      if (course.slots().get(slot).isOpen() && holder != SchoolView.NOBODY) {
        refer(resources, "Resource", instance.resources.id(holder))
            .with("Role", course.slots().get(slot).role());
      }
    }
    if (!resources.children().isEmpty()) {
      event.add(resources);
    }
  }

  private void addReport(Element report, Verdict verdict) {
    report.with("InfeasibilityValue", verdict.hard());
    report.with("ObjectiveValue", Math.round(verdict.soft()));
    for (Point.Kind kind : Point.Kind.values()) {
      Map<String, Map<String, Long>> costs = new LinkedHashMap<>();
      for (Violation violation : verdict.violations()) {
        Rule rule = requireNonNull(violation.rule());
        Point point = requireNonNull(points.get(rule));
        if (point.kind() == kind) {
          costs
              .computeIfAbsent(point.id(), id -> new LinkedHashMap<>())
              .merge(
                  rule.source().name(),
                  violation.hardCost() + Math.round(violation.cost()),
                  Long::sum);
        }
      }
      if (!costs.isEmpty()) {
        Element section = report.addChild(kind.tag + "s");
        costs.forEach(
            (id, byConstraint) -> {
              Element at = refer(section, kind.tag, id);
              byConstraint.forEach(
                  (name, cost) -> refer(at, "Constraint", name).with("Cost", cost));
            });
      }
    }
  }

  private static Element refer(Element parent, String tag, String id) {
    Element child = parent.addChild(tag);
    child.setAttribute("Reference", id);
    return child;
  }
}
