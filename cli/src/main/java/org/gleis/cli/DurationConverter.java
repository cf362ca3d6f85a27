package org.gleis.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code 500ms}, {@code 30s}, {@code 1.5m} and {@code 2h}; a bare number is seconds. */
final class DurationConverter implements ITypeConverter<Duration> {
  // A century: longer than any run, and safe to add to System.nanoTime().
  private static final BigDecimal MOST_NANOS =
      BigDecimal.valueOf(Duration.ofDays(36_500).toNanos());

  @Override
  public Duration convert(String text) {
    Matcher parts = Pattern.compile("(\\d*\\.?\\d+) ?(ms|s|min|m|h|)").matcher(text);
    if (!parts.matches()) {
      throw new TypeConversionException("'" + text + "' is not a time such as 500ms, 30s or 5m");
    }
    Duration unit =
        switch (parts.group(2)) {
          case "ms" -> Duration.ofMillis(1);
          case "m", "min" -> Duration.ofMinutes(1);
          case "h" -> Duration.ofHours(1);
          default -> Duration.ofSeconds(1);
        };
    BigDecimal nanos = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit.toNanos()));
    return Duration.ofNanos(nanos.min(MOST_NANOS).longValue());
  }
}
