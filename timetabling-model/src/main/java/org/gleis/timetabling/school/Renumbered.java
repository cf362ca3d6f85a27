package org.gleis.timetabling.school;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Formula;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Structure;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Words;

/**
 * A condition of one school in a copy whose lessons are numbered anew. Only the definition carries
 * over, which sees the copy's timetable under the old numbers.
 */
public final class Renumbered implements Condition {
  private final Condition original;
  private final School source;
  private final IntUnaryOperator number;
  private final List<Integer> lessons;

  /** The copy has to hold all of the condition's lessons, each as it was. */
  public Renumbered(Condition original, School source, IntUnaryOperator number) {
    this.original = original;
    this.source = source;
    this.number = number;
    lessons = renumber(original.lessons());
  }

  private List<Integer> renumber(List<Integer> old) {
    return old.stream().map(number::applyAsInt).toList();
  }

  /** The class to blame for a fault of a condition. */
  public static Class<?> authorOf(Condition condition) {
    return condition instanceof Renumbered copy ? authorOf(copy.original) : condition.getClass();
  }

  @Override
  public List<Integer> lessons() {
    return lessons;
  }

  @Override
  public int resource() {
    return original.resource();
  }

  @Override
  public Set<Trait> traits() {
    return original.traits();
  }

  @Override
  public String sentence(Words words) {
    return original.sentence(new OldWords(words));
  }

  @Override
  public Map<String, Object> keys(SchoolView school) {
    return original.keys(source);
  }

  @Override
  public void shape(Structure structure) {
    // The definition cannot give a lesson a room, so its wishes for rooms have to stay known.
    Rule wish = new Rule(new Rule.Source("", 0), original, 1);
    for (Term.InRooms term : Shape.of(source, wish).terms(Term.InRooms.class)) {
      structure.rooms(renumber(term.lessons()), term.rooms(), term.realRooms());
    }
    structure.recompute();
  }

  @Override
  public void check(TimetableView timetable, Findings findings) {
    original.check(new OldNumbers(timetable), new NewNumbers(findings));
  }

  private final class OldNumbers implements TimetableView {
    private final TimetableView copy;

    OldNumbers(TimetableView copy) {
      this.copy = copy;
    }

    @Override
    public SchoolView school() {
      return source;
    }

    @Override
    public int start(int lesson) {
      return copy.start(number.applyAsInt(lesson));
    }

    @Override
    public int room(int lesson) {
      return copy.room(number.applyAsInt(lesson));
    }

    @Override
    public List<Integer> realRooms(int lesson) {
      return copy.realRooms(number.applyAsInt(lesson));
    }

    @Override
    public int holder(int lesson, int slot) {
      return copy.holder(number.applyAsInt(lesson), slot);
    }

    @Override
    public boolean continues(int lesson) {
      return copy.continues(number.applyAsInt(lesson));
    }
  }

  private final class OldWords implements Words {
    private final Words copy;

    OldWords(Words copy) {
      this.copy = copy;
    }

    @Override
    public SchoolView school() {
      return source;
    }

    @Override
    public String periods(Periods periods) {
      return copy.periods(periods);
    }

    @Override
    public String ids(List<Integer> old) {
      return copy.ids(renumber(old));
    }

    @Override
    public String lessons(List<Integer> old) {
      return copy.lessons(renumber(old));
    }

    @Override
    public String resources(Collection<Integer> resources) {
      return copy.resources(resources);
    }

    @Override
    public String rooms(Collection<Integer> rooms) {
      return copy.rooms(rooms);
    }
  }

  private final class NewNumbers implements Findings {
    private final Findings copy;

    NewNumbers(Findings copy) {
      this.copy = copy;
    }

    @Override
    public void add(int deviation, List<Integer> blamed, Supplier<String> text) {
      if (deviation > 0) {
        copy.add(deviation, renumber(blamed), text);
      }
    }

    @Override
    public void require(Formula formula, String name) {
      copy.require(scope -> formula.post(renumbered(scope)), name);
    }

    private Formula.Scope renumbered(Formula.Scope scope) {
      return new Formula.Scope() {
        @Override
        public IntVar start(int lesson) {
          return scope.start(number.applyAsInt(lesson));
        }

        @Override
        public IntVar variable(String name, ValueSet values) {
          return scope.variable(name, values);
        }

        @Override
        public void define(Constraint definition) {
          scope.define(definition);
        }

        @Override
        public void require(Constraint requirement) {
          scope.require(requirement);
        }
      };
    }
  }
}
