package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;

/** A file's activities as lessons, and the ways in which constraints select them. */
final class Activities {
  /** The index of an activity that is switched off. */
  static final int INACTIVE = -1;

  private final Catalogue catalogue;
  private final List<Lesson> lessons = new ArrayList<>();
  private final List<Integer> all = new ArrayList<>();
  private final List<Integer> components = new ArrayList<>();
  private final Map<Integer, Integer> byId = new HashMap<>();
  private final Map<String, List<Integer>> bySubject = new HashMap<>();
  private final Map<String, List<Integer>> byTag = new HashMap<>();

  Activities(Element root, Catalogue catalogue) {
    this.catalogue = catalogue;
    for (Element activity : Catalogue.entries(root, "Activities_List", "Activity")) {
      int id = activity.get("Id").count();
      boolean active = activity.flagOf(true, "Active");
      if (byId.put(id, active ? lessons.size() : INACTIVE) != null) {
        throw activity.error("there are two activities with the id " + id);
      }
      if (active) {
        add(activity, id);
      }
    }
  }

  private void add(Element activity, int id) {
    List<Integer> groups = catalogue.students.names.indicesOf(named(activity, "Students"));
    long pupils = 0;
    for (int group : groups) {
      pupils += catalogue.students.groups().get(group).size();
    }
    Set<String> tags = new LinkedHashSet<>();
    for (Element tag : named(activity, "Activity_Tag")) {
      tags.add(catalogue.tags.resolve(tag));
    }
    int length = activity.get("Duration").count();
    if (length < 1 || length > catalogue.grid().hoursPerDay()) {
      throw activity.get("Duration").invalid("1 to " + catalogue.grid().hoursPerDay() + " hours");
    }
    Lesson lesson =
        new Lesson(
            Integer.toString(id),
            catalogue.subjects.resolve(activity.get("Subject")),
            length,
            catalogue.teachers.indicesOf(named(activity, "Teacher")),
            groups,
            activity.countOf("Number_of_Students", (int) Math.min(pupils, Integer.MAX_VALUE)),
            List.of(),
            List.copyOf(tags),
            "");
    Integer index = lessons.size();
    lessons.add(lesson);
    all.add(index);
    int firstOfSplit = activity.countOf("Activity_Group_Id", 0);
    components.add(firstOfSplit == 0 ? 1 : id - firstOfSplit + 1);
    bySubject.computeIfAbsent(lesson.subject(), subject -> new ArrayList<>()).add(index);
    for (String tag : tags) {
      byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(index);
    }
  }

  private static List<Element> named(Element activity, String tag) {
    List<Element> references = activity.all(tag);
    references.removeIf(reference -> reference.text().isEmpty());
    return references;
  }

  List<Lesson> lessons() {
    return lessons;
  }

  List<Integer> all() {
    return all;
  }

  /** The lesson with the id in {@code reference}, or {@link #INACTIVE}. */
  int indexOf(Element reference) {
    Integer index = byId.get(reference.count());
    if (index == null) {
      throw reference.error("there is no activity with the id " + reference.count());
    }
    return index;
  }

  /** The active ones of the activities that {@code parent} lists by id. */
  List<Integer> listedIn(Element parent) {
    Set<Integer> listed = new LinkedHashSet<>();
    for (Element id : parent.all("Activity_Id")) {
      listed.add(indexOf(id));
    }
    listed.remove(INACTIVE);
    return List.copyOf(listed);
  }

  List<Integer> tagged(String tag) {
    return byTag.getOrDefault(tag, List.of());
  }

  List<Integer> tagged(String tag, List<Integer> among) {
    List<Integer> tagged = new ArrayList<>(among);
    tagged.removeIf(lesson -> !lessons.get(lesson).tags().contains(tag));
    return tagged;
  }

  /** For each of the tags that some of the lessons have, those lessons. */
  List<List<Integer>> byTag(List<String> tags, List<Integer> among) {
    return tags.stream().map(tag -> tagged(tag, among)).filter(it -> !it.isEmpty()).toList();
  }

  /** The lessons that pass each filter of a constraint; an empty filter passes all. */
  List<Integer> filteredBy(Element constraint, School school) {
    List<Integer> passed = all;
    if (!constraint.textOf("Teacher", "Teacher_Name").isEmpty()) {
      passed = school.lessonsOf(catalogue.teacherIn(constraint));
    }
    if (!constraint.textOf("Students", "Students_Name").isEmpty()) {
      Set<Integer> attended = new TreeSet<>();
      for (int member : school.groups().get(catalogue.studentsIn(constraint)).members()) {
        attended.addAll(school.lessonsOf(member));
      }
      passed = narrow(passed, List.copyOf(attended));
    }
    if (!constraint.textOf("Subject", "Subject_Name").isEmpty()) {
      String subject = catalogue.subjects.resolve(constraint.get("Subject", "Subject_Name"));
      passed = narrow(passed, bySubject.getOrDefault(subject, List.of()));
    }
    if (!constraint.textOf("Activity_Tag", "Activity_Tag_Name").isEmpty()) {
      passed = narrow(passed, tagged(catalogue.tagIn(constraint)));
    }
    int length = constraint.countOf("Duration", 0);
    int component = constraint.countOf("Component_Number", 0);
    List<Integer> result = new ArrayList<>();
    for (Integer lesson : passed) {
      if ((length == 0 || school.lengthOf(lesson) == length)
          && (component == 0 || components.get(lesson) == component)) {
        result.add(lesson);
      }
    }
    return result;
  }

  private List<Integer> narrow(List<Integer> passed, List<Integer> sortedFilter) {
    if (passed.size() == all.size()) {
      return sortedFilter;
    }
    List<Integer> both = new ArrayList<>(passed);
    both.removeIf(lesson -> Collections.binarySearch(sortedFilter, lesson) < 0);
    return both;
  }
}
