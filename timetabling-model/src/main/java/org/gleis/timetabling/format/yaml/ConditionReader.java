package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Custom;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Times;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.timetable.CustomJudge;
import org.jspecify.annotations.Nullable;

/** Turns one key of a rule into a condition on a share of the lessons. */
final class ConditionReader {
  /** No limit of a week can reach this, and sums of limits cannot overflow. */
  static final int MAX_LIMIT = 1_000_000;

  private final Roster roster;
  private final Selector selector;
  private final Function<String, NamedConstraint> plugins;
  private final Week week;

  ConditionReader(Roster roster, Selector selector, Function<String, NamedConstraint> plugins) {
    this.roster = roster;
    this.selector = selector;
    this.plugins = plugins;
    week = roster.week;
  }

  /** Whether a condition has any use for one of {@link Keys#DETAILS}. */
  static boolean uses(String key, String detail) {
    return switch (detail) {
      case "within" ->
          Keys.LOADS.containsKey(key) || Keys.COUNTS.contains(key) || key.equals("avoid_room");
      case "in_each" -> key.endsWith("_lessons");
      case "allow_empty" -> Keys.COUNTS.contains(key);
      case "other" -> Keys.SPACINGS.containsKey(key);
      case "real_rooms" -> key.equals("room");
      default -> key.equals("constraint");
    };
  }

  /** The condition, or null if the key asks for nothing. */
  @Nullable Condition read(Node rule, String key, Selector.Share share) {
    Node value = rule.get(key);
    List<Integer> lessons = share.lessons();
    if (Keys.SPACINGS.containsKey(key)) {
      return pairs(rule, value, Keys.SPACINGS.get(key), share);
    } else if (Keys.LOADS.containsKey(key)) {
      return new Load(lessons, share.resource(), window(rule), Keys.LOADS.get(key), limit(value));
    } else if (Keys.ROOM_MOVES.containsKey(key)) {
      return new Moves(lessons, Moves.Place.ROOM, Keys.ROOM_MOVES.get(key), limit(value));
    } else if (Keys.BUILDING_MOVES.containsKey(key)) {
      return new Moves(lessons, Moves.Place.BUILDING, Keys.BUILDING_MOVES.get(key), limit(value));
    } else if (Keys.COUNTS.contains(key)) {
      return count(rule, key, lessons);
    }
    NameIndex rooms = roster.rooms.names;
    return switch (key) {
      case "during" -> new Times(lessons, roster.times.read(value), true);
      case "not_during" -> new Times(lessons, week.all().without(roster.times.read(value)), true);
      case "starts_at" -> new Times(lessons, roster.times.read(value), false);
      case "room" ->
          new Rooms(
              lessons, rooms.indicesOf(value.items()), rooms.indicesOf(rule.all("real_rooms")));
      case "avoid_room" -> new RoomTimes(lessons, rooms.indexOf(value), window(rule));
      default -> custom(rule, share);
    };
  }

  private static int limit(Node value) {
    return value.integer(0, MAX_LIMIT);
  }

  private Periods window(Node rule) {
    return rule.has("within") ? roster.times.read(rule.get("within")) : week.all();
  }

  private @Nullable Pairs pairs(Node rule, Node value, Spacing relation, Selector.Share share) {
    if (!Keys.takesNumber(relation) && !value.flag()) {
      return null;
    }
    int amount = Keys.takesNumber(relation) ? limit(value) : 0;
    if (!rule.has("other")) {
      return Pairs.among(share.lessons(), relation, amount);
    }
    List<Integer> others = selector.selectBeside(rule.get("other"), share);
    return others.isEmpty() ? null : new Pairs(share.lessons(), others, relation, amount);
  }

  /** A minimum and its maximum are one condition, which the maximum's key yields. */
  private @Nullable Count count(Node rule, String key, List<Integer> lessons) {
    String minKey = key.replace("max_", "min_");
    String maxKey = key.replace("min_", "max_");
    if (key.equals(minKey) && rule.has(maxKey)) {
      return null;
    }
    int min = rule.has(minKey) ? limit(rule.get(minKey)) : 0;
    int max = rule.has(maxKey) ? limit(rule.get(maxKey)) : Integer.MAX_VALUE;
    Periods window = window(rule);
    List<Periods> bins = List.of(window);
    if (key.endsWith("_at_once")) {
      Periods open = rule.has("within") ? window : window.without(week.breaks());
      bins = open.stream().mapToObj(Periods::of).toList();
    } else if (key.endsWith("_per_day")) {
      bins =
          week.eachDay().stream().map(window::intersection).filter(bin -> !bin.isEmpty()).toList();
    } else if (rule.has("in_each")) {
      bins =
          rule.all("in_each").stream().map(roster.times::read).map(window::intersection).toList();
    }
    return new Count(lessons, bins, min, max, rule.flagOf("allow_empty", min == 0));
  }

  private Custom custom(Node rule, Selector.Share share) {
    Node name = rule.get("constraint");
    try {
      Custom custom = bind(plugins.apply(name.text()), rule, share);
      // Lets the plugin refuse its arguments while their line is known.
      var unused = new CustomJudge(custom, week);
      return custom;
    } catch (IllegalArgumentException e) {
      throw name.error(String.valueOf(e.getMessage()));
    }
  }

  private Custom bind(NamedConstraint type, Node rule, Selector.Share share) {
    Node arguments = rule.has("arguments") ? rule.get("arguments") : Node.map();
    arguments.allow(type.parameters().stream().map(NamedConstraint.Parameter::name).toList());
    Map<String, List<Integer>> starts = new HashMap<>();
    Map<String, List<Integer>> numbers = new HashMap<>();
    boolean shareLeft = true;
    for (NamedConstraint.Parameter parameter : type.parameters()) {
      NamedConstraint.Kind kind = parameter.kind();
      boolean ofLessons =
          kind == NamedConstraint.Kind.VARIABLE || kind == NamedConstraint.Kind.VARIABLES;
      Node given = arguments.find(parameter.name());
      List<Integer> values;
      if (given != null && ofLessons) {
        values = lessonsIn(given, share);
      } else if (given != null) {
        values =
            given.items().stream()
                .map(item -> item.integer(-1_000_000_000, 1_000_000_000))
                .toList();
      } else if (ofLessons && shareLeft) {
        values = share.lessons();
        shareLeft = false;
      } else {
        throw rule.error(
            "'" + type.name() + "' needs '" + parameter.name() + "' under 'arguments'");
      }
      if (values.size() != 1
          && (kind == NamedConstraint.Kind.VARIABLE || kind == NamedConstraint.Kind.INTEGER)) {
        throw rule.error(
            "'%s' takes one %s, not %s"
                .formatted(parameter.name(), ofLessons ? "lesson" : "number", values.size()));
      }
      (ofLessons ? starts : numbers).put(parameter.name(), values);
    }
    return new Custom(type, starts, numbers);
  }

  /** Each item is a selection or an id, and a lesson may come twice. */
  private List<Integer> lessonsIn(Node given, Selector.Share share) {
    List<Integer> lessons = new ArrayList<>();
    for (Node item : given.items()) {
      Node byId = Node.map();
      byId.put("lesson", item);
      lessons.addAll(selector.selectBeside(item.isMap() ? item : byId, share));
    }
    return lessons;
  }
}
