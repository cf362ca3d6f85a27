package org.gleis.timetabling.bound.dual;

import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.PairMeasure;

/** A rule on two lessons of different blocks. */
record Link(Addend addend, PairMeasure measure, int first, int second) {
  double cost(School school, int firstStart, int secondStart) {
    return addend.cost(
        measure.deviation(
            firstStart, school.lengthOf(first), secondStart, school.lengthOf(second)));
  }
}
