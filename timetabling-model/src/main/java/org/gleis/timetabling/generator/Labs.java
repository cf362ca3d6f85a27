package org.gleis.timetabling.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.spi.Periods;

/** The labs and other special rooms, and which courses may ask for one. */
final class Labs {
  private Labs() {}

  static List<Room> rooms(Profile profile) {
    Map<String, Integer> numbers = new HashMap<>();
    List<Room> rooms = new ArrayList<>();
    for (Profile.Lab lab : profile.labs) {
      String kind = String.join("-", lab.equipment());
      String name = kind + " " + numbers.merge(kind, 1, Integer::sum);
      rooms.add(new Room(name, lab.seats(), "", lab.equipment(), Periods.NONE, List.of()));
    }
    return rooms;
  }

  /**
   * The equipment that each course asks for. Where labs are short the older pupils get them, and
   * the younger stay in their classroom. The tally only counts: it binds no course to a room or a
   * time.
   */
  static List<List<String>> grant(Profile profile, List<Course> courses) {
    List<List<Course>> tally = new ArrayList<>();
    profile.labs.forEach(lab -> tally.add(new ArrayList<>()));
    double[] use = new double[tally.size()];
    List<List<String>> granted = new ArrayList<>(Collections.nCopies(courses.size(), List.of()));
    for (int index = courses.size() - 1; index >= 0; index--) {
      Course course = courses.get(index);
      String equipment = profile.equipmentBySubject.get(course.subject());
      double share = 100.0 * course.periods() / course.timeframe();
      int best = -1;
      for (int lab = 0; equipment != null && lab < use.length; lab++) {
        if (profile.labs.get(lab).equipment().contains(equipment)
            && profile.labs.get(lab).seats() >= course.pupils()
            && use[lab] + share <= profile.labUse
            && (best < 0 || use[lab] < use[best])
            && tally.get(lab).stream().noneMatch(course::runsBeside)) {
          best = lab;
        }
      }
      if (equipment != null && best >= 0) {
        use[best] += share;
        tally.get(best).add(course);
        granted.set(index, List.of(equipment));
      }
    }
    return granted;
  }
}
