package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.school.Group;

/** FET's years, groups and subgroups. One name may stand under several parents. */
final class StudentSets {
  private static final String[] CHILD_TAG = {"Group", "Subgroup"};

  final Names names = new Names("students set");
  private final List<Element> declarations = new ArrayList<>();
  private final List<Integer> levels = new ArrayList<>();
  private final List<TreeSet<Integer>> children = new ArrayList<>();
  private final List<String> leafNames = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();

  /** Sets with no children become resources, numbered from {@code firstResource}. */
  StudentSets(List<Element> years, int firstResource) {
    for (Element year : years) {
      declare(year, 0);
    }
    int[] resourceOf = new int[children.size()];
    for (int set = 0; set < children.size(); set++) {
      if (children.get(set).isEmpty()) {
        resourceOf[set] = firstResource + leafNames.size();
        leafNames.add(names.list().get(set));
      }
    }
    for (int set = 0; set < children.size(); set++) {
      TreeSet<Integer> members = new TreeSet<>();
      collect(set, resourceOf, members);
      int size = declarations.get(set).countOf("Number_of_Students", 0);
      groups.add(new Group(names.list().get(set), List.copyOf(members), size, levels.get(set)));
    }
  }

  private int declare(Element set, int level) {
    Element name = set.get("Name");
    if (!names.contains(name.text())) {
      names.add(name);
      declarations.add(set);
      levels.add(level);
      children.add(new TreeSet<>());
    }
    int index = names.indexOf(name);
    if (levels.get(index) != level) {
      throw name.error("\"" + name.text() + "\" names students sets of two levels");
    }
    if (level < CHILD_TAG.length) {
      for (Element child : set.all(CHILD_TAG[level])) {
        int part = declare(child, level + 1);
        children.get(index).add(part);
      }
    }
    return index;
  }

  private void collect(int set, int[] resourceOf, Set<Integer> members) {
    if (children.get(set).isEmpty()) {
      members.add(resourceOf[set]);
    }
    for (int child : children.get(set)) {
      collect(child, resourceOf, members);
    }
  }

  List<String> leafNames() {
    return leafNames;
  }

  List<Group> groups() {
    return groups;
  }
}
