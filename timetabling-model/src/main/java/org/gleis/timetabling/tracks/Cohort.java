package org.gleis.timetabling.tracks;

import java.util.List;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.spi.Periods;

/**
 * Resources that are busy at just the same times in every timetable.
 *
 * @param kind teachers or pupils
 * @param resources the resources, ascending
 * @param bookings what keeps them busy, ascending by block; no two may overlap
 * @param timeframe the periods that some booking can cover
 */
public record Cohort(
    Resource.Kind kind, List<Integer> resources, List<Booking> bookings, Periods timeframe) {
  /** The number of periods in which they are busy. */
  public int load() {
    int load = 0;
    for (Booking booking : bookings) {
      load += booking.length();
    }
    return load;
  }

  /** Whether they are busy in every period of their timeframe. */
  public boolean isFull() {
    return load() == timeframe.size();
  }
}
