package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.kernel.config.ConfigurationException;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.PlacementView;
import org.jspecify.annotations.Nullable;

/** One key of a rule on a share of the lessons, as its family is shown it. */
final class ConditionReader implements Statement {
  private final School school;
  private final Roster roster;
  private final Selector selector;
  private final Node rule;
  private final RuleFamilies.Key key;
  private final Selector.Share share;

  ConditionReader(
      School school,
      Roster roster,
      Selector selector,
      Node rule,
      RuleFamilies.Key key,
      Selector.Share share) {
    this.school = school;
    this.roster = roster;
    this.selector = selector;
    this.rule = rule;
    this.key = key;
    this.share = share;
  }

  /** The condition, or null if the key asks for nothing . */
  @Nullable Condition read() {
    try {
      Condition condition = key.family().read(this);
      if (condition == null) {
        return null;
      }
      // A wrong list would otherwise fail far from the class that made it.
      condition.lessons().forEach(school::idOf);
      // This lets a plugin refuse its arguments while their line is known.
      Checker.deviation(condition, new PlacementView(school, lesson -> Placement.UNPLACED));
      return condition;
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    } catch (PrunerFault fault) {
      throw fault.getCause() instanceof IllegalArgumentException refused ? refusal(refused) : fault;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(key.family().getClass(), e);
    }
  }

  private InputException refusal(IllegalArgumentException e) {
    return rule.get(key.name())
        .error(
            Objects.requireNonNullElse(
                e.getMessage(), "'" + key.name() + "' cannot take this value"));
  }

  @Override
  public SchoolView school() {
    return school;
  }

  @Override
  public String key() {
    return key.name();
  }

  @Override
  public Value value() {
    return new Given(rule.get(key.name()));
  }

  @Override
  public Optional<Value> find(String other) {
    return Optional.ofNullable(rule.find(other)).map(Given::new);
  }

  @Override
  public List<Integer> lessons() {
    return List.copyOf(share.lessons());
  }

  @Override
  public int resource() {
    return share.resource();
  }

  private final class Given implements Value {
    private final Node node;

    Given(Node node) {
      this.node = node;
    }

    @Override
    public int number(int min, int max) {
      return node.integer(min, max);
    }

    @Override
    public boolean flag() {
      return node.flag();
    }

    @Override
    public String text() {
      return node.text();
    }

    @Override
    public Periods times() {
      return roster.times.read(node);
    }

    @Override
    public List<Integer> rooms() {
      return roster.rooms.names.indicesOf(node.items());
    }

    /** Each item is a selection or an id, and a lesson may come twice. */
    @Override
    public List<Integer> lessons() {
      List<Integer> lessons = new ArrayList<>();
      for (Node item : node.items()) {
        Node byId = Node.map();
        byId.put("lesson", item);
        lessons.addAll(selector.selectBeside(item.isMap() ? item : byId, share));
      }
      return List.copyOf(lessons);
    }

    @Override
    public NamedConstraint constraint() {
      try {
        return new GuardedConstraint(school.pruners().requireNamedConstraint(node.text()));
      } catch (ConfigurationException e) {
        throw node.error(String.valueOf(e.getMessage()));
      }
    }

    @Override
    public List<Value> items() {
      return node.items().stream().<Value>map(Given::new).toList();
    }

    @Override
    public Map<String, Value> fields(List<String> keys) {
      node.allow(keys);
      Map<String, Value> fields = new LinkedHashMap<>();
      node.fields().keySet().stream()
          .filter(node::has)
          .forEach(name -> fields.put(name, new Given(node.get(name))));
      return fields;
    }
  }
}
