package org.gleis.timetabling.generator;

import java.util.List;
import org.gleis.timetabling.school.LessonIds;

/**
 * The weekly lessons that one teacher gives to one set of pupils in one subject.
 *
 * @param subject what is taught
 * @param groups the classes, or parts of classes, that the pupils come from
 * @param pupils the number of pupils
 * @param lengths the length of each lesson
 * @param band if not empty, the name shared by courses that run side by side
 * @param offset how many of the band's lessons come before this course's first
 * @param timeframe the number of periods in which its pupils may be taught
 */
record Course(
    String subject,
    List<Integer> groups,
    int pupils,
    List<Integer> lengths,
    String band,
    int offset,
    int timeframe) {
  int periods() {
    int periods = 0;
    for (int length : lengths) {
      periods += length;
    }
    return periods;
  }

  /** The coupling of one of its lessons, or an empty one. */
  String coupling(int lesson) {
    return band.isEmpty() ? "" : LessonIds.numbered(band, offset + lesson);
  }

  /** Whether some lesson of each is in the same coupling. */
  boolean runsBeside(Course other) {
    return !band.isEmpty()
        && band.equals(other.band)
        && offset < other.offset + other.lengths.size()
        && other.offset < offset + lengths.size();
  }
}
