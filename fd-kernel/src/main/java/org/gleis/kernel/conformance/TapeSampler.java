package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Sampler;

/** Draws an instance from a tape. Zeros give the simplest variable: a new constant. */
final class TapeSampler implements Sampler {
  private static final int WIDE = 100;

  private final Tape tape;
  private final List<IntVar> drawn = new ArrayList<>();

  // Drawn for the whole instance, or else hardly any large instance would be free of repeats.
  private final boolean repeats;

  private final Stretch stretch;
  private int choices;

  TapeSampler(Tape tape) {
    this(tape, Stretch.NONE);
  }

  TapeSampler(Tape tape, Stretch stretch) {
    this.stretch = stretch;
    this.tape = tape;
    this.repeats = tape.below(4) == 3;
  }

  @Override
  public int between(int min, int max) {
    int number = draw(min, max);
    return choices++ == stretch.choice() && min >= 0 && max > 1 ? stretch.count() : number;
  }

  private int draw(int min, int max) {
    if (min > max) {
      throw new IllegalArgumentException("there is no number from " + min + " to " + max);
    }
    return (int) (min + tape.below((long) max - min + 1));
  }

  @Override
  public IntVar variable(int min, int max) {
    // Booleans stay Booleans, and what was not negative does not become so.
    if (!stretch.isLarge() || (min >= 0 && max <= 1)) {
      return stretch.count() > 0 ? mostlyWhole(min, max) : shaped(min, max);
    } else if (!stretch.wide()) {
      long more = (long) stretch.count() * stretch.spread();
      long top = Math.min(ValueSet.MAX_VALUE, max + more);
      return mostlyWhole((int) (min - (max + more - top)), (int) top);
    }
    return tape.below(3) == 0
        ? shaped(min, max)
        : shaped(min < 0 ? ValueSet.MIN_VALUE : min, ValueSet.MAX_VALUE);
  }

  // With all the shapes of a small instance, a long one would hardly ever have a solution.
  private IntVar mostlyWhole(int min, int max) {
    return repeats && tape.below(4) == 3 ? shaped(min, max) : variable(ValueSet.range(min, max));
  }

  private IntVar shaped(int min, int max) {
    int shape = tape.below(8);
    if (shape == 0) {
      return variable(ValueSet.of(value(min, max)));
    }
    if (shape >= 6 && repeats) {
      List<IntVar> fitting =
          drawn.stream()
              .filter(old -> old.declared().min() >= min && old.declared().max() <= max)
              .toList();
      if (!fitting.isEmpty()) {
        return fitting.get(tape.below(fitting.size()));
      }
    }
    if (shape <= 2) {
      int one = value(min, max);
      int other = value(min, max);
      return variable(ValueSet.range(Math.min(one, other), Math.max(one, other)));
    }
    if (shape == 3) {
      return variable(ValueSet.range(min, max));
    }
    int[] values = new int[draw(2, (int) Math.min(6, (long) max - min + 2))];
    Arrays.setAll(values, i -> value(min, max));
    return variable(ValueSet.of(values));
  }

  /** In a wide span, values gather at the ends and in the middle: there they meet and overflow. */
  private int value(int min, int max) {
    long span = (long) max - min;
    if (span < WIDE) {
      return draw(min, max);
    }
    int middle = (int) (min + span / 2);
    return switch (tape.below(4)) {
      case 0 -> draw(min, min + 3);
      case 1 -> draw(middle - 2, middle + 2);
      case 2 -> draw(max - 3, max);
      default -> draw(min, max);
    };
  }

  @Override
  public IntVar variable(ValueSet values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("a variable needs at least one value");
    }
    IntVar variable = new Variable("x" + drawn.size(), values);
    drawn.add(variable);
    return variable;
  }

  @Override
  public List<IntVar> variables(int count, int min, int max) {
    List<IntVar> variables = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      variables.add(variable(min, max));
    }
    return variables;
  }

  private static final class Variable implements IntVar {
    private final String name;
    private final ValueSet declared;

    Variable(String name, ValueSet declared) {
      this.name = name;
      this.declared = declared;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public ValueSet declared() {
      return declared;
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
