package org.gleis.timetabling.spi;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.api.Stability;

/**
 * The clock times of one period.
 *
 * @param start when it begins
 * @param end when it ends, which is later on the same day
 */
@Stability(Stability.Level.STABLE)
public record Bell(LocalTime start, LocalTime end) {
  private static final Pattern TIMES =
      Pattern.compile("(\\d{1,2})[:.h](\\d\\d) *[-–] *(\\d{1,2})[:.h](\\d\\d)");

  /** Refuses a period that ends before it begins. */
  public Bell {
    if (!end.isAfter(start)) {
      throw new IllegalArgumentException(
          "the clock times go backwards at '" + start + "-" + end + "'");
    }
  }

  /**
   * Reads words such as {@code 08:00-08:45} or {@code 8.00 - 8.45}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Bell parse(String words) {
    String wrong = "'" + words + "' is no clock time such as 08:00-08:45";
    Matcher times = TIMES.matcher(words.strip());
    if (!times.matches()) {
      throw new IllegalArgumentException(wrong);
    }
    try {
      return new Bell(timeAt(times, 1), timeAt(times, 3));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(wrong, e);
    }
  }

  private static LocalTime timeAt(Matcher times, int group) {
    return LocalTime.of(
        Integer.parseInt(times.group(group)), Integer.parseInt(times.group(group + 1)));
  }

  /** Such as {@code 08:00-08:45}. */
  @Override
  public String toString() {
    return start + "-" + end;
  }
}
