package org.gleis.timetabling.format.imported;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsTest {
  /** A day is a letter for each period's room, or a dot; a block is its start and length. */
  @ParameterizedTest
  @CsvSource({
    "aaa,2 1,-1,0x2 2x1",
    "abb,2 1,-1,1x2 0x1",
    "aaa,2 1,1,1x2 0x1",
    "abba,2 2,1,0x2 2x2",
    "aaaa.aaa,3 2 2,-1,5x3 0x2 2x2",
    "a.a,2 1,-1,0x1"
  })
  void usesMostPeriodsAndThenKeepsToRoomsAndBreaks(
      String day, String lengths, int afterBreak, String blocks) {
    List<Block> periods =
        IntStream.range(0, day.length())
            .filter(hour -> day.charAt(hour) != '.')
            .mapToObj(
                hour ->
                    new Block(0, hour, 1, Block.EVERY_WEEK, List.of(day.substring(hour, hour + 1))))
            .toList();
    assertThat(
            Runs.join(
                periods,
                Stream.of(lengths.split(" ", -1)).map(Integer::valueOf).toList(),
                hour -> hour == afterBreak))
        .map(block -> block.hour() + "x" + block.length())
        .containsExactly(blocks.split(" ", -1));
  }
}
