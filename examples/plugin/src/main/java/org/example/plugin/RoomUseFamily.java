package org.example.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/** Lessons use each room for at most so many periods a day. Each period too many is one unit. */
public final class RoomUseFamily implements RuleFamily {
  private static final String KEY = "max_room_use_per_day";

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Condition read(Statement statement) {
    return new RoomUse(statement.lessons(), statement.value().limit());
  }

  private record RoomDay(int room, int day) {}

  private record RoomUse(List<Integer> lessons, int limit) implements Condition {
    @Override
    public void check(TimetableView timetable, Findings findings) {
      SchoolView school = timetable.school();
      Map<RoomDay, List<Integer>> uses = new LinkedHashMap<>();
      for (int lesson : timetable.placed(lessons)) {
        if (timetable.room(lesson) != SchoolView.NO_ROOM) {
          RoomDay at = new RoomDay(timetable.room(lesson), timetable.day(lesson));
          uses.computeIfAbsent(at, unused -> new ArrayList<>()).add(lesson);
        }
      }
      uses.forEach(
          (at, there) -> {
            int periods = there.stream().mapToInt(school::lengthOf).sum();
            String room = school.roomName(at.room);
            String day = school.week().days().get(at.day);
            findings.add(
                periods - limit, there, () -> room + " is used " + periods + " periods on " + day);
          });
    }

    @Override
    public String sentence(Words words) {
      return "at most " + Words.count(limit, "period") + " a day in a room: " + words.ids(lessons);
    }

    @Override
    public Map<String, Object> keys(SchoolView school) {
      return Map.of(KEY, limit);
    }

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.MONOTONE, Trait.SYMMETRIC);
    }
  }
}
