package org.gleis.cli.flatzinc;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small models with holes, negative values, constants, repeated variables and empty arrays. */
final class RandomFlatZinc {
  /**
   * Each built-in with its arguments: i and b are an integer or a Boolean, k a constant and s a
   * set. Capitals are arrays of one length, of which N is not empty and T holds constant Booleans.
   */
  static final List<String> BUILT_INS =
      List.of(
          """
          int_eq:ii int_ne:ii int_le:ii int_lt:ii int_eq_reif:iib int_ne_reif:iib int_le_reif:iib
          int_lt_reif:iib int_eq_imp:iib int_le_imp:iib int_lin_eq:KIk int_lin_ne:KIk int_lin_le:KIk
          int_lin_eq_reif:KIkb int_lin_ne_reif:KIkb int_lin_le_reif:KIkb int_plus:iii int_times:iii
          int_div:iii int_mod:iii int_abs:ii int_min:iii int_max:iii array_int_minimum:iN
          array_int_maximum:iN array_int_element:iKi array_var_int_element:iIi
          array_bool_element:iTb array_var_bool_element:iBb set_in:is set_in_reif:isb bool2int:bi
          bool_eq:bb bool_le:bb bool_lt:bb bool_not:bb bool_eq_reif:bbb bool_le_reif:bbb
          bool_lt_reif:bbb bool_and:bbb bool_or:bbb bool_xor:bbb bool_clause:BB bool_clause_reif:BBb
          array_bool_and:Bb array_bool_or:Bb array_bool_xor:B bool_lin_eq:KBi bool_lin_le:KBk"""
              .split("\\s+", -1));

  private final Random random;

  RandomFlatZinc(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** A model of {@code first} and up to two more built-ins. */
  String model(String first, String goal) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3; i++) {
      String domain = random.nextBoolean() ? range() : "{" + list(3, this::constant) + "}";
      text.append("var %s: x%d :: output_var;\n".formatted(domain, i));
      text.append("var bool: b%d :: output_var;\n".formatted(i));
    }
    text.append(constraint(first));
    for (int more = random.nextInt(3); more > 0; more--) {
      text.append(constraint(BUILT_INS.get(random.nextInt(BUILT_INS.size()))));
    }
    return text + "solve " + goal + ";\n";
  }

  private String constraint(String signature) {
    String[] parts = signature.split(":", -1);
    int length = random.nextInt(4);
    return parts[1]
        .chars()
        .mapToObj(kind -> argument(kind, length))
        .collect(Collectors.joining(", ", "constraint " + parts[0] + "(", ");\n"));
  }

  private String argument(int kind, int length) {
    return switch (kind) {
      case 'i' -> random.nextInt(6) == 0 ? constant() : "x" + random.nextInt(3);
      case 'b' -> random.nextInt(6) == 0 ? argument('t', 0) : "b" + random.nextInt(3);
      case 't' -> String.valueOf(random.nextBoolean());
      case 'k' -> constant();
      case 's' -> random.nextBoolean() ? range() : "{" + list(length, this::constant) + "}";
      case 'N' -> argument('I', length + 1);
      default -> "[" + list(length, () -> argument(Character.toLowerCase(kind), 0)) + "]";
    };
  }

  private String constant() {
    return String.valueOf(random.nextInt(8) - 3);
  }

  private String range() {
    int min = random.nextInt(5) - 3;
    return min + ".." + (min + random.nextInt(6));
  }

  static String list(int length, Supplier<String> items) {
    return Stream.generate(items).limit(length).collect(Collectors.joining(", "));
  }
}
