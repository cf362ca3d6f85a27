package org.gleis.timetabling.rule.quota;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.Watcher;

/** The kernel's form of a {@link Quota}: a sum for each cell, over a bit for each thing in it. */
final class QuotaEncoder {
  /** The ways in which each thing, and a lesson that puts the cell under the limit, gets there. */
  private record Ways(Map<Integer, List<Bit>> things, List<Bit> binding) {}

  private final Quota quota;
  private final Encoding encoding;
  private final SchoolView school;
  private final Map<Quota.Cell, Ways> cells = new LinkedHashMap<>();

  QuotaEncoder(Quota quota, Encoding encoding) {
    this.quota = quota;
    this.encoding = encoding;
    school = encoding.school();
  }

  void post() {
    for (int lesson : quota.lessons()) {
      if (!quota.mindsRooms()) {
        add(lesson, SchoolView.NO_ROOM, "", encoding.and());
        continue;
      }
      for (int room : encoding.options(lesson, Watcher.ROOM)) {
        String place = quota.placeOf(room, school);
        if (place != null) {
          add(lesson, room, place, encoding.chooses(lesson, Watcher.ROOM, it -> it == room));
        }
      }
    }
    for (Ways ways : cells.values()) {
      Bit bound =
          quota.measure() == Quota.Measure.ROOMS_PER_BUILDING && !quota.rooms().isEmpty()
              ? encoding.or(ways.binding)
              : encoding.and();
      Tally tally = new Tally().add(-quota.limit());
      ways.things.forEach(
          (thing, bits) ->
              tally.add(
                  quota.measure() == Quota.Measure.PUPILS ? school.pupilsOf(thing) : 1,
                  encoding.and(encoding.or(bits), bound)));
      encoding.countExcess(tally);
    }
  }

  private void add(int lesson, int room, String place, Bit there) {
    int length = school.lengthOf(lesson);
    boolean onSets = quota.measure() == Quota.Measure.TIME_SETS;
    if (onSets) {
      encoding.forbid(
          encoding.and(
              there,
              encoding.startsWhere(lesson, start -> quota.partsTouched(start, length).length > 1)));
    }
    for (int part = 0; part < quota.parts().size(); part++) {
      Periods periods = quota.parts().get(part);
      Bit inside =
          encoding.and(
              there, encoding.startsWhere(lesson, start -> periods.countIn(start, length) > 0));
      Ways ways =
          cells.computeIfAbsent(
              new Quota.Cell(place, onSets ? Quota.ALL_PARTS : part),
              cell -> new Ways(new TreeMap<>(), new ArrayList<>()));
      if (quota.binds(room)) {
        ways.binding.add(inside);
      }
      int[] things =
          switch (quota.measure()) {
            case LESSONS_PER_ROOM, PUPILS -> new int[] {lesson};
            case ROOMS_PER_BUILDING -> new int[] {room};
            case KINDS -> quota.kindsOf(lesson);
            case TIME_SETS -> new int[] {part};
          };
      for (int thing : things) {
        ways.things.computeIfAbsent(thing, it -> new ArrayList<>()).add(inside);
      }
    }
  }
}
