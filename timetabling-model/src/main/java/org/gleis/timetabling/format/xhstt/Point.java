package org.gleis.timetabling.format.xhstt;

/**
 * Where a constraint applies, as a solution's report names it.
 *
 * @param kind the tag of what it applies to
 * @param id the id of that
 */
record Point(Kind kind, String id) {
  /** In the order of a report's sections. */
  enum Kind {
    RESOURCE("Resource"),
    EVENT("Event"),
    EVENT_GROUP("EventGroup");

    final String tag;

    Kind(String tag) {
      this.tag = tag;
    }
  }
}
