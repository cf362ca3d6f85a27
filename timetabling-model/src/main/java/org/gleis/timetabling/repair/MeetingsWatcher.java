package org.gleis.timetabling.repair;

import java.util.Arrays;

/** A rule on the meetings of several courses, or of a cut one, measured afresh at each change. */
final class MeetingsWatcher extends Watcher {
  private final Entries entries;
  private final Sighting[] sightings;
  private final Layout[] layouts;
  private final Gauge gauge;

  MeetingsWatcher(Gauge gauge, Entries entries, Sighting[] sightings) {
    super(gauge.rule, entries.units);
    this.gauge = gauge;
    this.entries = entries;
    this.sightings = sightings;
    layouts = Arrays.stream(sightings).map(sighting -> sighting.layout).toArray(Layout[]::new);
  }

  @Override
  void update(int member, int start, int sign) {
    int[] courses = entries.course[member];
    for (int i = 0; i < courses.length; i++) {
      sightings[courses[i]].see(entries.position[member][i], sign > 0 ? start : Units.NONE);
    }
  }

  @Override
  int value() {
    int missing = 0;
    for (Sighting sighting : sightings) {
      sighting.refresh();
      missing += sighting.layout.missing;
    }
    gauge.measure(layouts);
    return gauge.value(missing);
  }
}
