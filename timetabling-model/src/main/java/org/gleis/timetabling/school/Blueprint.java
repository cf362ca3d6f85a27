package org.gleis.timetabling.school;

import java.util.List;

/** What a school was read from. It is read again for each allocation, as rules select by those. */
public interface Blueprint {
  /** The school's open choices, as it has made them. Their order is the same in each allocation. */
  List<OpenChoice> choices();

  /** The same school under a value for each choice. */
  School school(List<Integer> allocation);

  /** Whether other allocations have this rule too, on the same lessons or on more. */
  boolean isFirm(Rule rule);
}
