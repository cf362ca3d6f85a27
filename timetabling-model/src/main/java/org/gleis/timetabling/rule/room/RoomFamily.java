package org.gleis.timetabling.rule.room;

import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;

/** Reads {@link Rooms} and {@link RoomTimes}. */
public final class RoomFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return List.of("room", "avoid_room");
  }

  @Override
  public List<String> details(String key) {
    return List.of(key.equals("room") ? "real_rooms" : "within");
  }

  @Override
  public boolean judgesLessonsAlone() {
    return true;
  }

  @Override
  public Condition read(Statement statement) {
    List<Integer> rooms = statement.value().rooms();
    if (statement.key().equals("room")) {
      List<Integer> real =
          statement.find("real_rooms").map(Statement.Value::rooms).orElse(List.of());
      return new Rooms(statement.lessons(), rooms, real);
    } else if (rooms.size() != 1) {
      throw new IllegalArgumentException("'avoid_room' takes one room, not " + rooms.size());
    }
    return new RoomTimes(statement.lessons(), rooms.get(0), statement.within());
  }
}
