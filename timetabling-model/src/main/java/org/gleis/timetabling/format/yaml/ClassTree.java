package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;

/** Recovers which groups are parts of which, since a school only keeps their members. */
public final class ClassTree {
  private final List<Group> groups;
  private final Map<Integer, Group> leafOf = new HashMap<>();
  private final Map<Integer, List<Group>> byFirstMember = new HashMap<>();

  public ClassTree(School school) {
    groups = new ArrayList<>(school.groups());
    for (Group group : groups) {
      int first = group.members().get(0);
      byFirstMember.computeIfAbsent(first, unused -> new ArrayList<>()).add(group);
      if (group.members().size() == 1
          && group.name().equals(school.resources().get(first).name())) {
        leafOf.put(first, group);
      }
    }
    for (int index = 0; index < school.resources().size(); index++) {
      Resource resource = school.resources().get(index);
      if (resource.kind() == Resource.Kind.PUPILS && !leafOf.containsKey(index)) {
        leafOf.put(index, new Group(resource.name(), List.of(index), 0, 0));
        groups.add(leafOf.get(index));
      }
    }
  }

  /** The school's groups, and one more for any undivided pupils that have none. */
  public List<Group> groups() {
    return groups;
  }

  /** The group that consists of this resource alone. */
  public Group leafOf(int resource) {
    return requireNonNull(leafOf.get(resource));
  }

  /** Groups that together have exactly this one's members; none if it is undivided. */
  public List<Group> partsOf(Group whole) {
    List<Group> parts = new ArrayList<>();
    if (leafOf(whole.members().get(0)).equals(whole)) {
      return parts;
    }
    Set<Integer> members = new HashSet<>(whole.members());
    Set<Integer> left = new TreeSet<>(members);
    for (int member : whole.members()) {
      for (Group group : byFirstMember.getOrDefault(member, List.of())) {
        if (group.level() == whole.level() + 1 && members.containsAll(group.members())) {
          parts.add(group);
          group.members().forEach(left::remove);
        }
      }
    }
    left.forEach(member -> parts.add(leafOf(member)));
    return parts;
  }
}
